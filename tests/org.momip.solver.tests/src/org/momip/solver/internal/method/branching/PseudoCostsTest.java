package org.momip.solver.internal.method.branching;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.momip.solver.internal.front.ClosingMargin;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.search.SearchNode;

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
}
