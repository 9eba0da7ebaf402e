package org.momip.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import org.momip.core.Enclosure;
import org.momip.core.Statistics;
import org.momip.core.Vector;

/** A running solve. Ask only during {@link SolveMonitor#progress}. Clients do not implement this. */
public interface Progress {
    Statistics statistics();

    /** The number of points so far. */
    int points();

    /** The gap, which is below 1 when solved; empty while it is infinite or epsilon is still being estimated. */
    OptionalDouble gap();

    /** See {@link org.momip.core.Result#width()}. Unlike the gap, it is known while epsilon is being estimated. */
    default Optional<Vector> width() {
        return Optional.empty();
    }

    /** The valid enclosure at this moment. Costs a copy of all points and bounds. */
    Enclosure enclosure();
}
