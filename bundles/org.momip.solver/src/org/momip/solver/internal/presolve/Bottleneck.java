package org.momip.solver.internal.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.momip.core.Curvature;
import org.momip.core.Problem;
import org.momip.core.ProblemAnalysis;
import org.momip.core.Variable;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.GraphEvaluator;
import org.momip.core.internal.interval.Interval;

/**
 * One of the {@link Bottlenecks}. A relaxation's minimizer says what value it should have, but not how to get that. So
 * this keeps the designs with the least and the greatest known value, and finds any other on the line between them.
 * Only its range is part of a proof. Thread-safe.
 */
public final class Bottleneck {
    private static final int MOST_SAMPLES = 1024;
    private static final int LEAST_SAMPLES = 8;

    /** How often the scan of a variable is repeated around its best sample. */
    private static final int ZOOMS = 3;

    private static final int BISECTIONS = 30;

    /** Values for its own variables, and the value that they give it. */
    private record Design(double[] point, double value) {}

    private final Graph graph;
    private final int[] variables;
    private final int position;
    private final Interval range;
    private volatile Design least;
    private volatile Design greatest;

    private Bottleneck(Graph graph, int[] variables, int position, Interval range, int samples) {
        this.graph = graph;
        this.variables = variables;
        this.position = position;
        this.range = range;
        least = scan(1, samples);
        greatest = scan(-1, samples);
    }

    /**
     * Empty if the expression is convex, concave, whole or unbounded, or too large for the work allowed.
     *
     * @param alone has the expression as its objective, and only its variables
     * @param variables their positions in the whole problem
     * @param position that of the new variable
     */
    static Optional<Bottleneck> of(Problem alone, int[] variables, int position, int work) {
        Graph graph = GraphBuilder.build(alone);
        int samples = Math.min(work / graph.size() / variables.length / 2, MOST_SAMPLES);
        if (samples < LEAST_SAMPLES
                || graph.node(graph.objective(0)).integral
                || ProblemAnalysis.of(alone).objectiveCurvature(0) != Curvature.UNKNOWN) {
            return Optional.empty();
        }
        Interval range = SlicedRanges.of(graph, graph.objective(0));
        return range.isFinite() && range.lower() < range.upper()
                ? Optional.of(new Bottleneck(graph, variables, position, range, samples))
                : Optional.empty();
    }

    /** The position of the variable that stands for it. */
    public int position() {
        return position;
    }

    Interval range() {
        return range;
    }

    /** Sets its variables in a guess so that it has about the value that the guess gives its own variable. */
    public void realize(double[] guess) {
        GraphEvaluator evaluator = new GraphEvaluator(graph);
        Design low = least;
        Design high = greatest;
        double wanted = guess[position];
        for (int step = 0; step < BISECTIONS && low.value() < wanted && wanted < high.value(); step++) {
            double[] middle = new double[variables.length];
            for (int index = 0; index < middle.length; index++) {
                middle[index] = 0.5 * low.point()[index] + 0.5 * high.point()[index];
            }
            Design between = new Design(middle, valueAt(evaluator, middle));
            low = between.value() <= wanted ? between : low;
            high = between.value() > wanted ? between : high;
        }
        Design nearer = wanted - low.value() < high.value() - wanted ? low : high;
        for (int index = 0; index < variables.length; index++) {
            guess[variables[index]] = nearer.point()[index];
        }
    }

    /** Takes note of a point of the whole problem, which may be a new extreme. */
    public synchronized void learn(double[] whole) {
        double[] point = Arrays.stream(variables)
                .mapToDouble(variable -> whole[variable])
                .toArray();
        double value = valueAt(new GraphEvaluator(graph), point);
        if (value < least.value()) {
            least = new Design(point, value);
        }
        if (value > greatest.value()) {
            greatest = new Design(point, value);
        }
    }

    /** Lowers {@code sign * value} by trying each variable in turn over its whole range, which steps over ripples. */
    private Design scan(int sign, int samples) {
        GraphEvaluator evaluator = new GraphEvaluator(graph);
        List<Variable> own = graph.problem().variables();
        double[] point = own.stream()
                .mapToDouble(variable -> 0.5 * variable.lower() + 0.5 * variable.upper())
                .toArray();
        double best = Double.POSITIVE_INFINITY;
        for (int index = 0; index < point.length; index++) {
            double lower = own.get(index).lower();
            double upper = own.get(index).upper();
            double chosen = point[index];
            for (int zoom = 0; zoom <= ZOOMS; zoom++) {
                int steps = zoom == 0 ? samples : LEAST_SAMPLES;
                double step = (upper - lower) / steps;
                for (int sample = 0; sample <= steps; sample++) {
                    point[index] = Math.min(lower + sample * step, upper);
                    double value = sign * valueAt(evaluator, point);
                    chosen = value < best ? point[index] : chosen;
                    best = value < best ? value : best;
                }
                lower = Math.max(lower, chosen - step);
                upper = Math.min(upper, chosen + step);
            }
            point[index] = chosen;
        }
        return new Design(point, sign * best);
    }

    /** NaN where it is undefined. */
    private double valueAt(GraphEvaluator evaluator, double[] point) {
        return evaluator.moveTo(point) ? evaluator.value(graph.objective(0)) : Double.NaN;
    }
}
