package org.momip.backend.builtin.internal.polyhedral;

import java.util.List;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;
import org.momip.backend.builtin.internal.lp.WarmStart;

/**
 * What a box leaves to its children.
 *
 * @param rootCuts how many of the cuts come from the root, and are kept even where they are slack
 */
record InheritedState(
        ActiveTangents.Touch[] touches,
        List<double[]> points,
        boolean offered,
        List<CuttingPlane> cuts,
        int rootCuts,
        WarmStart basis) {
    static final InheritedState NONE =
            new InheritedState(new ActiveTangents.Touch[0], List.of(), false, List.of(), 0, WarmStart.NONE);
}
