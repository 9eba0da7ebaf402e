package org.momip.solver.internal.wire;

import java.io.ByteArrayInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.momip.core.Statistics;
import org.momip.solver.internal.front.FeasiblePoint;

/** The parts of the binary form. All is big-endian. Reading malformed bytes throws an unchecked exception. */
public final class Wire {
    @FunctionalInterface
    public interface Content {
        void writeTo(DataOutputStream out) throws IOException;
    }

    private Wire() {}

    public static byte[] bytesOf(Content content) {
        ByteSink bytes = new ByteSink();
        try {
            content.writeTo(new DataOutputStream(bytes));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toArray();
    }

    /** In zlib's form, which has a checksum. */
    public static byte[] deflate(byte[] plain) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            return bytesOf(out -> {
                try (OutputStream deflating = new DeflaterOutputStream(out, deflater)) {
                    deflating.write(plain);
                }
            });
        } finally {
            deflater.end();
        }
    }

    public static byte[] inflate(byte[] deflated) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
            return in.readAllBytes();
        } catch (IOException damaged) {
            throw new IllegalArgumentException("its deflated data are damaged", damaged);
        }
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }

    /** A count of things that each take a byte or more, so that a wrong one allocates little. */
    public static int readCount(ByteBuffer in) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining()) {
            throw new IllegalArgumentException("a count exceeds the data");
        }
        return count;
    }

    public static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[readCount(in)];
        in.get(bytes);
        return bytes;
    }

    public static void writeText(DataOutputStream out, String text) throws IOException {
        writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
    }

    public static String readText(ByteBuffer in) {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }

    public static void writeVector(DataOutputStream out, double[] values) throws IOException {
        out.writeInt(values.length);
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    public static double[] readVector(ByteBuffer in) {
        double[] values = new double[readCount(in)];
        for (int position = 0; position < values.length; position++) {
            values[position] = in.getDouble();
        }
        return values;
    }

    public static void writePoints(DataOutputStream out, List<FeasiblePoint> points) throws IOException {
        out.writeInt(points.size());
        for (FeasiblePoint point : points) {
            writeVector(out, point.objectives());
            writeVector(out, point.variables());
        }
    }

    public static List<FeasiblePoint> readPoints(ByteBuffer in) {
        return readList(in, () -> new FeasiblePoint(readVector(in), readVector(in)));
    }

    public static void writeStatistics(DataOutputStream out, Statistics statistics) throws IOException {
        out.writeDouble(statistics.seconds());
        out.writeLong(statistics.nodes());
        out.writeLong(statistics.subproblems());
    }

    public static Statistics readStatistics(ByteBuffer in) {
        return new Statistics(in.getDouble(), in.getLong(), in.getLong());
    }

    public static void writeVectors(DataOutputStream out, List<double[]> vectors) throws IOException {
        out.writeInt(vectors.size());
        for (double[] vector : vectors) {
            writeVector(out, vector);
        }
    }

    public static List<double[]> readVectors(ByteBuffer in) {
        return readList(in, () -> readVector(in));
    }

    /** A count, and so many elements. */
    public static <T> List<T> readList(ByteBuffer in, Supplier<T> element) {
        List<T> list = new ArrayList<>();
        for (int left = readCount(in); left > 0; left--) {
            list.add(element.get());
        }
        return list;
    }
}
