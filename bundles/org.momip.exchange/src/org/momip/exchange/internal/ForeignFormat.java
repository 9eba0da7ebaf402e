package org.momip.exchange.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.momip.core.Problem;
import org.momip.exchange.internal.lp.LpReader;
import org.momip.exchange.internal.mof.MofReader;
import org.momip.exchange.internal.mps.MpsReader;
import org.momip.exchange.internal.nl.NlReader;
import org.momip.exchange.internal.text.ImportRefusal;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.exchange.internal.text.ProblemDraft;
import org.momip.language.internal.text.Limits;

/** The formats of other tools that can be read. */
public enum ForeignFormat {
    NL(NlReader::read, ".nl"),
    MPS(MpsReader::read, ".mop", ".mps"),
    LP(LpReader::read, ".lp"),
    MOF(MofReader::read, ".mof.json");

    /** For messages. */
    public static final String EXTENSIONS = ".nl, .mop, .mps, .lp or .mof.json";

    private final BiConsumer<Path, ProblemDraft> reader;
    private final List<String> extensions;

    ForeignFormat(BiConsumer<Path, ProblemDraft> reader, String... extensions) {
        this.reader = reader;
        this.extensions = List.of(extensions);
    }

    /** In lower case, each with its dot. */
    public List<String> extensions() {
        return extensions;
    }

    /** The format that the file's extension stands for, in any letter case. */
    public static Optional<ForeignFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.extensions.stream().anyMatch(name::endsWith))
                .findFirst();
    }

    /** As {@link #read(Path, BooleanSupplier)}, to the end. */
    public ImportResult read(Path file) {
        return read(file, () -> false);
    }

    /**
     * Reads a file. Bad input of any kind gives diagnostics, never an exception.
     *
     * @throws CancellationException once the test, which is polled, is true
     */
    public ImportResult read(Path file, BooleanSupplier cancelled) {
        try {
            return fill(new ProblemDraft(LinePlace.startOf(file), cancelled), file);
        } catch (ImportRefusal refusal) {
            return refused(refusal);
        } catch (OutOfMemoryError full) {
            // All that was read is unreachable here, so there is room to answer.
            return refused(LinePlace.startOf(file).refuse(Limits.heapExceeded()));
        }
    }

    private ImportResult fill(ProblemDraft draft, Path file) {
        reader.accept(file, draft);
        Optional<Problem> problem = Optional.of(draft.finish());
        return new ImportResult(draft.diagnostics(), problem);
    }

    private static ImportResult refused(ImportRefusal refusal) {
        return new ImportResult(List.of(refusal.diagnostic()), Optional.empty());
    }
}
