package org.momip.solver.internal.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.momip.core.Cover;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.core.Vector;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.point.PointChecker;
import org.momip.solver.internal.front.ClosingMargin;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.strategy.CoverStrategy;
import org.momip.solver.internal.search.Search;

/**
 * Finds a {@link Cover}, after the front. It searches the problem as it was stated: the presolve keeps every value of
 * the objectives, but not every design that has it.
 */
final class CoverSearch {
    /** A box is discarded on points that are this much denser than the front's own. */
    private static final double DENSITY = 10;

    /**
     * A point's values may be too low by rounding and by the tolerance of feasibility: by 1e-9 of them and two
     * thousandths of epsilon. A box must be worse than the points by these shares, which are more.
     */
    private static final double ROOM_OF_VALUE = 1e-8;

    private static final double ROOM_OF_EPSILON = 5e-3;

    private CoverSearch() {}

    /** @param problem has finite ranges, and is not refuted by propagation */
    static Cover run(Problem problem, SolveContext solved, Front found, double share, int threads, Runnable watcher) {
        Graph graph = GraphBuilder.build(problem);
        Propagator propagator = new Propagator(graph);
        propagator.deriveRanges();
        Box root = propagator.box();
        SolveContext context = new SolveContext(
                        graph,
                        root,
                        graph,
                        List.of(),
                        new PointChecker(problem),
                        solved.backend(),
                        solved.companion(),
                        solved.control(),
                        solved.audit())
                .relaxing();
        Front front = paddedFront(found);
        Set<Box> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.add(root);
        Search search = new Search(root, front, context.control());
        search.run(() -> new CoverStrategy(context, front, share, kept), threads, () -> false, watcher);
        List<Cover.Cell> cells;
        synchronized (kept) {
            cells = kept.stream()
                    .map(box -> new Cover.Cell(ends(graph, box.lower()), ends(graph, box.upper())))
                    .sorted(Comparator.comparing(cell -> cell.lower().toArray(), Arrays::compare))
                    .toList();
        }
        return new Cover(
                share,
                search.exhausted(),
                IntStream.range(0, graph.variableCount())
                        .filter(graph::isDiscrete)
                        .boxed()
                        .toList(),
                cells);
    }

    /** A negative margin puts each target above its local upper bound. */
    private static Front paddedFront(Front found) {
        List<FeasiblePoint> points = found.points();
        double[] epsilon = found.epsilon();
        ClosingMargin margin = ClosingMargin.none(epsilon.length);
        for (int objective = 0; objective < epsilon.length; objective++) {
            double size = 0;
            for (FeasiblePoint point : points) {
                size = Math.max(size, Math.abs(point.objectives()[objective]));
            }
            margin.sizes()[objective] = -(ROOM_OF_VALUE * size + ROOM_OF_EPSILON * epsilon[objective]);
        }
        Front front =
                new Front(Arrays.stream(epsilon).map(size -> size / DENSITY).toArray(), margin);
        front.offerAll(points);
        return front;
    }

    /** A box reaches an ulp beyond a typed bound or listed value, which users know by its nearest double. */
    private static Vector ends(Graph graph, double[] ends) {
        double[] values = new double[ends.length];
        for (int index = 0; index < values.length; index++) {
            Variable variable = graph.problem().variables().get(index);
            values[index] = graph.isDiscrete(index)
                    ? graph.round(index, ends[index])
                    : Math.min(Math.max(ends[index], variable.lower()), variable.upper());
        }
        return Vector.of(values);
    }
}
