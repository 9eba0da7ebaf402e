package org.momip.solver.internal.checkpoint;

import java.io.IOException;
import java.nio.file.Path;

/** Makes a checkpoint look like one of another release. */
public final class CheckpointEditor {
    private CheckpointEditor() {}

    /** Its nodes become unreadable too. Returns the number of its points. */
    public static int changeFingerprint(Path file) throws IOException {
        Checkpoint checkpoint = CheckpointFile.read(file).checkpoint();
        checkpoint.fingerprint()[0]++;
        CheckpointFile.write(file, checkpoint, out -> out.writeInt(-1));
        return checkpoint.points().size();
    }
}
