package org.momip.solver.internal.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.momip.core.Statistics;

class JobPlannerTest {
    private static final long HOUR = 3_600_000_000_000L;
    private static final int PLENTY = 10_000_000;

    private final JobPlanner planner = new JobPlanner();

    /** Many jobs that each search a thousand nodes in a second. A node has a hundred bytes. */
    private void observe(int batch, int left) {
        for (int job = 0; job < 1000; job++) {
            planner.record(new Statistics(1, 1000, 1000), parcel(batch), parcel(left));
        }
    }

    private static List<Parcel> parcel(int nodes) {
        return List.of(new Parcel(0, 0, nodes, List.of(), new byte[100 * nodes]));
    }

    @Test
    void aBatchLastsForItsSliceOnceNodesCloseAtOnce() {
        observe(1000, 0);
        JobPlanner.Plan plan = planner.plan(HOUR, PLENTY, 8, false);
        assertEquals(2e9, plan.effort().slice());
        assertTrue(plan.batch() >= 2000, plan.toString());
    }

    @Test
    void aBatchLeavesTheOtherWorkersTheirShare() {
        observe(300, 900);
        assertEquals(10, planner.plan(HOUR, 80, 8, false).batch());
        assertEquals(1, planner.plan(HOUR, 1, 8, false).batch());
    }

    @Test
    void moreWorkersMayEachLeaveFewerNodesOpenAndNoneWhenMemoryIsShort() {
        observe(300, 900);
        assertEquals(
                planner.plan(HOUR, PLENTY, 8, false).effort().mostNodes() / 8.0,
                planner.plan(HOUR, PLENTY, 64, false).effort().mostNodes(),
                1);
        assertEquals(0, planner.plan(HOUR, PLENTY, 8, true).effort().mostNodes());
    }
}
