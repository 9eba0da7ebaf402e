package org.momip.solver.internal.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FrontHistory;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.search.SearchNode;

/**
 * Carries a job's outcome over from the bounds that its own points gave the worker to the caller's.
 *
 * <p>When a point replaces a bound, a front drops each successor that lies below another bound, and so leaves its
 * region to the node that answers for that other. Worker and caller meet points in different orders, and so may leave
 * one region to different nodes, which would lose designs. The caller's choice counts. A node of the batch has answered
 * for one of the caller's bounds only if a bound above it descends, in the worker's front, from one that the node
 * listed. For any other, the node is searched again. A bound that the worker has not replaced needs none of this.
 */
final class BoundHeirs {
    /**
     * One of the worker's bounds.
     *
     * @param nodes the positions in the batch of those that answered for its ancestor
     * @param heirs the caller's bounds that a node answers for if it lists this one
     */
    private record Searched(double[] corner, BitSet nodes, List<UpperBound> heirs) {}

    private final List<Searched> all = new ArrayList<>();

    /** By a node's position in the batch. */
    private final Map<Integer, List<UpperBound>> unanswered = new TreeMap<>();

    /** @param history the caller's, which must have the job's points by now */
    BoundHeirs(FrontHistory history, List<JobReport.Replaced> replaced) {
        for (JobReport.Replaced source : replaced) {
            source.descendants().forEach(corner -> all.add(new Searched(corner, source.nodes(), new ArrayList<>())));
        }
        int first = 0;
        for (JobReport.Replaced source : replaced) {
            List<Searched> own = all.subList(first, first + source.descendants().size());
            first += own.size();
            List<UpperBound> current = new ArrayList<>();
            history.bound(source.bound()).collectCurrent(UpperBound::isCurrent, current);
            current.forEach(bound -> assign(bound, source.nodes(), own));
        }
    }

    /** The worker's side: lists the batch's bounds that a trial has replaced, and numbers their descendants. */
    static List<JobReport.Replaced> describe(List<SearchNode> batch, FrontHistory.Trial trial) {
        Map<UpperBound, BitSet> listing = new LinkedHashMap<>();
        for (int position = 0; position < batch.size(); position++) {
            for (UpperBound bound : batch.get(position).bounds()) {
                if (!bound.isCurrent()) {
                    listing.computeIfAbsent(bound, key -> new BitSet()).set(position);
                }
            }
        }
        List<JobReport.Replaced> replaced = new ArrayList<>();
        listing.forEach((bound, nodes) -> {
            List<UpperBound> descendants = new ArrayList<>();
            bound.collectCurrent(UpperBound::isCurrent, descendants);
            descendants.forEach(trial::number);
            replaced.add(new JobReport.Replaced(
                    bound.number(),
                    nodes,
                    descendants.stream().map(UpperBound::corner).toList()));
        });
        return replaced;
    }

    private void assign(UpperBound bound, BitSet nodes, List<Searched> own) {
        Optional<Searched> above = above(bound, own).or(() -> above(bound, all));
        above.ifPresent(searched -> searched.heirs().add(bound));
        BitSet answered = above.map(Searched::nodes).orElseGet(BitSet::new);
        for (int node = nodes.nextSetBit(0); node >= 0 && answered != nodes; node = nodes.nextSetBit(node + 1)) {
            if (!answered.get(node)) {
                unanswered.computeIfAbsent(node, key -> new ArrayList<>()).add(bound);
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

    /** The numbers of the caller's bounds that take the place of the worker's at this position in the report. */
    int[] numbersOf(int position) {
        List<UpperBound> heirs = all.get(position).heirs();
        int[] numbers = new int[heirs.size()];
        for (int heir = 0; heir < numbers.length; heir++) {
            numbers[heir] = heirs.get(heir).number();
        }
        return numbers;
    }

    /**
     * The nodes of the batch, each for the bounds that the job has not answered for.
     *
     * @param batch gives the node at a position
     */
    List<SearchNode> unanswered(IntFunction<SearchNode> batch) {
        List<SearchNode> again = new ArrayList<>();
        unanswered.forEach((position, bounds) -> again.add(batch.apply(position).answeringFor(bounds)));
        again.removeIf(node -> node.bounds().length == 0);
        return again;
    }
}
