package org.momip.ui.editor.internal.analysis;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.language.ide.internal.services.ModelText;
import org.momip.ui.editor.internal.files.OpenFiles;

/** One version of a document, with what is computed from it. Thread-safe. */
public final class TextRevision {
    /** A pause in typing after which the analysis starts unasked. */
    private static final long PAUSE_MILLISECONDS = 300;

    /** How long a command may keep the UI thread waiting before it shows that it is busy. */
    private static final long PATIENCE_MILLISECONDS = 50;

    private final Path file;
    private final String text;
    private final BooleanSupplier outdated;
    private final CompletableFuture<ModelAnalysis> analysis = new CompletableFuture<>();
    private final Job analyser;
    private @Nullable ModelText source;

    /** The consumer is called in the background, unless the revision is outdated first. */
    TextRevision(Path file, String text, BooleanSupplier outdated, BiConsumer<TextRevision, ModelAnalysis> consumer) {
        this.file = file;
        this.text = text;
        this.outdated = outdated;
        analyser = Job.createSystem("Checking " + file.getFileName(), (ICoreRunnable) monitor -> {
            analyse();
            ready().ifPresent(result -> consumer.accept(this, result));
        });
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    /** Whether the document still holds this text, and no file that it rests on is known to have changed. */
    public boolean isCurrent() {
        return !outdated.getAsBoolean();
    }

    /** Scans the text the first time, which is too slow for the UI thread. */
    public synchronized ModelText source() {
        ModelText scanned = source;
        if (scanned == null) {
            scanned = ModelText.of(file, text, OpenFiles::surroundings);
            source = scanned;
        }
        return scanned;
    }

    /** The analysis, if it is there already. */
    public Optional<ModelAnalysis> ready() {
        return analysis.isDone() && !analysis.isCompletedExceptionally()
                ? Optional.of(analysis.join())
                : Optional.empty();
    }

    /**
     * Waits for the analysis and puts a question to it, never on the UI thread. That thread keeps painting while it
     * waits, and offers to cancel. Empty if the user does, or if the document changes meanwhile.
     */
    public <T> Optional<T> ask(Function<ModelAnalysis, T> question) {
        analyser.wakeUp();
        CompletableFuture<T> answer = analysis.thenApplyAsync(question);
        try {
            if (Display.getCurrent() == null) {
                await(answer, new NullProgressMonitor());
            } else if (!arrives(answer)) {
                PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> await(answer, monitor));
            }
            return answer.isDone() && isCurrent() ? Optional.of(answer.get()) : Optional.empty();
        } catch (InterruptedException e) {
            // The platform interrupts a hover that is no longer wanted.
            return Optional.empty();
        } catch (ExecutionException | InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                ILog.get().error("The model could not be analysed", e);
            }
            return Optional.empty();
        }
    }

    boolean isPending() {
        return !analysis.isDone();
    }

    void start() {
        analyser.schedule(PAUSE_MILLISECONDS);
    }

    private void analyse() {
        try {
            if (isCurrent()) {
                analysis.complete(ModelAnalysis.of(file, text, OpenFiles.surroundings(), outdated));
            }
        } catch (CancellationException e) {
            analysis.cancel(false);
        } finally {
            // Whatever went wrong, nobody may be left waiting.
            analysis.cancel(false);
        }
    }

    private void await(CompletableFuture<?> answer, IProgressMonitor monitor) throws InterruptedException {
        boolean arrived = false;
        while (!arrived && isCurrent() && !monitor.isCanceled()) {
            arrived = arrives(answer);
        }
    }

    private static boolean arrives(CompletableFuture<?> answer) throws InterruptedException {
        try {
            answer.get(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
            return true;
        } catch (ExecutionException | TimeoutException e) {
            return answer.isDone();
        }
    }
}
