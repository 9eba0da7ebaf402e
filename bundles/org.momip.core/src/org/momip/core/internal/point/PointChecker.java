package org.momip.core.internal.point;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Variable;
import org.momip.core.internal.graph.Expressions;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.Real;

/**
 * Decides whether a point is feasible. It evaluates the expressions as they were written and not the graph, with every
 * number read as the decimal that is typed or printed: in exact fractions where it can, and else in intervals.
 * Immutable.
 */
public final class PointChecker {
    /** The promised tolerance is 1e-6. The rest is for programs whose library functions round differently. */
    private static final double TOLERANCE = 0.9e-6;

    /** An enclosure of a constraint may be wider than the tolerance by this share of its size, which is rounding. */
    private static final double ROUNDING = 1e-12;

    /** An objective whose enclosure is wider than this share of it is evaluated again, in longer fractions. */
    private static final double SHARP = 1e-9;

    /** A value of more digits is no round number, and may as well be meant as the double. */
    private static final int ROUND_DIGITS = 10;

    private final Problem problem;
    private final ExpressionSteps steps;

    /**
     * The values of a constraint's two sides.
     *
     * @param size that of its largest term
     */
    public record Sides(double left, Relation relation, double right, double size) {
        /** The room that is left, negative where the constraint is broken. An equality never has room. */
        public double slack() {
            return switch (relation) {
                case AT_MOST -> right - left;
                case AT_LEAST -> left - right;
                case EQUAL -> 0.0 - Math.abs(left - right);
            };
        }

        /** Whether the slack is nil, to the tolerance of feasibility. */
        public boolean active() {
            return Math.abs(slack()) <= allowed();
        }

        private double allowed() {
            return TOLERANCE * Math.min(size, scale());
        }

        /** What solvers with an absolute tolerance measure by. */
        private double scale() {
            return Math.max(1, Math.max(Math.abs(left), Math.abs(right)));
        }
    }

    public PointChecker(Problem problem) {
        this.problem = problem;
        steps = new ExpressionSteps(Expressions.roots(problem));
    }

    /** Null if the point is not feasible to the tolerance, or rounding leaves that open. */
    public @Nullable PointValues check(double[] point) {
        if (!withinBounds(point)) {
            return null;
        }
        Real[] values = evaluate(point);
        if (!steps.isCertain(values)) {
            return null;
        }
        BitSet inexact = new BitSet();
        double[] sizes = null;
        double excess = 0;
        for (int constraint = 0; constraint < problem.constraints().size(); constraint++) {
            double worst = worstViolation(constraint, values);
            if (worst > 0) {
                sizes = sizes == null ? steps.sizes(values) : sizes;
                Sides sides = sidesOf(constraint, values, sizes);
                if (sides.slack() < -sides.allowed() || worst > sides.allowed() + ROUNDING * sides.size()) {
                    return null;
                }
                inexact.set(constraint);
                excess = Math.max(excess, worst / sides.size());
            }
        }
        double[] objectives = new double[problem.objectives().size()];
        double[] errors = new double[objectives.length];
        for (int objective = 0; objective < objectives.length; objective++) {
            Real value = values[steps.root(objective)];
            objectives[objective] = problem.objectives().get(objective).sense().sign() * value.doubleValue() + 0.0;
            errors[objective] = value.isExact() ? 0 : value.upper() - value.lower();
        }
        return new PointValues(objectives, errors, inexact, excess);
    }

    /** The objectives' values with their own signs, feasible or not. One that is undefined there is not finite. */
    public double[] objectivesAt(double[] point) {
        Real[] values = evaluate(point);
        return IntStream.range(0, problem.objectives().size())
                .mapToDouble(objective -> values[steps.root(objective)].doubleValue())
                .toArray();
    }

    /** Whether every expression certainly has a value there. */
    public boolean isDefinedAt(double[] point) {
        return steps.isCertain(evaluate(point));
    }

    /** Fractions cost ten times as much as intervals, so they come in only as far as intervals leave something open. */
    private Real[] evaluate(double[] point) {
        Real[] values = steps.evaluate(index -> Real.aroundPrinted(point[index]), false);
        IntFunction<Real> roundOnes = index ->
                isRound(index, point[index]) ? exactValue(index, point[index]) : Real.aroundPrinted(point[index]);
        if (isSharp(values)) {
            BitSet open = openRoots(values);
            if (!open.isEmpty()) {
                steps.sharpen(values, open, index -> isRound(index, point[index]), roundOnes);
            }
            return values;
        }
        values = steps.evaluate(roundOnes, true);
        return isSharp(values) ? values : evaluateExactly(point, values);
    }

    /** Whether all is certainly defined, and no value is left far open, as by a jump or by terms that cancel. */
    private boolean isSharp(Real[] values) {
        boolean sharp = steps.isCertain(values);
        for (int objective = 0; sharp && objective < problem.objectives().size(); objective++) {
            Real value = values[steps.root(objective)];
            sharp = value.upper() - value.lower() <= SHARP * Math.abs(value.doubleValue());
        }
        for (int constraint = 0;
                sharp && steps.hasJump() && constraint < problem.constraints().size();
                constraint++) {
            Real difference = values[left(constraint)].minus(values[right(constraint)]);
            sharp = !difference.mayBeZero()
                    || difference.upper() - difference.lower()
                            <= SHARP * Math.abs(values[left(constraint)].doubleValue());
        }
        return sharp;
    }

    /** The objectives that are not known exactly, and the sides of the constraints that may be broken. */
    private BitSet openRoots(Real[] values) {
        int objectives = problem.objectives().size();
        BitSet open = new BitSet();
        for (int objective = 0; objective < objectives; objective++) {
            open.set(objective, !values[steps.root(objective)].isExact());
        }
        for (int constraint = 0; constraint < problem.constraints().size(); constraint++) {
            if (worstViolation(constraint, values) > 0) {
                open.set(objectives + 2 * constraint, objectives + 2 * constraint + 2);
            }
        }
        return open;
    }

    /**
     * Exact fractions see that x - y is zero where both are the same long number. A reader will compute with such
     * numbers in doubles, though, so each value must also enclose the one that those give.
     */
    private Real[] evaluateExactly(double[] point, Real[] rounded) {
        Real[] values = steps.evaluate(index -> exactValue(index, point[index]), true);
        for (int step = 0; step < values.length; step++) {
            double plain = rounded[step].doubleValue();
            if (values[step].doubleValue() != plain) {
                Interval both = values[step].enclosure().hull(Interval.of(plain));
                values[step] = Real.within(plain, both.isFinite() ? both : Interval.ALL);
            }
        }
        return values;
    }

    private boolean isRound(int index, double value) {
        if (value == Math.rint(value) || isGiven(index, value)) {
            return true;
        }
        double scale = Math.pow(10, ROUND_DIGITS - 1 - Math.floor(Math.log10(Math.abs(value))));
        // The power of ten need not be exact, so a few long values pass too, which costs only time.
        return Math.abs(Math.rint(value * scale) / scale - value) <= (scale > 1e22 ? 2 * Math.ulp(value) : 0);
    }

    /** Whether the value is a listed one or a bound. */
    private boolean isGiven(int index, double value) {
        Variable variable = problem.variables().get(index);
        return !variable.values().isEmpty() || value == variable.lower() || value == variable.upper();
    }

    /** A value that the model gives is the number as it has it, such as a third. */
    private Real exactValue(int index, double value) {
        Real typed = isGiven(index, value) ? Real.ofTyped(value) : null;
        return typed != null && typed.isExact() ? typed : Real.ofPrinted(value);
    }

    /** Not above zero only if the constraint certainly holds. */
    private double worstViolation(int constraint, Real[] values) {
        Real difference = values[left(constraint)].minus(values[right(constraint)]);
        return switch (problem.constraints().get(constraint).relation()) {
            case AT_MOST -> difference.upper();
            case AT_LEAST -> -difference.lower();
            case EQUAL -> difference.enclosure().magnitude();
        };
    }

    /** The size of each objective's largest term at a feasible point. Its rounding errors are in proportion. */
    public double[] objectiveSizes(double[] point) {
        double[] sizes = steps.sizes(evaluate(point));
        return IntStream.range(0, problem.objectives().size())
                .mapToDouble(objective -> sizes[steps.root(objective)])
                .toArray();
    }

    /**
     * Whether a point misses a bound, integrality, a list of values or a constraint by more than this share, of 1 or
     * of the numbers involved. One where the model is undefined does not count: a solver's tolerance can carry it over
     * the edge of a domain.
     */
    public boolean isClearlyInfeasible(double[] point, double share) {
        for (int index = 0; index < point.length; index++) {
            Variable variable = problem.variables().get(index);
            double value = point[index];
            double miss = Math.max(variable.lower() - value, value - variable.upper());
            miss = Math.max(miss, distanceFromList(variable.values(), value));
            if (!Double.isFinite(value)
                    || miss > share * Math.max(1, Math.abs(value))
                    || variable.integer() && Math.abs(value - Math.rint(value)) > share) {
                return true;
            }
        }
        return constraintsAt(point).stream()
                .anyMatch(sides -> sides.slack() < -share * Math.max(sides.scale(), sides.size()));
    }

    /** Each constraint's two sides at a point, in the problem's order; empty if an expression is undefined there. */
    public List<Sides> constraintsAt(double[] point) {
        Real[] values = evaluate(point);
        List<Sides> sides = new ArrayList<>();
        if (steps.isCertain(values)) {
            double[] sizes = steps.sizes(values);
            for (int constraint = 0; constraint < problem.constraints().size(); constraint++) {
                sides.add(sidesOf(constraint, values, sizes));
            }
        }
        return sides;
    }

    private Sides sidesOf(int constraint, Real[] values, double[] sizes) {
        return new Sides(
                values[left(constraint)].doubleValue(),
                problem.constraints().get(constraint).relation(),
                values[right(constraint)].doubleValue(),
                Math.max(sizes[left(constraint)], sizes[right(constraint)]));
    }

    private int left(int constraint) {
        return steps.root(problem.objectives().size() + 2 * constraint);
    }

    private int right(int constraint) {
        return steps.root(problem.objectives().size() + 2 * constraint + 1);
    }

    private boolean withinBounds(double[] point) {
        for (int index = 0; index < point.length; index++) {
            Variable variable = problem.variables().get(index);
            double value = point[index];
            boolean inside = variable.lower() <= value && value <= variable.upper()
                    || variable.integer() && Graph.declaredRange(variable).contains(value);
            if (!inside
                    || !Double.isFinite(value)
                    || variable.integer() && value != Math.rint(value)
                    || distanceFromList(variable.values(), value) > 0) {
                return false;
            }
        }
        return true;
    }

    private static double distanceFromList(List<Double> values, double value) {
        int found = Collections.binarySearch(values, value + 0.0);
        if (values.isEmpty() || found >= 0) {
            return 0;
        }
        int above = -found - 1;
        return Math.min(
                Math.abs(value - values.get(Math.max(above - 1, 0))),
                Math.abs(value - values.get(Math.min(above, values.size() - 1))));
    }
}
