package org.momip.language.internal.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.momip.language.internal.scoping.Elements;
import org.momip.model.Command;
import org.momip.model.Reference;
import org.momip.model.SourceElement;
import org.momip.model.TableColumn;
import org.momip.model.TableDeclaration;

/**
 * What a command or a table does to one declaration.
 *
 * @param cause a {@link Command}, a {@link TableColumn}, or the {@link TableDeclaration} that gives a set its members
 * @param position that of the statement that carries it out
 */
public record ValueChange(SourceElement cause, int position) {
    /** The sets and parameters whose values the change needs. */
    List<Reference> inputs() {
        TableDeclaration table = Elements.statementOf(cause) instanceof TableDeclaration holder ? holder : null;
        Stream<EObject> parts = Stream.concat(
                cause == table ? Stream.empty() : Stream.of(cause),
                table == null ? Stream.empty() : table.getArguments().stream());
        Reference target = cause instanceof Command command
                ? command.getTarget()
                : cause instanceof TableColumn column ? column.getTarget() : null;
        return parts.flatMap(part -> ExpansionOrder.constantsIn(part).stream())
                .filter(input -> input != target)
                .toList();
    }
}
