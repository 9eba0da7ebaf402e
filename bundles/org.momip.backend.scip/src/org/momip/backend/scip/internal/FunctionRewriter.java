package org.momip.backend.scip.internal;

import com.sun.jna.Pointer;
import org.momip.core.MathFunction;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.curve.Curves;
import org.momip.core.internal.curve.Power;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.interval.Interval;

/** Writes the language's functions with SCIP's: abs, exp, log, sin, cos and constant powers. */
final class FunctionRewriter {
    /** Beyond this argument tanh is within 4e-8 of its limit, while the exponential in it soon outgrows SCIP. */
    private static final double SATURATED = 9;

    private final ScipModel model;

    FunctionRewriter(ScipModel model) {
        this.model = model;
    }

    /** The curve at an argument that lies in the range at every feasible point. */
    Pointer apply(Curve curve, Pointer argument, Interval range) {
        if (curve instanceof Power power) {
            return power(argument, power.exponent(), range);
        }
        MathFunction function = functionOf(curve);
        return switch (function) {
            case ABS -> model.abs(argument);
            case SQRT -> power(argument, 0.5, range);
            case EXP -> model.exp(argument);
            case LOG -> log(argument, range);
            case LOG10 -> model.affine(1 / Math.log(10), log(argument, range), 0);
            case SIN -> model.sin(argument);
            case COS -> model.cos(argument);
            case TAN -> model.product(model.sin(argument), model.power(model.cos(argument), -1));
            case ASIN, ACOS, ATAN -> angle(function, argument, curve.image(range));
            case FLOOR, CEIL -> throw new IllegalArgumentException(function.symbol() + " is refused before the solve");
            case SINH -> exponentials(argument, -0.5);
            case COSH -> exponentials(argument, 0.5);
            case TANH -> tanh(range.magnitude() > SATURATED ? clamp(argument) : argument);
        };
    }

    private Pointer log(Pointer argument, Interval range) {
        double factor = VariableScaling.of(range);
        return factor == 1
                ? model.log(argument)
                : model.affine(1, model.log(model.affine(factor, argument, 0)), -Math.log(factor));
    }

    Pointer power(Pointer base, double exponent, Interval range) {
        double factor = exponent < 1 ? VariableScaling.of(range) : 1;
        return factor == 1
                ? model.power(base, exponent)
                : model.affine(Math.pow(factor, -exponent), model.power(model.affine(factor, base, 0), exponent), 0);
    }

    /** The name of a function with a pole at zero; empty for any other node. */
    static String poleAtZero(Node node) {
        if (node.kind != Node.Kind.CURVE) {
            return "";
        }
        if (node.curve() instanceof Power power) {
            return power.exponent() < 0 ? "a quotient or a negative power" : "";
        }
        boolean logarithm =
                node.curve() == Curves.of(MathFunction.LOG) || node.curve() == Curves.of(MathFunction.LOG10);
        return logarithm ? functionOf(node.curve()).symbol() : "";
    }

    Pointer maximum(Pointer first, Pointer second) {
        return model.sum(0, new double[] {0.5, 0.5, 0.5}, first, second, model.abs(model.difference(first, second)));
    }

    Pointer powerOfPositive(Pointer base, Pointer exponent, Interval range) {
        return model.exp(model.product(exponent, log(base, range)));
    }

    /** How often a node's rewritten form holds each operand. */
    static int copiesOfOperands(Node node) {
        if (node.kind != Node.Kind.CURVE || node.curve() instanceof Power) {
            return node.kind == Node.Kind.MAXIMUM ? 2 : 1;
        }
        return switch (functionOf(node.curve())) {
            case TAN, SINH, COSH -> 2;
            default -> 1;
        };
    }

    private static MathFunction functionOf(Curve curve) {
        for (MathFunction function : MathFunction.values()) {
            if (Curves.of(function).equals(curve)) {
                return function;
            }
        }
        throw new IllegalArgumentException("no function of the language is " + curve);
    }

    /** A new variable. Among the function's principal values, its equation has exactly one solution. */
    private Pointer angle(MathFunction function, Pointer argument, Interval values) {
        Pointer angle = model.valueOf(model.variable(values, false, 0));
        Pointer left = function == MathFunction.ACOS ? model.cos(angle) : model.sin(angle);
        Pointer right = function == MathFunction.ATAN ? model.product(argument, model.cos(angle)) : argument;
        model.require(model.difference(left, right), Interval.ZERO);
        return angle;
    }

    private Pointer exponentials(Pointer argument, double fallingWeight) {
        return model.sum(
                0, new double[] {0.5, fallingWeight}, model.exp(argument), model.exp(model.affine(-1, argument, 0)));
    }

    private Pointer tanh(Pointer argument) {
        Pointer denominator = model.affine(1, model.exp(model.affine(2, argument, 0)), 1);
        return model.affine(-2, model.power(denominator, -1), 1);
    }

    /** A variable, because SCIP would not see the bounds of the difference. */
    private Pointer clamp(Pointer argument) {
        Pointer clamped = model.valueOf(model.variable(new Interval(-SATURATED, SATURATED), false, 0));
        Pointer above = model.abs(model.affine(1, argument, SATURATED));
        Pointer below = model.abs(model.affine(1, argument, -SATURATED));
        model.require(model.sum(0, new double[] {0.5, -0.5, -1}, above, below, clamped), Interval.ZERO);
        return clamped;
    }
}
