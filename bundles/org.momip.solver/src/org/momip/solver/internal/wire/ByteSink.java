package org.momip.solver.internal.wire;

import java.io.OutputStream;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** Collects bytes for one thread, without the lock that a ByteArrayOutputStream takes for each number. */
final class ByteSink extends OutputStream {
    private byte[] bytes = new byte[1024];
    private int size;

    @Override
    public void write(int value) {
        reserve(1);
        bytes[size++] = (byte) value;
    }

    @Override
    public void write(byte @Nullable [] source, int offset, int length) {
        reserve(length);
        System.arraycopy(source, offset, bytes, size, length);
        size += length;
    }

    private void reserve(int more) {
        if (more > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), 2 * bytes.length));
        }
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }
}
