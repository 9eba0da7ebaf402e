package org.momip.solver.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.Real;

/**
 * Presolve: gives a variable without a finite range the bounds beyond which it is of no use. If raising it makes no
 * objective better, and beyond some value makes no constraint easier, then each design out there is dominated by the
 * one with that value. That bounds slacks, epigraph variables and amounts that a cost holds down, and fixes unused
 * ones.
 */
public final class UsefulRanges {
    /** Each round propagates what the last has found. */
    private static final int MOST_ROUNDS = 10;

    private static final int MOST_SWEEPS = 1_000;

    private final Graph graph;
    private final double[] lower;
    private final double[] upper;

    /** For each variable, the objectives and constraints that it is a term of: a role and the term's position. */
    private final List<List<int[]>> uses = new ArrayList<>();

    private UsefulRanges(Graph graph, Propagator ranges) {
        this.graph = graph;
        lower = ranges.lower().clone();
        upper = ranges.upper().clone();
        Propagator.sweepWithoutConstraints(graph, lower, upper);
        IntStream.range(0, graph.variableCount()).forEach(variable -> uses.add(new ArrayList<>()));
        for (int role = 0; role < graph.objectiveCount() + graph.constraintCount(); role++) {
            int[] terms = graph.node(nodeOf(role)).operands;
            for (int term = 0; term < terms.length && terms[term] < uses.size(); term++) {
                uses.get(terms[term]).add(new int[] {role, term});
            }
        }
    }

    /** The problem with what propagation and this rule give for its missing bounds. It has the same front. */
    public static Problem apply(Problem problem) {
        Problem bounded = problem;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Graph graph = GraphBuilder.build(bounded);
            Propagator propagator = new Propagator(graph);
            if (!propagator.deriveRanges()) {
                return bounded;
            }
            UsefulRanges ranges = new UsefulRanges(graph, propagator);
            boolean gained = ranges.boundAll();
            bounded = withMissingBounds(bounded, ranges.lower, ranges.upper);
            if (!gained || isBounded(bounded)) {
                break;
            }
        }
        return bounded;
    }

    public static boolean isBounded(Problem problem) {
        return problem.variables().stream()
                .allMatch(variable -> Double.isFinite(variable.lower()) && Double.isFinite(variable.upper()));
    }

    /** A copy in which each infinite bound is replaced by one that, however it is read, is no tighter than these. */
    public static Problem withMissingBounds(Problem problem, double[] lower, double[] upper) {
        ProblemCopy copy = new ProblemCopy(problem);
        for (int position = 0; position < problem.variables().size(); position++) {
            Variable own = problem.variables().get(position);
            double least =
                    Double.isFinite(own.lower()) ? own.lower() : Math.min(-outwards(-lower[position]), own.upper());
            double greatest = Double.isFinite(own.upper()) ? own.upper() : Math.max(outwards(upper[position]), least);
            copy.addVariable(position, new Variable(own.name(), least, greatest, own.integer(), own.values()));
        }
        copy.addAll();
        return copy.builder().build();
    }

    private static double outwards(double upper) {
        Real read = Real.ofTyped(upper);
        return read.isExact() && read.lower() < upper ? Math.nextUp(upper) : upper;
    }

    private int nodeOf(int role) {
        return role < graph.objectiveCount() ? graph.objective(role) : graph.constraint(role - graph.objectiveCount());
    }

    private boolean boundAll() {
        BitSet inner = new BitSet();
        BitSet roots = new BitSet();
        IntStream.range(0, graph.objectiveCount() + graph.constraintCount()).forEach(role -> roots.set(nodeOf(role)));
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            if (!roots.get(position) || graph.isUsed(position)) {
                Arrays.stream(graph.node(position).operands).forEach(inner::set);
            }
        }
        // A chain of variables may gain only one link in each sweep.
        int sweeps = 0;
        for (boolean gained = true; gained && sweeps < MOST_SWEEPS; ) {
            gained = sweep(inner);
            sweeps += gained ? 1 : 0;
        }
        return sweeps > 0;
    }

    /** @param inner the nodes that are operands of more than objectives and constraints */
    private boolean sweep(BitSet inner) {
        boolean gained = false;
        for (int variable = inner.nextClearBit(0);
                variable < uses.size();
                variable = inner.nextClearBit(variable + 1)) {
            if (upper[variable] == Double.POSITIVE_INFINITY) {
                upper[variable] = lastUsefulValue(variable, 1, lower[variable]);
                gained |= Double.isFinite(upper[variable]);
            }
            if (lower[variable] == Double.NEGATIVE_INFINITY) {
                lower[variable] = -lastUsefulValue(variable, -1, -upper[variable]);
                gained |= Double.isFinite(lower[variable]);
            }
        }
        return gained;
    }

    /** For {@code direction * variable}, whose least value is given. Infinite if more of it may always help. */
    private double lastUsefulValue(int variable, int direction, double least) {
        // The least value is rounded down, and the design that takes the others' place must be within its bounds.
        double enough =
                graph.node(variable).integral || least == Math.rint(least) ? least : least + 1e-12 * Math.abs(least);
        for (int[] use : uses.get(variable)) {
            Node sum = graph.node(nodeOf(use[0]));
            int constraint = use[0] - graph.objectiveCount();
            for (int sign = 1; sign >= -1; sign -= 2) {
                boolean wantedLow = constraint < 0
                        ? sign > 0
                        : sign > 0 ? graph.boundedAbove(constraint) : graph.boundedBelow(constraint);
                Interval slope = sum.weightRange(use[1]).times(sign * direction);
                if (!wantedLow || slope.lower() >= 0) {
                    continue;
                }
                if (constraint < 0 || slope.upper() >= 0) {
                    return Double.POSITIVE_INFINITY;
                }
                Interval needed =
                        others(sum, use[1]).times(sign).times(slope.negate().reciprocal());
                enough = Math.max(enough, needed.upper());
            }
        }
        enough = enough == Double.NEGATIVE_INFINITY ? 0 : enough;
        return graph.node(variable).integral ? Math.ceil(enough) : enough;
    }

    /** The range of a sum without one of its terms. */
    private Interval others(Node sum, int omitted) {
        Interval range = sum.constant;
        for (int term = 0; term < sum.operands.length; term++) {
            range = term == omitted ? range : range.plus(sum.weightRange(term).times(sum.operand(term, lower, upper)));
        }
        return range;
    }
}
