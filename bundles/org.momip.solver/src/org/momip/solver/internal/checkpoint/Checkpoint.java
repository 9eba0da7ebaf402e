package org.momip.solver.internal.checkpoint;

import java.util.List;
import org.momip.core.Statistics;
import org.momip.solver.internal.front.FeasiblePoint;

/**
 * All of a checkpoint but its nodes.
 *
 * @param frame counts from 1 the ever larger boxes that are searched where variables have no finite range
 * @param epsilon that of the pass
 * @param fingerprint that of the search that the nodes belong to
 */
public record Checkpoint(
        Subject subject,
        Statistics statistics,
        int frame,
        Stage stage,
        double[] epsilon,
        List<FeasiblePoint> points,
        byte[] fingerprint) {
    /**
     * What was asked, which a solve that resumes must ask too.
     *
     * @param tolerance as {@code --eps} takes it
     */
    public record Subject(String problemDigest, String limits, String tolerance) {}
}
