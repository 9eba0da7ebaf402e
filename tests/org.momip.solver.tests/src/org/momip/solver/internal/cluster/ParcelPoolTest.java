package org.momip.solver.internal.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.momip.core.Problem;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.solver.Backends;
import org.momip.solver.internal.front.ClosingMargin;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.FrontHistory;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.SearchNode;
import org.momip.solver.internal.search.SolveControl;
import org.momip.solver.internal.wire.SearchSpace;

/** Node i has the range from i to i + 1, and the priority i. */
class ParcelPoolTest {
    private static final int NODES = 100;

    private final Front front = new Front(new double[] {1}, ClosingMargin.none(1));
    private final ParcelPacker packer = new ParcelPacker(space(), front, new FrontHistory(front, 0));
    private final ParcelPool pool = new ParcelPool(packer);

    private static Box box(double lower, double upper) {
        return new Box(new double[] {lower}, new double[] {upper}, new double[] {lower}, new double[] {upper});
    }

    private static SearchSpace space() {
        Problem.Builder builder = Problem.builder();
        builder.minimize("f", builder.continuous("x", 0, NODES));
        return new SearchSpace(SolveContext.of(
                GraphBuilder.build(builder.build()),
                box(0, NODES),
                Backends.named("polyhedral").orElseThrow(),
                Optional.empty(),
                new SolveControl(Optional.empty())));
    }

    private List<Parcel> parcels(int from, int to) {
        return packer.pack(IntStream.range(from, to)
                .mapToObj(index -> new SearchNode(
                        box(index, index + 1),
                        new UpperBound[] {front.firstBound()},
                        new ObjectiveCut[0],
                        null,
                        index,
                        1))
                .toList());
    }

    private static List<Integer> indices(List<SearchNode> nodes) {
        return nodes.stream().map(node -> (int) node.box().lower()[0]).sorted().toList();
    }

    private static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    private void assertListed(int from, int to) {
        List<SearchNode> listed = new ArrayList<>();
        pool.forEach(listed::add);
        assertEquals(range(from, to), indices(listed));
        assertEquals(to - from, pool.size());
    }

    @Test
    void theWidestNodesAreLentAndStayListedUntilTheyAreReplaced() {
        pool.add(parcels(0, NODES));
        List<Parcel> batch = pool.lend(20);
        int waiting = (int) pool.waiting();
        assertEquals(range(waiting, NODES), indices(packer.unpack(batch)));
        assertListed(0, NODES);
        pool.takeBack(batch, parcels(waiting, waiting + 3));
        assertListed(0, waiting + 3);
    }

    @Test
    void depthFirstTheNarrowestOfTheNewestNodesComeFirst() {
        pool.add(parcels(10, NODES));
        pool.setDepthFirst(true);
        pool.add(parcels(0, 10));
        assertEquals(range(0, 4), indices(packer.unpack(pool.lend(4))));
        assertListed(0, NODES);
    }

    @Test
    void aPositionInABatchNamesOneNodeHoweverItIsUnpacked() {
        IntFunction<SearchNode> nodes = packer.lookUp(parcels(0, NODES));
        List<SearchNode> all = packer.unpack(parcels(0, NODES));
        for (int position = 0; position < NODES; position++) {
            assertEquals(NODES - 1 - position, nodes.apply(position).ideal()[0]);
            assertEquals(NODES - 1 - position, all.get(position).ideal()[0]);
        }
    }

    @Test
    void aDamagedParcelIsNotRead() {
        Parcel parcel = parcels(0, NODES).get(0);
        parcel.nodes()[parcel.nodes().length / 2] ^= 1;
        assertThrows(IllegalArgumentException.class, () -> packer.unpack(parcel));
    }
}
