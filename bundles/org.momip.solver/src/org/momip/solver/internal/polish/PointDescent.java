package org.momip.solver.internal.polish;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Variable;
import org.momip.core.Vector;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.point.KneeScale;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.local.DesignVerifier;
import org.momip.solver.internal.local.LocalSearch;
import org.momip.solver.internal.method.SolveContext;

/** Moves points onto the front by local search. One instance serves one thread. */
final class PointDescent {
    /** A descent goes on to about a fiftieth of this share of epsilon. */
    private static final double PRECISION = 0.1;

    private static final int STEPS = 25;

    /** A smaller gain, in epsilons, is not worth checking a new point. */
    private static final double LEAST_GAIN = 0.004;

    /** The other starts of a point: of so many of its nearest neighbours, that many with integers of their own. */
    private static final int NEIGHBOURS = 12;

    private static final int OTHER_CHOICES = 3;

    /** The changes grow with the square of the discrete variables, so only this many take part. */
    private static final int MOST_STEPPED = 200;

    /** The knee is refined to this share of the front's ranges. */
    private static final double KNEE_PRECISION = 1e-6;

    private static final int KNEE_STEPS = 60;

    /** A rough descent takes this many steps, and is trusted to that share of epsilon. */
    private static final int ROUGH_STEPS = 12;

    private static final double ROUGH_ERROR = 0.05;
    private static final double ROUGH_KNEE_PRECISION = 1e-3;

    private final Graph graph;
    private final LocalSearch search;
    private final DesignVerifier verifier;
    private final double[] epsilon;
    private final double[] direction;
    private final int[] discrete;

    PointDescent(SolveContext context, double[] epsilon, BooleanSupplier stopped) {
        graph = context.original();
        search = new LocalSearch(graph, context.root(), stopped);
        verifier = new DesignVerifier(graph, search, context.checker());
        this.epsilon = epsilon;
        direction = Arrays.stream(epsilon).map(size -> PRECISION * size).toArray();
        discrete = IntStream.range(0, graph.variableCount())
                .filter(graph::isDiscrete)
                .toArray();
    }

    /** Whether there are continuous variables. */
    boolean canMove() {
        return discrete.length < graph.variableCount();
    }

    boolean hasDiscreteVariables() {
        return discrete.length > 0;
    }

    long work() {
        return search.work();
    }

    /** A point that beats this one in every objective, from a start with any integers; null if none is found. */
    @Nullable
    FeasiblePoint below(FeasiblePoint point, double[] start) {
        boolean feasible = search.startAt(start);
        if (!feasible) {
            return null;
        }
        // The proof has left no design more than epsilon below a point.
        search.descend(point.objectives(), direction, -1 / PRECISION, STEPS);
        FeasiblePoint found = search.level(point.objectives(), epsilon) < -LEAST_GAIN ? verifier.verify(epsilon) : null;
        return found != null && Dominance.atMost(found.objectives(), point.objectives()) ? found : null;
    }

    /**
     * The designs of the points nearest to some objective values, one for each choice of integers but the given
     * design's.
     */
    List<double[]> otherChoices(FeasiblePoint point, List<FeasiblePoint> candidates) {
        Set<Vector> seen = new HashSet<>(List.of(choice(point)));
        return candidates.stream()
                .sorted(Comparator.comparingDouble(
                        other -> -Dominance.shortestEdge(other.objectives(), point.objectives(), epsilon)))
                .limit(NEIGHBOURS)
                .filter(other -> seen.add(choice(other)))
                .limit(OTHER_CHOICES)
                .map(FeasiblePoint::variables)
                .toList();
    }

    /**
     * The designs that differ from one by a step in one discrete variable, or by a step up in one and down in another.
     */
    Stream<double[]> smallChanges(double[] design) {
        List<double[]> raised = stepped(design, 1).toList();
        return Stream.concat(
                Stream.concat(raised.stream(), stepped(design, -1)),
                raised.stream().flatMap(higher -> stepped(higher, -1)).filter(other -> !Arrays.equals(other, design)));
    }

    private Stream<double[]> stepped(double[] design, int step) {
        return Arrays.stream(discrete)
                .limit(MOST_STEPPED)
                .mapToObj(variable -> {
                    Variable declared = graph.problem().variables().get(variable);
                    double[] changed = design.clone();
                    double value = declared.values().isEmpty()
                            ? design[variable] + step
                            : neighbour(declared.values(), design[variable], step);
                    changed[variable] = Math.min(Math.max(value, declared.lower()), declared.upper());
                    return changed;
                })
                .filter(changed -> !Arrays.equals(changed, design));
    }

    private static double neighbour(List<Double> values, double value, int step) {
        return values.get(Math.min(Math.max(Collections.binarySearch(values, value) + step, 0), values.size() - 1));
    }

    private Vector choice(FeasiblePoint point) {
        return Vector.of(Arrays.stream(discrete)
                .mapToDouble(variable -> point.variables()[variable])
                .toArray());
    }

    /**
     * A local lexicographic minimum, with this objective first.
     *
     * @param rival if given, a start is dropped when a rough descent shows that it cannot match this point
     */
    @Nullable
    FeasiblePoint end(int objective, double[] start, @Nullable FeasiblePoint rival) {
        boolean promising = search.startAt(start);
        if (promising && rival != null) {
            double[] target = new double[epsilon.length];
            Arrays.fill(target, Double.POSITIVE_INFINITY);
            target[objective] = rival.objectives()[objective];
            search.descend(target, direction, 0, ROUGH_STEPS);
            promising = search.level(target, epsilon) < ROUGH_ERROR;
        }
        if (promising) {
            search.descendToEnd(objective, epsilon);
        }
        return promising ? verifier.verify(epsilon) : null;
    }

    /** A local minimum of the largest regret. A rival serves as for {@link #end}. */
    @Nullable
    FeasiblePoint knee(KneeScale scale, double[] start, @Nullable FeasiblePoint rival) {
        boolean promising = search.startAt(start);
        if (promising && rival != null) {
            search.descend(scale.ideal(), shares(scale, ROUGH_KNEE_PRECISION), Double.NEGATIVE_INFINITY, ROUGH_STEPS);
            double[] reached = new double[epsilon.length];
            Arrays.setAll(reached, search::objective);
            promising = scale.imbalance(reached) < scale.imbalance(rival.objectives());
        }
        if (promising) {
            search.descend(scale.ideal(), shares(scale, KNEE_PRECISION), Double.NEGATIVE_INFINITY, KNEE_STEPS);
        }
        return promising ? verifier.verify(epsilon) : null;
    }

    private static double[] shares(KneeScale scale, double share) {
        return Arrays.stream(scale.ranges()).map(range -> share * range).toArray();
    }
}
