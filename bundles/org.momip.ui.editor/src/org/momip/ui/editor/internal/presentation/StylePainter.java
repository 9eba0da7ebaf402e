package org.momip.ui.editor.internal.presentation;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.ui.editor.internal.analysis.ModelListener;
import org.momip.ui.editor.internal.analysis.OpenModel;
import org.momip.ui.editor.internal.analysis.TextRevision;

/**
 * Colours a viewer from one style code for each character. The codes are computed in the background. On the UI thread
 * an edit only shifts them, and those that differ from the screen are repainted in slices, between the user's keys.
 */
final class StylePainter implements IPresentationDamager, IPresentationRepairer, IDocumentListener, ModelListener {
    /** Characters repainted at a time: a few screens. */
    private static final int SLICE = 6000;

    private final ITextViewer viewer;
    private @Nullable IDocument document;

    /** Both are as long as the document. */
    private byte[] wanted = {};

    private byte[] shown = {};

    private boolean painting;

    StylePainter(ITextViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public void setDocument(@Nullable IDocument newDocument) {
        IDocument old = document;
        if (old == newDocument) {
            return;
        }
        if (old != null) {
            old.removeDocumentListener(this);
        }
        document = newDocument;
        wanted = new byte[newDocument == null ? 0 : newDocument.getLength()];
        shown = wanted.clone();
        if (newDocument != null) {
            newDocument.addDocumentListener(this);
        }
    }

    /** Shifts before the change, since the viewer may ask for colours before this listener hears of it. */
    @Override
    @NonNullByDefault({})
    public void documentAboutToBeChanged(DocumentEvent event) {
        wanted = shifted(wanted, event);
        shown = shifted(shown, event);
    }

    @Override
    @NonNullByDefault({})
    public void documentChanged(DocumentEvent event) {}

    @Override
    @NonNullByDefault({})
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(event.getOffset(), insertedLength(event));
    }

    @Override
    @NonNullByDefault({})
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int end = Math.min(shown.length, damage.getOffset() + damage.getLength());
        int start = damage.getOffset();
        while (start < end) {
            int next = start + 1;
            while (next < end && shown[next] == shown[start]) {
                next++;
            }
            TextStyleKind style = TextStyleKind.of(shown[start]);
            presentation.addStyleRange(
                    style.isPlain()
                            ? new StyleRange(start, next - start, null, null)
                            : style.range(start, next - start));
            start = next;
        }
    }

    @Override
    public void revised(TextRevision revision) {
        compute(revision, () -> TextStyleKind.lexical(revision.source()), codes -> {
            if (revision.ready().isEmpty()) {
                TextStyleKind.keepMeanings(wanted, codes);
                want(codes);
            }
        });
    }

    @Override
    public void analysed(ModelAnalysis analysis) {
        OpenModel.of(viewer)
                .ifPresent(model -> compute(model.current(), () -> TextStyleKind.semantic(analysis), this::want));
    }

    void repaintAll() {
        Arrays.fill(shown, (byte) TextStyleKind.PLAIN.ordinal());
        viewer.invalidateTextPresentation();
        want(wanted);
    }

    private void compute(TextRevision revision, Supplier<byte[]> codes, Consumer<byte[]> receiver) {
        OpenModel.of(viewer).ifPresent(model -> Job.createSystem("Colouring", (ICoreRunnable) monitor -> {
                    if (revision.isCurrent()) {
                        byte[] computed = codes.get();
                        model.later(() -> {
                            if (revision.isCurrent() && model.shows(document)) {
                                receiver.accept(computed);
                            }
                        });
                    }
                })
                .schedule());
    }

    private void want(byte[] codes) {
        wanted = codes;
        if (!painting) {
            paintSlice();
        }
    }

    private void paintSlice() {
        painting = false;
        if (document == null) {
            return;
        }
        // What the user sees comes first.
        int top = Math.max(0, Math.min(viewer.getTopIndexStartOffset(), shown.length));
        int below = Arrays.mismatch(shown, top, shown.length, wanted, top, wanted.length);
        int start = below >= 0 ? top + below : Arrays.mismatch(shown, wanted);
        if (start < 0) {
            return;
        }
        int end = Math.min(start + SLICE, shown.length);
        while (shown[end - 1] == wanted[end - 1]) {
            end--;
        }
        System.arraycopy(wanted, start, shown, start, end - start);
        ((ITextViewerExtension2) viewer).invalidateTextPresentation(start, end - start);
        painting = true;
        viewer.getTextWidget().getDisplay().timerExec(1, this::paintSlice);
    }

    /** A typed character most likely continues the token before it. */
    private static byte[] shifted(byte[] codes, DocumentEvent event) {
        int offset = event.getOffset();
        int inserted = insertedLength(event);
        int rest = offset + event.getLength();
        byte[] result = Arrays.copyOf(codes, codes.length - event.getLength() + inserted);
        boolean continues = offset > 0
                && inserted == 1
                && Character.isLetterOrDigit(event.getText().charAt(0));
        Arrays.fill(result, offset, offset + inserted, continues ? codes[offset - 1] : 0);
        System.arraycopy(codes, rest, result, offset + inserted, codes.length - rest);
        return result;
    }

    private static int insertedLength(DocumentEvent event) {
        return event.getText() == null ? 0 : event.getText().length();
    }
}
