package org.momip.language.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.momip.language.internal.expansion.Expansion;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.script.Script;
import org.momip.language.internal.validation.Attributes;
import org.momip.model.AttributeKind;
import org.momip.model.ConstraintDeclaration;
import org.momip.model.Declaration;
import org.momip.model.Reference;
import org.momip.model.Statement;
import org.momip.model.VariableDeclaration;

/** Finds the variables that may be unbounded only because a faulty statement is missing from the problem. */
final class UnreliableBounds {
    private UnreliableBounds() {}

    /**
     * Starts at the faulty constraints and variables, and follows the paths along which a bound could have been
     * derived.
     *
     * @param open the variables whose declarations leave out a bound
     */
    static Set<Declaration> spread(Script script, Expansion expansion, Set<Declaration> open) {
        Map<Declaration, List<Declaration>> neighbours = new HashMap<>();
        Deque<Declaration> pending = new ArrayDeque<>();
        for (Statement statement : script.statements()) {
            if (!(statement instanceof VariableDeclaration || statement instanceof ConstraintDeclaration)) {
                continue;
            }
            Declaration user = (Declaration) statement;
            boolean unread = script.errors().unreadNames().contains(user.getName());
            if (expansion.incomplete().contains(user) || unread && carriesDoubt(user, open)) {
                pending.add(user);
            }
            Elements.forEach(user, Reference.class, reference -> {
                if (reference.getTarget() instanceof Declaration used && carriesDoubt(used, open)) {
                    neighbours.computeIfAbsent(user, key -> new ArrayList<>()).add(used);
                    neighbours.computeIfAbsent(used, key -> new ArrayList<>()).add(user);
                }
            });
        }
        Set<Declaration> doubtful = new HashSet<>();
        while (!pending.isEmpty()) {
            Declaration next = pending.remove();
            if (doubtful.add(next)) {
                pending.addAll(neighbours.getOrDefault(next, List.of()));
            }
        }
        return doubtful;
    }

    private static boolean carriesDoubt(Declaration declaration, Set<Declaration> open) {
        return open.contains(declaration)
                || declaration instanceof VariableDeclaration variable
                        && Attributes.has(variable, AttributeKind.DEFINITION);
    }
}
