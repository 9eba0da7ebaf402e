package org.momip.solver.internal.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.momip.core.Vector;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.search.SearchNode;

/**
 * Carries a job's outcome over from the worker's bounds to the caller's.
 *
 * <p>When a point replaces a bound, a front drops each successor that lies below another bound, and so leaves its
 * region to the node that answers for that other. Worker and caller meet points in different orders, and so may leave
 * one region to different nodes, which would lose designs. The caller's choice counts. A node of the batch has answered
 * for one of the caller's bounds only if a bound above it descends, in the worker's front, from one that the node
 * listed. For any other, the node is searched again.
 */
final class BoundHeirs {
    /** One of the worker's bounds, and the bound of the batch that it descends from. */
    private record Searched(double[] corner, UpperBound source) {}

    /** One of the caller's bounds, and the source under which the worker has searched its region, if any. */
    private record Moved(UpperBound bound, Optional<UpperBound> searchedUnder) {}

    private final List<SearchNode> batch;
    private final Map<Vector, List<UpperBound>> heirs = new HashMap<>();
    private final Map<UpperBound, List<Moved>> moved = new HashMap<>();

    /** @param batch its bounds were current when it was sent; the caller's front must have the job's points by now */
    BoundHeirs(List<SearchNode> batch, List<JobReport.Replaced> replaced) {
        this.batch = batch;
        Map<Vector, List<double[]>> descendants = new HashMap<>();
        replaced.forEach(bound -> descendants.put(Vector.of(bound.corner()), bound.descendants()));
        Map<UpperBound, List<Searched>> bySource = new LinkedHashMap<>();
        for (SearchNode node : batch) {
            for (UpperBound listed : node.bounds()) {
                bySource.computeIfAbsent(
                        listed,
                        source ->
                                descendants
                                        .getOrDefault(Vector.of(source.corner()), List.<double[]>of(source.corner()))
                                        .stream()
                                        .map(corner -> new Searched(corner, source))
                                        .toList());
            }
        }
        List<Searched> all = bySource.values().stream().flatMap(List::stream).toList();
        bySource.forEach((source, own) -> assign(source, own, all));
    }

    static boolean isCurrent(UpperBound bound) {
        return bound.successors() == null;
    }

    private void assign(UpperBound source, List<Searched> own, List<Searched> all) {
        List<UpperBound> current = new ArrayList<>();
        source.collectCurrent(BoundHeirs::isCurrent, current);
        for (UpperBound bound : current) {
            Optional<Searched> above = above(bound, own).or(() -> above(bound, all));
            above.ifPresent(searched -> heirs.computeIfAbsent(Vector.of(searched.corner()), corner -> new ArrayList<>())
                    .add(bound));
            if (above.isEmpty() || above.get().source() != source) {
                moved.computeIfAbsent(source, key -> new ArrayList<>())
                        .add(new Moved(bound, above.map(Searched::source)));
            }
        }
    }

    private static Optional<Searched> above(UpperBound bound, List<Searched> candidates) {
        for (Searched searched : candidates) {
            if (Dominance.atMost(bound.corner(), searched.corner())) {
                return Optional.of(searched);
            }
        }
        return Optional.empty();
    }

    /** The caller's bounds that a node answers for if it lists the worker's bound with this corner. */
    List<UpperBound> of(double[] corner) {
        return heirs.getOrDefault(Vector.of(corner), List.of());
    }

    /** The nodes of the batch, each for the bounds that the job has not answered for. */
    List<SearchNode> unanswered() {
        List<SearchNode> again = new ArrayList<>();
        for (SearchNode node : batch) {
            List<UpperBound> listed = List.of(node.bounds());
            SearchNode rest = node.answeringFor(listed.stream()
                    .flatMap(source -> moved.getOrDefault(source, List.of()).stream())
                    .filter(one -> one.searchedUnder().filter(listed::contains).isEmpty())
                    .map(Moved::bound)
                    .toList());
            if (rest.bounds().length > 0) {
                again.add(rest);
            }
        }
        return again;
    }
}
