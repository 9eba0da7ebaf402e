package org.momip.exchange.internal.mof;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.momip.core.Expression;
import org.momip.exchange.internal.text.Field;

/** The expression graph of one nonlinear function. A node may refer to any other, so it is walked without recursion. */
final class MofGraph {
    private final List<JsonValue> nodes;
    private final Function<JsonValue, Expression> variables;
    private final Map<JsonValue, Expression> built = new IdentityHashMap<>();
    private final Set<JsonValue> entered = Collections.newSetFromMap(new IdentityHashMap<>());

    /** @param variables gives the variable of a name */
    MofGraph(JsonValue function, Function<JsonValue, Expression> variables) {
        nodes = function.get("node_list").list();
        this.variables = variables;
    }

    Expression expression(JsonValue root) {
        Deque<JsonValue> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            JsonValue term = pending.element();
            List<JsonValue> missing = built.containsKey(term)
                    ? List.of()
                    : operands(term).stream()
                            .filter(operand -> !built.containsKey(operand))
                            .toList();
            if (missing.isEmpty()) {
                built.computeIfAbsent(pending.pop(), this::build);
            } else if (entered.contains(term)) {
                // Its operands were pushed before, so it can be on top again only as a part of one of them.
                throw term.place().inconsistent("this node is a part of itself");
            } else {
                entered.add(term);
                missing.forEach(pending::push);
            }
        }
        return of(root);
    }

    private Expression of(JsonValue term) {
        return Objects.requireNonNull(built.get(term));
    }

    private List<JsonValue> operands(JsonValue term) {
        if (term.isNumber() || term.isText()) {
            return List.of();
        }
        return switch (term.get("type").word().text()) {
            case "node" -> List.of(nodes.get(term.get("index").position(nodes.size(), "nodes")));
            case "real" -> List.of(term.get("value"));
            case "variable" -> List.of(term.get("name"));
            case "complex" -> throw term.place().unsupported("complex numbers", "model their two parts");
            default -> term.get("args").list();
        };
    }

    private Expression build(JsonValue term) {
        if (term.isNumber()) {
            return Expression.constant(term.numeral().number());
        }
        if (term.isText()) {
            return variables.apply(term);
        }
        Field type = term.get("type").word();
        List<Expression> operands = operands(term).stream().map(this::of).toList();
        return List.of("node", "real", "variable").contains(type.text())
                ? operands.get(0)
                : MofOperators.apply(type, operands);
    }
}
