package org.momip.solver.internal.method.branching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.momip.solver.internal.front.ClosingMargin;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.search.SearchNode;
import org.momip.solver.internal.wire.Wire;

class PseudoCostsTest {
    @Test
    void aSplitIsWorthMostIfBothPartsGainAndNeverNothing() {
        PseudoCosts costs = new PseudoCosts(4);
        UpperBound bound = new Front(new double[] {1}, ClosingMargin.none(1)).firstBound();
        double[][] depthsLeft = {{5, 5}, {0, 10}, {10, 10}};
        for (int round = 0; round < 50; round++) {
            for (int variable = 0; variable < depthsLeft.length; variable++) {
                costs.record(new SearchNode.Origin(variable, false, bound, 10, 0, 0, 0), depthsLeft[variable][0], 1);
                costs.record(new SearchNode.Origin(variable, true, bound, 10, 0, 0, 0), depthsLeft[variable][1], 1);
            }
        }
        assertTrue(costs.worth(3) > costs.worth(0), "the untried one gets its turn");
        assertTrue(costs.worth(0) > costs.worth(1) && costs.worth(1) > costs.worth(2) && costs.worth(2) > 0);
    }

    @Test
    void aFractionIsWorthItsRatesTimesItsDistances() {
        PseudoCosts costs = new PseudoCosts(2);
        UpperBound bound = new Front(new double[] {1}, ClosingMargin.none(1)).firstBound();
        for (boolean right : new boolean[] {false, true}) {
            // The same gain, but the first variable had to move only a fifth as far.
            costs.record(new SearchNode.Origin(0, right, bound, 10, 0.1, 0, 0), 9, 1);
            costs.record(new SearchNode.Origin(1, right, bound, 10, 0.5, 0, 0), 9, 1);
        }
        assertTrue(costs.worth(0, 0.5) > 20 * costs.worth(1, 0.5));
        assertTrue(costs.worth(0, 0.001) < costs.worth(1, 0.5));
    }

    /** Splits of the first variable that each had to move half the way, and took this share off a depth of 10. */
    private static void split(PseudoCosts costs, int times, double gain) {
        UpperBound bound = new Front(new double[] {1}, ClosingMargin.none(1)).firstBound();
        for (int time = 0; time < times; time++) {
            costs.record(new SearchNode.Origin(0, false, bound, 10, 0.5, 0, 0), 10 * (1 - gain), 1);
        }
    }

    @Test
    void theSplitsOfTwoWorkersAddUp() {
        PseudoCosts caller = new PseudoCosts(1);
        split(caller, 2, 0.5);
        byte[] sent = Wire.bytesOf(caller::write);
        for (double[] work : new double[][] {{1, 0.1}, {3, 0.9}, {0, 0}}) {
            PseudoCosts worker = new PseudoCosts(1);
            worker.read(ByteBuffer.wrap(sent));
            split(worker, (int) work[0], work[1]);
            caller.addSplitsBetween(sent, Wire.bytesOf(worker::write));
        }
        // So few splits have not faded, so all are plain means. The gains start with a value of 1.
        double gains = 2 * 0.5 + 0.1 + 3 * 0.9;
        ByteBuffer figures = ByteBuffer.wrap(Wire.bytesOf(caller::write));
        assertEquals(6, figures.getLong());
        assertEquals(20 * gains / 6, figures.getDouble(), 1e-12);
        assertEquals((1 + gains) / 7, figures.getDouble(), 1e-12);
        assertEquals(6, figures.getInt());
        assertEquals(20 * gains / 6, figures.getDouble(), 1e-12);
        assertEquals(6, figures.getInt());
    }
}
