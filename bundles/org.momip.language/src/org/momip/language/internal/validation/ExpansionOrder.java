package org.momip.language.internal.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.text.Fault;
import org.momip.model.AttributeKind;
import org.momip.model.Command;
import org.momip.model.Declaration;
import org.momip.model.ParameterDeclaration;
import org.momip.model.Reference;
import org.momip.model.SetDeclaration;
import org.momip.model.Statement;
import org.momip.model.TableDeclaration;
import org.momip.model.ValueDeclaration;

/**
 * The order in which statements are expanded: that of the text, but with each set and parameter before all that needs
 * it. A 'let' or a table may need one that is declared after its target.
 *
 * <p>Every name has one value, its last. AMPL runs commands in turn, so a command whose input changes later is refused:
 * the two readings would differ.
 */
public final class ExpansionOrder {
    /** The reason is the reference that led to the statement. */
    private record Visit(Statement statement, Optional<Reference> reason, Iterator<Reference> inputs) {}

    private final Map<Declaration, List<ValueChange>> changes;
    private final Map<Declaration, Integer> dataPositions;
    private final CheckState state;
    private final List<Statement> order = new ArrayList<>();
    private final Set<Statement> open = new HashSet<>();

    /** For each statement in the order, the position of the last statement that changes its value; -1 for none. */
    private final Map<Statement, Integer> lastChanges = new HashMap<>();

    private ExpansionOrder(
            Map<Declaration, List<ValueChange>> changes, Map<Declaration, Integer> dataPositions, CheckState state) {
        this.changes = changes;
        this.dataPositions = dataPositions;
        this.state = state;
    }

    /** The last data for a declaration are read just before the statement at its data position. */
    public static List<Statement> of(
            List<Statement> statements,
            Map<Declaration, List<ValueChange>> changes,
            Map<Declaration, Integer> dataPositions,
            CheckState state) {
        if (changes.isEmpty()) {
            return statements;
        }
        ExpansionOrder schedule = new ExpansionOrder(changes, dataPositions, state);
        statements.forEach(schedule::add);
        return schedule.order;
    }

    static List<Reference> constantsIn(EObject root) {
        List<Reference> references = Elements.all(root, Reference.class);
        references.removeIf(
                use -> !(use.getTarget() instanceof SetDeclaration || use.getTarget() instanceof ParameterDeclaration));
        return references;
    }

    /** Without recursion, since a chain of definitions may have any length. */
    private void add(Statement root) {
        Deque<Visit> path = new ArrayDeque<>();
        enter(root, Optional.empty(), path);
        while (!path.isEmpty()) {
            Visit visit = path.getFirst();
            if (!visit.inputs().hasNext()) {
                path.removeFirst();
                leave(visit.statement());
                continue;
            }
            Reference input = visit.inputs().next();
            Declaration needed = (Declaration) input.getTarget();
            if (!open.contains(needed)) {
                enter(needed, Optional.of(input), path);
            } else if (needed != visit.statement() || Elements.statementOf(input) instanceof TableDeclaration) {
                rejectCycle(input, path);
            }
        }
    }

    /** Declarations use only earlier ones, so a cycle runs through a command or a table, which is the place to mend. */
    private void rejectCycle(Reference closing, Deque<Visit> path) {
        if (!state.isRejected(closing.getTarget())) {
            Reference place = Stream.concat(Stream.of(closing), path.stream().flatMap(visit -> visit.reason().stream()))
                    .filter(reference -> !(Elements.statementOf(reference) instanceof Declaration))
                    .findFirst()
                    .orElse(closing);
            String message = "'" + place.getSpelling()
                    + "' depends on the value that this statement gives; write that value without it";
            state.reject(closing.getTarget(), Fault.at(place, DiagnosticCode.BAD_COMMAND, message));
        }
    }

    private void enter(Statement statement, Optional<Reference> reason, Deque<Visit> path) {
        if (!lastChanges.containsKey(statement)) {
            open.add(statement);
            path.addFirst(new Visit(statement, reason, inputs(statement).iterator()));
        }
    }

    private List<Reference> inputs(Statement statement) {
        if (state.isRejected(statement) || !(statement instanceof Declaration)) {
            return List.of();
        }
        List<Reference> inputs = constantsIn(statement);
        changesOf(statement).forEach(change -> inputs.addAll(change.inputs()));
        inputs.removeIf(state::isRejected);
        return inputs;
    }

    private void leave(Statement statement) {
        // Data for a name without a default change nothing: there was no value before them.
        boolean hasDefault =
                statement instanceof ValueDeclaration declaration && Attributes.has(declaration, AttributeKind.DEFAULT);
        int last = hasDefault ? dataPositions.getOrDefault(statement, 0) - 1 : -1;
        for (ValueChange change : changesOf(statement)) {
            last = hasDefault || change.cause() instanceof Command ? Math.max(last, change.position()) : last;
            for (Reference input : change.inputs()) {
                if (input.getTarget() != statement
                        && lastChange(input) >= change.position()
                        && !state.isRejected(statement)) {
                    String message = "'" + input.getSpelling()
                            + "' gets another value after this statement; move this statement after that one";
                    state.reject(statement, Fault.at(input, DiagnosticCode.BAD_COMMAND, message));
                }
            }
        }
        for (Reference input : inputs(statement)) {
            last = Math.max(last, lastChange(input));
        }
        open.remove(statement);
        lastChanges.put(statement, last);
        order.add(statement);
    }

    private int lastChange(Reference input) {
        return lastChanges.getOrDefault(input.getTarget(), -1);
    }

    private List<ValueChange> changesOf(Statement statement) {
        return changes.getOrDefault(statement, List.of());
    }
}
