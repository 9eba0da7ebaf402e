package org.momip.solver.internal.checkpoint;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import org.momip.core.internal.file.AtomicFile;
import org.momip.solver.internal.wire.Wire;

/**
 * A checkpoint as read, in the format that docs/long-solves.md gives.
 *
 * @param nodes their form is known only to a search with the checkpoint's fingerprint
 */
public record CheckpointFile(Checkpoint checkpoint, ByteBuffer nodes) {
    private static final String FAMILY = "momip-checkpoint/";
    private static final String FIRST_LINE = FAMILY + "1\n";
    private static final int CHECKSUM_BYTES = 32;
    private static final int SUBJECT_BYTES = 1 << 20;

    /** The file is read into one array. */
    private static final int MOST_BYTES = 2_000_000_000;

    static void write(Path file, Checkpoint checkpoint, Wire.Content nodes) throws IOException {
        AtomicFile.replace(file, stream -> {
            MessageDigest checksum = Wire.sha256();
            DataOutputStream out =
                    new DataOutputStream(new BufferedOutputStream(new DigestOutputStream(stream, checksum)));
            out.writeBytes(FIRST_LINE);
            Wire.writeText(out, checkpoint.subject().problemDigest());
            Wire.writeText(out, checkpoint.subject().limits());
            Wire.writeText(out, checkpoint.subject().tolerance());
            Wire.writeStatistics(out, checkpoint.statistics());
            out.writeInt(checkpoint.frame());
            Wire.writeText(out, checkpoint.stage().name());
            Wire.writeVector(out, checkpoint.epsilon());
            Wire.writePoints(out, checkpoint.points());
            Wire.writeBytes(out, checkpoint.fingerprint());
            nodes.writeTo(out);
            out.flush();
            if (out.size() > MOST_BYTES - CHECKSUM_BYTES) {
                throw new IOException("it would be larger than 2 GB");
            }
            stream.write(checksum.digest());
        });
    }

    /** Whether a file starts as a checkpoint of any release does. */
    static boolean isOne(Path file) throws IOException {
        return start(file).startsWith(FAMILY);
    }

    private static String start(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(Files.exists(file) ? "it is a folder or a device" : "there is no such file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(FIRST_LINE.length()), StandardCharsets.ISO_8859_1);
        }
    }

    private static void requireKnownFormat(Path file) throws IOException {
        String start = start(file);
        if (!start.equals(FIRST_LINE)) {
            throw new IOException(
                    start.matches(FAMILY + "\\d[\\d\\n]")
                            ? "it is from a later release of MOMIP"
                            : "it is not a checkpoint");
        }
    }

    /** Reads only the start of the file, and does not check the rest. */
    public static Checkpoint.Subject subject(Path file) throws IOException {
        requireKnownFormat(file);
        try (InputStream in = Files.newInputStream(file)) {
            return subject(ByteBuffer.wrap(in.readNBytes(SUBJECT_BYTES)).position(FIRST_LINE.length()));
        } catch (BufferUnderflowException | IllegalArgumentException malformed) {
            throw new IOException("it is damaged", malformed);
        }
    }

    private static Checkpoint.Subject subject(ByteBuffer in) {
        return new Checkpoint.Subject(Wire.readText(in), Wire.readText(in), Wire.readText(in));
    }

    /** @throws IOException with the cause, in words for the user */
    static CheckpointFile read(Path file) throws IOException {
        requireKnownFormat(file);
        if (Files.size(file) > MOST_BYTES) {
            throw new IOException("it is larger than 2 GB");
        }
        byte[] bytes = Files.readAllBytes(file);
        int end = Math.max(0, bytes.length - CHECKSUM_BYTES);
        MessageDigest checksum = Wire.sha256();
        checksum.update(bytes, 0, end);
        if (!Arrays.equals(checksum.digest(), Arrays.copyOfRange(bytes, end, bytes.length))) {
            throw new IOException("it is damaged, since its checksum does not match");
        }
        try {
            ByteBuffer in = ByteBuffer.wrap(bytes, FIRST_LINE.length(), end - FIRST_LINE.length());
            Checkpoint checkpoint = new Checkpoint(
                    subject(in),
                    Wire.readStatistics(in),
                    in.getInt(),
                    Stage.valueOf(Wire.readText(in)),
                    Wire.readVector(in),
                    Wire.readPoints(in),
                    Wire.readBytes(in));
            return new CheckpointFile(checkpoint, in.slice());
        } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException malformed) {
            throw new IOException("it is damaged", malformed);
        }
    }
}
