package org.momip.exchange.internal.mof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.momip.core.Expression;
import org.momip.core.internal.graph.Expressions;
import org.momip.core.internal.number.Real;
import org.momip.exchange.internal.text.Field;

/** Turns the format's functions into expressions, one for each row. */
final class MofFunctions {
    private static final Real HALF = Real.ofTyped(0.5);

    private final Function<JsonValue, Expression> variables;

    /** @param variables gives the variable of a name */
    MofFunctions(Function<JsonValue, Expression> variables) {
        this.variables = variables;
    }

    List<Expression> rows(JsonValue function) {
        Field type = function.get("type").word();
        return switch (type.text()) {
            case "Variable" -> List.of(variables.apply(function.get("name")));
            case "VectorOfVariables" ->
                function.get("variables").list().stream().map(variables).toList();
            case "ScalarAffineFunction", "VectorAffineFunction" ->
                polynomials(function, List.of(), function.get("terms").list());
            case "ScalarQuadraticFunction", "VectorQuadraticFunction" ->
                polynomials(
                        function,
                        function.get("quadratic_terms").list(),
                        function.get("affine_terms").list());
            case "ScalarNonlinearFunction" ->
                List.of(new MofGraph(function, variables).expression(function.get("root")));
            case "VectorNonlinearFunction" ->
                function.get("rows").list().stream()
                        .map(new MofGraph(function, variables)::expression)
                        .toList();
            default ->
                throw type.place()
                        .unsupported("functions of the type " + type.quoted(), "export the model with a recent JuMP");
        };
    }

    private List<Expression> polynomials(JsonValue function, List<JsonValue> quadratic, List<JsonValue> affine) {
        boolean vector = function.get("type").word().text().startsWith("Vector");
        List<JsonValue> constants = vector ? function.get("constants").list() : List.of(function.get("constant"));
        List<List<Expression>> sums = Stream.<List<Expression>>generate(ArrayList::new)
                .limit(constants.size())
                .toList();
        for (List<JsonValue> terms : List.of(quadratic, affine)) {
            for (JsonValue entry : terms) {
                List<Expression> sum =
                        sums.get(vector ? entry.get("output_index").position(sums.size(), "rows") : 0);
                addTerm(sum, vector ? entry.get("scalar_term") : entry, terms == affine);
            }
        }
        for (int row = 0; row < sums.size(); row++) {
            double constant = constants.get(row).numeral().number();
            if (constant != 0) {
                sums.get(row).add(Expression.constant(constant));
            }
        }
        return sums.stream().map(Expression::sum).toList();
    }

    private void addTerm(List<Expression> sum, JsonValue term, boolean affine) {
        Real coefficient = Real.ofTyped(term.get("coefficient").numeral().number());
        if (affine) {
            Expressions.addTerm(sum, coefficient, variables.apply(term.get("variable")));
            return;
        }
        Expression first = variables.apply(term.get("variable_1"));
        Expression second = variables.apply(term.get("variable_2"));
        // The coefficients are those of the Hessian, so a square's counts half.
        Expressions.addTerm(
                sum,
                first == second ? coefficient.times(HALF) : coefficient,
                first == second ? first.pow(2) : first.times(second));
    }
}
