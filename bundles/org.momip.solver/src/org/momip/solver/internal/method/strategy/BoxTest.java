package org.momip.solver.internal.method.strategy;

import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Box;
import org.momip.solver.internal.method.LiveBounds;

/** The two steps of MOMIBB that its variants do differently: the ideal point estimate and the discarding test. */
interface BoxTest extends AutoCloseable {
    /** Starts on a box, which it may narrow; false if that is infeasible. */
    boolean load(Box box, @Nullable Object state);

    /** Problem (6) or (10): a lower bound on one objective, which is positive infinity if the box is infeasible. */
    double least(int objective);

    /** Problem (11): drops the live bound at this position, and maybe others, if the box cannot reach it. */
    void test(LiveBounds live, int position);

    @Nullable
    Object state();

    @Override
    void close();
}
