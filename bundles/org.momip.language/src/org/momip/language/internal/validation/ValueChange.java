package org.momip.language.internal.validation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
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
        List<Reference> inputs = new ArrayList<>();
        List<EObject> parts = new ArrayList<>();
        if (cause instanceof TableDeclaration table) {
            parts.addAll(table.getArguments());
        } else {
            parts.add(cause);
            if (cause.eContainer() instanceof TableDeclaration table) {
                parts.addAll(table.getArguments());
            }
        }
        Reference target = cause instanceof Command command
                ? command.getTarget()
                : cause instanceof TableColumn column ? column.getTarget() : null;
        parts.forEach(part -> ExpansionOrder.constantsIn(part).stream()
                .filter(input -> input != target)
                .forEach(inputs::add));
        return inputs;
    }
}
