package org.momip.backend.gurobi.internal;

import java.util.ArrayList;
import java.util.List;
import org.momip.backend.gurobi.internal.GurobiProgram.Column;
import org.momip.backend.gurobi.internal.GurobiProgram.Monomial;
import org.momip.backend.gurobi.internal.GurobiProgram.Row;
import org.momip.core.Problem;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Propagator;

/** Makes the program of each subproblem, from one translation. One instance serves one thread. */
final class SubproblemPrograms {
    /** A derived bound beyond this harms Gurobi's numerics more than it helps, and is left out. */
    private static final double LARGEST_DERIVED = 1e9;

    private final Graph graph;
    private final GurobiTranslation translation;
    private final double[] lower;
    private final double[] upper;

    SubproblemPrograms(Problem problem) {
        graph = GraphBuilder.buildPlain(problem);
        translation = new GurobiTranslation(graph);
        lower = new double[graph.size()];
        upper = new double[graph.size()];
    }

    GurobiProgram minimize(Box box, double[] weights) {
        return new GurobiProgram(
                columns(box),
                translation.rows,
                translation.definitions,
                Polynomial.weightedSum(translation.objectives, weights));
    }

    /** The step t is the last column. */
    GurobiProgram reach(Box box, double[] target, double[] direction) {
        List<Column> columns = columns(box);
        List<Row> rows = new ArrayList<>(translation.rows);
        int step = columns.size();
        columns.add(new Column(-GurobiProgram.INFINITY, GurobiProgram.INFINITY, GurobiProgram.CONTINUOUS));
        for (int objective = 0; objective < target.length; objective++) {
            if (target[objective] != Double.POSITIVE_INFINITY) {
                Polynomial excess = translation
                        .objectives
                        .get(objective)
                        .plus(-target[objective], Monomial.linear(-direction[objective], step));
                rows.add(new Row(excess, GurobiProgram.LESS_EQUAL));
            }
        }
        return new GurobiProgram(
                columns, rows, translation.definitions, new Polynomial(0, List.of(Monomial.linear(1, step))));
    }

    /** Spatial branching needs bounds on the added columns too. They come from interval arithmetic on the box. */
    private List<Column> columns(Box box) {
        int variables = graph.variableCount();
        System.arraycopy(box.lower(), 0, lower, 0, variables);
        System.arraycopy(box.upper(), 0, upper, 0, variables);
        Propagator.sweepWithoutConstraints(graph, lower, upper);
        List<Column> columns = new ArrayList<>();
        for (int node : translation.nodes) {
            if (node < variables) {
                boolean integer = graph.problem().variables().get(node).integer();
                columns.add(new Column(
                        lower[node], upper[node], integer ? GurobiProgram.INTEGER : GurobiProgram.CONTINUOUS));
            } else {
                columns.add(new Column(
                        Math.abs(lower[node]) <= LARGEST_DERIVED ? lower[node] : -GurobiProgram.INFINITY,
                        Math.abs(upper[node]) <= LARGEST_DERIVED ? upper[node] : GurobiProgram.INFINITY,
                        GurobiProgram.CONTINUOUS));
            }
        }
        return columns;
    }
}
