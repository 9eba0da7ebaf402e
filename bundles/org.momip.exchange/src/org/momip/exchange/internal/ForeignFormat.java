package org.momip.exchange.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.momip.core.Problem;
import org.momip.exchange.internal.mps.MpsReader;
import org.momip.exchange.internal.nl.NlReader;
import org.momip.exchange.internal.text.Draft;
import org.momip.exchange.internal.text.Limits;
import org.momip.exchange.internal.text.Place;
import org.momip.exchange.internal.text.Refusal;

/** The formats of other tools that can be read. */
public enum ForeignFormat {
    NL,
    MPS;

    /** The format that the file's extension stands for, in any letter case. */
    public static Optional<ForeignFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".nl")) {
            return Optional.of(NL);
        }
        return name.endsWith(".mop") || name.endsWith(".mps") ? Optional.of(MPS) : Optional.empty();
    }

    /** As {@link #read(Path, BooleanSupplier)}, to the end. */
    public Imported read(Path file) {
        return read(file, () -> false);
    }

    /**
     * Reads a file. Bad input of any kind gives diagnostics, never an exception.
     *
     * @throws CancellationException once the test, which is polled, is true
     */
    public Imported read(Path file, BooleanSupplier cancelled) {
        try {
            return fill(new Draft(Place.startOf(file), cancelled), file);
        } catch (Refusal refusal) {
            return refused(refusal);
        } catch (OutOfMemoryError full) {
            // All that was read is unreachable here, so there is room to answer.
            return refused(Limits.heapExceeded(Place.startOf(file)));
        }
    }

    private Imported fill(Draft draft, Path file) {
        if (this == NL) {
            NlReader.read(file, draft);
        } else {
            MpsReader.read(file, draft);
        }
        Optional<Problem> problem = Optional.of(draft.finish());
        return new Imported(draft.diagnostics(), problem);
    }

    private static Imported refused(Refusal refusal) {
        return new Imported(List.of(refusal.diagnostic()), Optional.empty());
    }
}
