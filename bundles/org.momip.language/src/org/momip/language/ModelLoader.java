package org.momip.language;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.resource.Resource;
import org.momip.language.internal.analysis.CheckedModel;
import org.momip.language.internal.analysis.ProblemCheck;
import org.momip.language.internal.resource.MomipResource;
import org.momip.language.internal.script.LinkedModel;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.LoadInputs;
import org.momip.language.internal.text.OtherLanguages;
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
            LoadResult refusal = refusal(file.toString(), e.fault());
            return Files.isRegularFile(file) ? namingFormat(file.toString(), "", refusal) : refusal;
        } catch (OutOfMemoryError e) {
            return refusal(file.toString(), Limits.heapExceeded());
        }
    }

    /** Loads a text as if it were the file of that name, beside which the files that it names are looked for. */
    public LoadResult load(String name, String text) {
        try {
            Cancellation cancellation = new Cancellation(cancelled);
            LoadResult result = expand(name, text, cancellation).run(cancellation);
            return text.isEmpty() ? result : namingFormat(name, text, result);
        } catch (OutOfMemoryError e) {
            // All that the load has built is unreachable here, so there is room to answer.
            return refusal(name, Limits.heapExceeded());
        }
    }

    /**
     * Loads an EMF resource and the files that it reads as they would be saved now, with all changes to their models.
     * Diagnostics have their places in those texts.
     *
     * @throws IllegalArgumentException if the resource is not one of a MOMIP model
     */
    public LoadResult loadResource(Resource resource) {
        if (!(resource instanceof MomipResource model)) {
            throw new IllegalArgumentException(resource.getURI() + " was not opened as a MOMIP model");
        }
        try {
            Map<Path, String> texts = new HashMap<>(inputs.texts());
            texts.putAll(model.textsOfParts());
            return withTexts(texts).load(model.name(), model.text());
        } catch (FaultException e) {
            return refusal(model.name(), e.fault());
        }
    }

    private static LoadResult namingFormat(String name, String text, LoadResult result) {
        return OtherLanguages.explain(name, text, result.diagnostics())
                .map(fault -> refusal(name, fault))
                .orElse(result);
    }

    private static LoadResult refusal(String name, Fault fault) {
        return new LoadResult(
                List.of(new SourceText(name, "").locate(fault)), Optional.empty(), SourceMap.EMPTY, List.of());
    }

    /** A method of its own, so that the EMF model is garbage once it returns. */
    private ProblemCheck expand(String name, String text, Cancellation cancellation) {
        LinkedModel model = LinkedModel.standalone(name, text, inputs, cancellation);
        return CheckedModel.of(model, inputs.parameters(), cancellation).lastPass();
    }
}
