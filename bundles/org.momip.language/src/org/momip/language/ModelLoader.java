package org.momip.language;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.momip.language.internal.analysis.CheckedModel;
import org.momip.language.internal.analysis.ProblemCheck;
import org.momip.language.internal.syntax.ModelParser;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.LoadInputs;
import org.momip.language.internal.text.SourceText;
import org.momip.language.internal.text.UnreadableFileException;

/**
 * Turns a model's text into a problem. Immutable, and safe to use from several threads.
 *
 * <pre>{@code
 * LoadResult result = new ModelLoader().withParameters(List.of("n=8")).load(Path.of("p1.momip"));
 * result.diagnostics().forEach(System.err::println);
 * }</pre>
 *
 * Bad input of any kind gives diagnostics, never an exception.
 */
public final class ModelLoader {
    private final LoadInputs inputs;
    private final BooleanSupplier cancelled;

    public ModelLoader() {
        this(LoadInputs.NONE, () -> false);
    }

    private ModelLoader(LoadInputs inputs, BooleanSupplier cancelled) {
        this.inputs = inputs;
        this.cancelled = cancelled;
    }

    /** Returns a loader that replaces the values of parameters. Each assignment reads {@code NAME=VALUE}. */
    public ModelLoader withParameters(List<String> assignments) {
        return new ModelLoader(new LoadInputs(assignments, inputs.data(), inputs.texts()), cancelled);
    }

    /** Returns a loader that reads these data files after the model, in their order. */
    public ModelLoader withData(List<Path> files) {
        return new ModelLoader(new LoadInputs(inputs.parameters(), files, inputs.texts()), cancelled);
    }

    /** Returns a loader that takes these texts in place of the files' contents, as for editors with unsaved changes. */
    public ModelLoader withTexts(Map<Path, String> texts) {
        return new ModelLoader(new LoadInputs(inputs.parameters(), inputs.data(), texts), cancelled);
    }

    /**
     * Returns a loader that polls the given test while it works, and throws {@link CancellationException} once it is
     * true. For a deadline, pass {@code () -> System.nanoTime() - deadline >= 0}.
     */
    public ModelLoader withCancellation(BooleanSupplier isCancelled) {
        return new ModelLoader(inputs, isCancelled);
    }

    /** Loads a file in UTF-8, UTF-16, UTF-32 or Windows-1252. Diagnostics name it as {@code file.toString()}. */
    public LoadResult load(Path file) {
        try {
            return load(file.toString(), inputs.read(file));
        } catch (UnreadableFileException e) {
            return refusal(file.toString(), e.fault());
        } catch (OutOfMemoryError e) {
            return refusal(file.toString(), Limits.heapExceeded());
        }
    }

    /** Loads a text as if it were the file of that name, beside which the files that it names are looked for. */
    public LoadResult load(String name, String text) {
        try {
            Cancellation cancellation = new Cancellation(cancelled);
            return expand(name, text, cancellation).run(cancellation);
        } catch (OutOfMemoryError e) {
            // All that the load has built is unreachable here, so there is room to answer.
            return refusal(name, Limits.heapExceeded());
        }
    }

    private static LoadResult refusal(String name, Fault fault) {
        return new LoadResult(
                List.of(new SourceText(name, "").locate(fault)), Optional.empty(), SourceMap.EMPTY, List.of());
    }

    /** A method of its own, so that the EMF model is garbage once it returns. */
    private ProblemCheck expand(String name, String text, Cancellation cancellation) {
        ParsedModel parsed = ModelParser.standalone().parse(text, cancellation);

        return CheckedModel.of(name, parsed, inputs, cancellation).lastPass();
    }
}
