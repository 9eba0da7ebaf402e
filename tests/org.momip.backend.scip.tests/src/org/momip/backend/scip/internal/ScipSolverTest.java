package org.momip.backend.scip.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactAnswer;
import org.momip.core.backend.ExactSolver;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Propagator;

class ScipSolverTest {
    @Test
    void questionsLeaveNoMemoryBehind() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", 0, 1);
        Expression y = builder.continuous("y", 0, 1);
        builder.minimize("f", x).minimize("g", y).constraint("outside", x.pow(2).plus(y.pow(2)), Relation.AT_LEAST, 1);
        Problem problem = builder.build();
        Box box = boxOf(problem);
        try (ScipSolver solver = new ScipSolver(ScipLibrary.api(), new RangedGraph(problem), () -> false)) {
            long[] used = new long[60];
            for (int round = 0; round < used.length; round++) {
                assertEquals(
                        Math.sqrt(0.5),
                        solver.reach(box, new double[2], new double[] {1, 1}, 1e-3)
                                .bound(),
                        2e-3);
                used[round] = solver.memoryInUse();
            }
            assertEquals(used[10], used[used.length - 1]);
        }
    }

    /** A market split problem, which takes branch and bound many hours. The stop comes at a poll during the solve. */
    @Test
    void aStopReachesARunningSolve() {
        Random random = new Random(1);
        Problem.Builder builder = Problem.builder();
        List<Expression> choices = new ArrayList<>();
        for (int item = 0; item < 60; item++) {
            choices.add(builder.integer("z" + item, 0, 1));
        }
        for (int row = 0; row < 7; row++) {
            int[] sizes = random.ints(choices.size(), 0, 100).toArray();
            List<Expression> terms = new ArrayList<>();
            int total = 0;
            for (int item = 0; item < sizes.length; item++) {
                terms.add(choices.get(item).times(sizes[item]));
                total += sizes[item];
            }
            builder.constraint("half" + row, Expression.sum(terms), Relation.EQUAL, total / 2);
        }
        Problem problem = builder.minimize("f", Expression.sum(choices)).build();
        for (int polls : new int[] {0, 1, 10}) {
            AtomicInteger left = new AtomicInteger(polls);
            try (ExactSolver solver = new ScipBackend().exact(problem, () -> left.getAndDecrement() <= 0)) {
                ExactAnswer answer = solver.minimize(boxOf(problem), new double[] {1}, 1e-3);

                assertTrue(left.get() < 0);
                assertFalse(answer.infeasible());
            }
        }
    }

    private static Box boxOf(Problem problem) {
        Propagator ranges = new Propagator(GraphBuilder.buildPlain(problem));
        ranges.declaredRanges();
        return ranges.box();
    }
}
