package org.momip.solver.internal.cluster;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** Deflates parcels, whose nodes repeat much of each other: siblings differ in one range. */
final class Compression {
    private Compression() {}

    /** The length, and then the data in zlib's form, which has a checksum. */
    static byte[] deflate(byte[] plain) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(plain);
            deflater.finish();
            ByteBuffer out =
                    ByteBuffer.allocate(plain.length + plain.length / 8 + 64).putInt(plain.length);
            while (!deflater.finished()) {
                deflater.deflate(out);
            }
            return Arrays.copyOf(out.array(), out.position());
        } finally {
            deflater.end();
        }
    }

    static byte[] inflate(byte[] deflated) {
        Inflater inflater = new Inflater();
        try {
            ByteBuffer in = ByteBuffer.wrap(deflated);
            byte[] plain = new byte[in.getInt()];
            inflater.setInput(in);
            if (inflater.inflate(plain) != plain.length || !inflater.finished()) {
                throw new DataFormatException();
            }
            return plain;
        } catch (DataFormatException damaged) {
            throw new IllegalArgumentException("a parcel of nodes is damaged", damaged);
        } finally {
            inflater.end();
        }
    }
}
