package org.momip.backend.contract;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.momip.core.Constraint;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Problem;

/** Evaluates the suite's small models with none of the code that a backend might share. */
final class ReferenceEvaluator {
    private final double[] point;
    private final double tolerance;

    private ReferenceEvaluator(double[] point, double tolerance) {
        this.point = point;
        this.tolerance = tolerance;
    }

    /** The objectives, a maximized one negated; empty if the model is undefined or a constraint is broken. */
    static Optional<double[]> objectives(Problem problem, double[] point, double tolerance) {
        ReferenceEvaluator evaluator = new ReferenceEvaluator(point, tolerance);
        double[] values = problem.objectives().stream()
                .mapToDouble(objective -> objective.sense().sign() * evaluator.value(objective.expression()))
                .toArray();
        return DoubleStream.of(values).allMatch(Double::isFinite)
                        && problem.constraints().stream().allMatch(evaluator::holds)
                ? Optional.of(values)
                : Optional.empty();
    }

    private boolean holds(Constraint constraint) {
        double left = value(constraint.left());
        double right = value(constraint.right());
        double allowed = tolerance * Math.max(1, Math.max(Math.abs(left), Math.abs(right)));
        return switch (constraint.relation()) {
            case AT_MOST -> left - right <= allowed;
            case AT_LEAST -> right - left <= allowed;
            case EQUAL -> Math.abs(left - right) <= allowed;
        };
    }

    private double value(Expression expression) {
        double[] operands =
                expression.operands().stream().mapToDouble(this::value).toArray();
        double value =
                switch (expression.operator()) {
                    case CONSTANT -> expression.value();
                    case VARIABLE -> point[expression.variableIndex()];
                    case SUM -> DoubleStream.of(operands).sum();
                    case NEGATION -> -operands[0];
                    case PRODUCT -> DoubleStream.of(operands).reduce(1, (left, right) -> left * right);
                    case QUOTIENT -> operands[0] / operands[1];
                    case POWER -> Math.pow(operands[0], operands[1]);
                    case MINIMUM -> DoubleStream.of(operands).min().orElseThrow();
                    case MAXIMUM -> DoubleStream.of(operands).max().orElseThrow();
                    case CALL -> call(expression.function(), operands[0]);
                    case CONDITIONAL -> operands[0] >= 0 ? operands[1] : operands[0] < 0 ? operands[2] : Double.NaN;
                };
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private double call(MathFunction function, double argument) {
        return switch (function) {
            case ABS -> Math.abs(argument);
            // The one domain whose edge a model reaches, so a solver's tolerance may carry a point over it.
            case SQRT -> argument < 0 && argument >= -tolerance ? 0 : Math.sqrt(argument);
            case EXP -> Math.exp(argument);
            case LOG -> Math.log(argument);
            case LOG10 -> Math.log10(argument);
            case SIN -> Math.sin(argument);
            case COS -> Math.cos(argument);
            case TAN -> Math.tan(argument);
            case ASIN -> Math.asin(argument);
            case ACOS -> Math.acos(argument);
            case ATAN -> Math.atan(argument);
            case SINH -> Math.sinh(argument);
            case COSH -> Math.cosh(argument);
            case TANH -> Math.tanh(argument);
            case FLOOR -> Math.floor(argument);
            case CEIL -> Math.ceil(argument);
        };
    }
}
