package org.momip.ui.editor.internal.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.ui.editor.internal.problems.LiveProblems;

/**
 * A document that some editor shows. All its editors and their features share one {@link TextRevision} for each
 * version.
 *
 * <p>It takes no lock: a document calls its listeners while it holds its own, which background readers need too.
 */
public final class OpenModel implements IDocumentListener {
    private static final Map<IDocument, OpenModel> OPEN = new ConcurrentHashMap<>();

    private record Numbered(long number, TextRevision revision) {}

    private final IDocument document;
    private final Display display = Display.getCurrent();
    private final LiveProblems problems;
    private final List<ModelListener> listeners = new CopyOnWriteArrayList<>();
    private final AtomicLong changes = new AtomicLong();
    private final AtomicReference<Optional<Numbered>> latest = new AtomicReference<>(Optional.empty());
    private final AtomicBoolean announcing = new AtomicBoolean();
    private volatile boolean closed;

    private OpenModel(IDocument document) {
        this.document = document;
        problems = new LiveProblems(document);
    }

    /** Empty unless the viewer shows a model. */
    public static Optional<OpenModel> of(@Nullable ITextViewer viewer) {
        IDocument shown = viewer == null ? null : viewer.getDocument();
        OpenModel model = shown == null ? null : OPEN.get(shown);
        return model == null ? Optional.empty() : Optional.of(model);
    }

    static Collection<OpenModel> all() {
        return OPEN.values();
    }

    /** The model stays open until its last listener leaves. UI thread only. */
    static OpenModel join(IDocument document, ModelListener listener) {
        OpenModel model = OPEN.get(document);
        if (model == null) {
            model = new OpenModel(document);
            OPEN.put(document, model);
            document.addDocumentListener(model);
            ReanalysisJob.request();
        }
        model.listeners.add(listener);
        model.announceSoon();
        return model;
    }

    void leave(ModelListener listener) {
        listeners.remove(listener);
        if (listeners.isEmpty()) {
            closed = true;
            OPEN.remove(document);
            document.removeDocumentListener(this);
            problems.close();
        }
    }

    public boolean shows(@Nullable IDocument other) {
        return document == other;
    }

    /** The version that the document holds now. For any thread. */
    public TextRevision current() {
        while (true) {
            long number = changes.get();
            Optional<Numbered> known = latest.get();
            if (known.isPresent() && known.get().number() == number) {
                return known.get().revision();
            }
            TextRevision fresh = new TextRevision(
                    problems.path(), document.get(), () -> closed || changes.get() != number, this::publish);
            if (latest.compareAndSet(known, Optional.of(new Numbered(number, fresh)))) {
                fresh.start();
                return fresh;
            }
        }
    }

    @Override
    @NonNullByDefault({})
    public void documentAboutToBeChanged(DocumentEvent event) {
        changes.incrementAndGet();
    }

    /** Counts again, since a revision made during the change may hold either text. */
    @Override
    @NonNullByDefault({})
    public void documentChanged(DocumentEvent event) {
        outdate();
    }

    /** For any thread. */
    void outdate() {
        changes.incrementAndGet();
        announceSoon();
    }

    private void announceSoon() {
        if (!announcing.getAndSet(true)) {
            later(() -> {
                announcing.set(false);
                TextRevision revision = current();
                listeners.forEach(listener -> listener.revised(revision));
                revision.ready().ifPresent(this::announce);
            });
        }
    }

    private void publish(TextRevision revision, ModelAnalysis analysis) {
        later(() -> {
            if (revision.isCurrent()) {
                problems.annotate(analysis.findings());
                announce(analysis);
            }
        });
        problems.mark(analysis.findings(), revision::isCurrent);
    }

    private void announce(ModelAnalysis analysis) {

        listeners.forEach(listener -> listener.analysed(analysis));
    }

    /** Runs a task on the UI thread, unless the model has been closed by then. */
    public void later(Runnable task) {
        if (!closed && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!closed) {
                    task.run();
                }
            });
        }
    }
}
