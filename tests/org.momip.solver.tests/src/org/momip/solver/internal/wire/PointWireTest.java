package org.momip.solver.internal.wire;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.momip.solver.internal.front.FeasiblePoint;

class PointWireTest {
    @Test
    void everyValueKeepsItsBits() {
        double[] values = {0, -0.0, 1, -1, 127, 128, -127, -128, -129, 256, 0.5, 1e300, Double.MIN_VALUE};
        FeasiblePoint point = new FeasiblePoint(new double[] {0.1, -3}, values);
        ByteBuffer bytes = ByteBuffer.wrap(Wire.bytesOf(out -> PointWire.writeAll(out, List.of(point, point))));
        List<FeasiblePoint> read = PointWire.readAll(bytes);
        assertEquals(2, read.size());
        assertArrayEquals(point.objectives(), read.get(1).objectives());
        assertArrayEquals(values, read.get(1).variables());
        assertEquals(0, bytes.remaining());
    }
}
