package org.momip.solver.internal.wire;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.momip.solver.internal.front.FeasiblePoint;

/** Points for a network, where each goes to every worker: a variable with a small whole value takes one byte. */
public final class PointWire {
    /** In place of a value that follows as a double. */
    private static final byte OTHER = Byte.MIN_VALUE;

    private PointWire() {}

    public static void write(DataOutputStream out, FeasiblePoint point) throws IOException {
        Wire.writeVector(out, point.objectives());
        double[] variables = point.variables();
        byte[] codes = new byte[variables.length];
        for (int variable = 0; variable < codes.length; variable++) {
            byte small = (byte) variables[variable];
            codes[variable] = Double.compare(small, variables[variable]) == 0 ? small : OTHER;
        }
        Wire.writeBytes(out, codes);
        for (int variable = 0; variable < codes.length; variable++) {
            if (codes[variable] == OTHER) {
                out.writeDouble(variables[variable]);
            }
        }
    }

    public static void writeAll(DataOutputStream out, List<FeasiblePoint> points) throws IOException {
        out.writeInt(points.size());
        for (FeasiblePoint point : points) {
            write(out, point);
        }
    }

    public static List<FeasiblePoint> readAll(ByteBuffer in) {
        return Wire.readList(in, () -> {
            double[] objectives = Wire.readVector(in);
            byte[] codes = Wire.readBytes(in);
            double[] variables = new double[codes.length];
            for (int variable = 0; variable < codes.length; variable++) {
                variables[variable] = codes[variable] == OTHER ? in.getDouble() : codes[variable];
            }
            return new FeasiblePoint(objectives, variables);
        });
    }
}
