package org.momip.exchange.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.momip.exchange.internal.text.ImportRefusal;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.exchange.internal.write.ModelWriter;
import org.momip.language.Diagnostic;
import org.momip.language.ModelLoader;
import org.momip.language.internal.text.Limits;

/**
 * Another tool's file as a model, for the command line and the IDE alike.
 *
 * @param diagnostics as those of {@link ImportResult}
 * @param model a text that is known to load; absent if a diagnostic is an error
 */
public record Conversion(List<String> diagnostics, Optional<String> model) {
    public Conversion {
        diagnostics = List.copyOf(diagnostics);
    }

    /**
     * Writes no file. Bad input of any kind gives diagnostics.
     *
     * @throws CancellationException once the test, which is polled, is true
     */
    public static Conversion of(ForeignFormat format, Path file, BooleanSupplier cancelled) {
        LinePlace start = LinePlace.startOf(file);
        List<String> diagnostics = new ArrayList<>();
        try {
            Optional<String> model = write(format, file, cancelled, diagnostics);
            model.ifPresent(text -> requireLoadable(text, start, cancelled));
            return new Conversion(diagnostics, model);
        } catch (ImportRefusal refusal) {
            diagnostics.add(refusal.diagnostic());
        } catch (OutOfMemoryError full) {
            diagnostics.add(start.refuse(Limits.heapExceeded()).diagnostic());
        }
        return new Conversion(diagnostics, Optional.empty());
    }

    /** A method of its own, so that the problem is garbage before its text is loaded. */
    private static Optional<String> write(
            ForeignFormat format, Path file, BooleanSupplier cancelled, List<String> diagnostics) {
        ImportResult imported = format.read(file, cancelled);
        diagnostics.addAll(imported.diagnostics());
        return imported.problem()
                .map(problem -> ModelWriter.write(problem, "Converted from " + file.getFileName() + "."));
    }

    /** A file within the limits can give a model beyond them. */
    private static void requireLoadable(String text, LinePlace start, BooleanSupplier cancelled) {
        start.enforceLimit(text.getBytes(StandardCharsets.UTF_8).length, Limits.FILE_BYTES, "bytes as a model");
        ModelLoader loader = new ModelLoader().withCancellation(cancelled);
        for (Diagnostic diagnostic : loader.load("converted.momip", text).diagnostics()) {
            if (diagnostic.isError()) {
                throw start.refuse(diagnostic.code(), "the converted model would be refused: " + diagnostic.message());
            }
        }
    }
}
