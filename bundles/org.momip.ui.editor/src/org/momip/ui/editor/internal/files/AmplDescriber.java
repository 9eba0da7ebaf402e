package org.momip.ui.editor.internal.files;

import java.util.function.Supplier;
import org.momip.language.ide.internal.files.Recognition;

/**
 * Claims a {@code .mod}, {@code .dat} or {@code .run} file only for its content, and an empty one if nobody else does.
 */
public final class AmplDescriber extends EncodingDescriber {
    @Override
    int judge(Supplier<Recognition> recognition) {
        return switch (recognition.get()) {
            case OURS -> VALID;
            case UNDECIDED -> INDETERMINATE;
            case FOREIGN -> INVALID;
        };
    }
}
