package org.momip.solver.internal.polish;

import java.util.List;
import java.util.function.Supplier;
import org.momip.solver.internal.front.FeasiblePoint;

/** Those who move a front's points downhill, while the calling thread solves for the ends and the knee. */
@FunctionalInterface
public interface Descents {
    /** Does not wait. The supplier does, and gives for each of the task's own points one that is at least as good. */
    Supplier<List<FeasiblePoint>> start(DescentTask task);
}
