package org.momip.ui.editor.internal.presentation;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.momip.ui.editor.internal.analysis.ViewerLink;

/** Installs the colours in a viewer. */
public final class Colouring extends PresentationReconciler {
    private Runnable removal = () -> {};

    @Override
    @NonNullByDefault({})
    public void install(ITextViewer viewer) {
        StylePainter painter = new StylePainter(viewer);
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
        super.install(viewer);
        ViewerLink link = ViewerLink.open(viewer, painter);
        IPropertyChangeListener theme = event -> {
            if (event.getProperty().startsWith(TextStyleKind.COLOUR_PREFIX)) {
                painter.repaintAll();
            }
        };
        JFaceResources.getColorRegistry().addListener(theme);
        removal = () -> {
            JFaceResources.getColorRegistry().removeListener(theme);
            link.close();
            painter.setDocument(null);
        };
    }

    @Override
    public void uninstall() {
        removal.run();
        super.uninstall();
    }
}
