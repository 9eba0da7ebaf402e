package org.momip.solver.internal.cluster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.wire.PointWire;
import org.momip.solver.internal.wire.Wire;

/** The points that the caller's front has taken, in that order, each encoded once for all workers. */
final class PointJournal {
    private static final int FIRST_THINNING = 1024;

    private final Front front;
    private final List<FeasiblePoint> points = new ArrayList<>();
    private final List<byte[]> encoded = new ArrayList<>();
    private int nextThinning = FIRST_THINNING;

    PointJournal(Front front) {
        this.front = front;
    }

    int size() {
        return points.size();
    }

    void add(FeasiblePoint point) {
        points.add(point);
        encoded.add(encode(point));
        if (points.size() >= nextThinning) {
            dropDominatedDesigns();
            nextThinning = points.size() + Math.max(FIRST_THINNING, front.roughSize());
        }
    }

    /** A dominated point has still shaped the bounds' descent, but only its values are needed for that. */
    private void dropDominatedDesigns() {
        Set<FeasiblePoint> listed = new HashSet<>(front.points());
        for (int position = 0; position < points.size(); position++) {
            FeasiblePoint point = points.get(position);
            if (point.variables().length > 0 && !listed.contains(point)) {
                points.set(position, new FeasiblePoint(point.objectives(), new double[0]));
                encoded.set(position, encode(points.get(position)));
            }
        }
    }

    private static byte[] encode(FeasiblePoint point) {
        return Wire.bytesOf(out -> PointWire.write(out, point));
    }

    /** Those from a position on, for {@link PointWire#readAll}. */
    byte[] from(int position) {
        return Wire.bytesOf(out -> {
            out.writeInt(encoded.size() - position);
            for (byte[] point : encoded.subList(position, encoded.size())) {
                out.write(point);
            }
        });
    }
}
