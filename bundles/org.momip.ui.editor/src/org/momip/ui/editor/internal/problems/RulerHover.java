package org.momip.ui.editor.internal.problems;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.DefaultAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.momip.ui.editor.internal.HoverHtml;

/**
 * Shows messages in the rulers as plain text. The platform's hover takes them for HTML, and drops what follows a "less
 * than" sign. A viewer accepts another only between being configured and getting its first document.
 */
public final class RulerHover extends DefaultAnnotationHover implements ITextInputListener {
    private final SourceViewer viewer;

    private final ITextHover textHover;

    /**
     * @param textHover replaces the platform's over the text too, which draws a message as a large box and cuts it off
     */
    public RulerHover(SourceViewer viewer, ITextHover textHover) {
        this.textHover = textHover;
        this.viewer = viewer;
    }

    @Override
    @NonNullByDefault({})
    public void inputDocumentAboutToBeChanged(IDocument oldInput, IDocument newInput) {
        viewer.setAnnotationHover(this);
        viewer.setTextHover(textHover, IDocument.DEFAULT_CONTENT_TYPE);
        viewer.setOverviewRulerAnnotationHover(this);
    }

    @Override
    @NonNullByDefault({})
    public void inputDocumentChanged(IDocument oldInput, IDocument newInput) {}

    @Override
    @NonNullByDefault({})
    protected boolean isIncluded(Annotation annotation) {
        return LiveProblems.isProblem(annotation);
    }

    /** Where there are no markers the messages are escaped already, for the hover over the text. */
    @Override
    @NonNullByDefault({})
    public String getHoverInfo(ISourceViewer source, int line) {
        String messages = super.getHoverInfo(source, line);
        return messages != null && source.getAnnotationModel() instanceof ResourceMarkerAnnotationModel
                ? HoverHtml.escape(messages)
                : messages;
    }
}
