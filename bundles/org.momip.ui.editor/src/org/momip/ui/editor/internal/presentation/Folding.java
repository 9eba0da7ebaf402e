package org.momip.ui.editor.internal.presentation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.momip.language.ide.internal.Fold;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.ui.editor.internal.analysis.ModelListener;
import org.momip.ui.editor.internal.analysis.ViewerFeature;

/** Folds statements and comments of several lines. A fold that stays in place stays collapsed. */
public final class Folding extends ViewerFeature {
    @Override
    protected ModelListener attach(ProjectionViewer viewer) {
        return new ModelListener() {
            @Override
            public void analysed(ModelAnalysis analysis) {
                ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
                if (model != null) {
                    update(
                            model,
                            positions(viewer.getDocument(), analysis.source().folds()));
                }
            }
        };
    }

    private static void update(ProjectionAnnotationModel model, Set<Position> missing) {
        List<Annotation> removed = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!missing.remove(model.getPosition(annotation))) {
                removed.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        missing.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!removed.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(removed.toArray(new Annotation[0]), added, null);
        }
    }

    /** The viewer folds whole lines, so of two folds that share a line the second is left out. */
    private static Set<Position> positions(IDocument document, List<Fold> folds) {
        Set<Position> positions = new HashSet<>();
        int taken = 0;
        try {
            for (Fold fold : folds) {
                int start = document.getLineInformationOfOffset(fold.span().offset())
                        .getOffset();
                int lastLine = document.getLineOfOffset(fold.span().end());
                if (start >= taken) {
                    taken = document.getLineOffset(lastLine) + document.getLineLength(lastLine);
                    positions.add(new Position(start, taken - start));
                }
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The folds are not those of the document", e);
        }
        return positions;
    }
}
