package org.momip.backend.builtin.internal.polyhedral;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.momip.backend.builtin.internal.lp.OuterApproximation;
import org.momip.backend.builtin.internal.lp.RelaxedProgram;

/** The tangents that one box has found useful, for its children to start with. */
final class ActiveTangents {
    /** Where a tangent touches. A side is twice the node's position, plus one if the tangent lies above. */
    record Touch(int side, double argument) {}

    private final List<Touch> touches = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();
    private final BitSet used = new BitSet();

    void clear() {
        touches.clear();
        rows.clear();
        used.clear();
    }

    void add(Touch touch, int row) {
        touches.add(touch);
        rows.add(row);
    }

    void markBinding(OuterApproximation approximation) {
        for (int index = used.nextClearBit(0); index < rows.size(); index = used.nextClearBit(index + 1)) {
            if (approximation.isBinding(rows.get(index))) {
                used.set(index);
            }
        }
    }

    /** Those that have been binding. Their rows get the keys that they will have in the children. */
    Touch[] binding(NodeRows keyed) {
        Touch[] kept = new Touch[used.cardinality()];
        int count = 0;
        for (int index = 0; index < rows.size(); index++) {
            keyed.setKey(rows.get(index), used.get(index) ? keyed.keyOfTangent(count) : RelaxedProgram.NO_KEY);
            if (used.get(index)) {
                kept[count++] = touches.get(index);
            }
        }
        return kept;
    }
}
