package org.momip.ui.editor.internal.presentation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.momip.language.ide.internal.Highlight;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.ui.editor.internal.analysis.ModelListener;
import org.momip.ui.editor.internal.analysis.OpenModel;
import org.momip.ui.editor.internal.analysis.ViewerFeature;

/** Marks the declaration and the uses of the name at the caret. */
public final class Occurrences extends ViewerFeature {
    /** The Generic Editor's own annotation and switch, so that its colours and its toolbar button apply. */
    private static final String PLATFORM = "org.eclipse.ui.genericeditor";

    private static final String TYPE = PLATFORM + ".text";
    private static final String SWITCH = PLATFORM + ".togglehighlight";

    /** Each mark costs time on the UI thread at every key, so only this many around the caret are made. */
    private static final int LIMIT = 200;

    private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(PLATFORM);
    private Map<Annotation, Position> marks = Map.of();
    private @Nullable IAnnotationModel marked;

    @Override
    protected ModelListener attach(ProjectionViewer viewer) {
        viewer.addPostSelectionChangedListener(event -> refresh(viewer));
        IEclipsePreferences.IPreferenceChangeListener toggled =
                event -> OpenModel.of(viewer).ifPresent(model -> model.later(() -> refresh(viewer)));
        preferences.addPreferenceChangeListener(toggled);
        viewer.getTextWidget().addDisposeListener(event -> {
            preferences.removePreferenceChangeListener(toggled);
            clear();
        });
        return new ModelListener() {
            @Override
            public void analysed(ModelAnalysis analysis) {
                refresh(viewer);
            }
        };
    }

    private void refresh(ProjectionViewer viewer) {
        OpenModel.of(viewer).flatMap(model -> model.current().ready()).ifPresent(analysis -> {
            int caret = viewer.getSelectedRange().x;
            show(viewer, preferences.getBoolean(SWITCH, true) ? analysis.occurrences(caret) : List.of(), caret);
        });
    }

    private void show(ProjectionViewer viewer, List<Highlight> occurrences, int caret) {
        Map<Annotation, Position> added = new HashMap<>();
        occurrences.stream()
                .map(Highlight::span)
                .sorted(Comparator.comparingInt(span -> Math.abs(span.offset() - caret)))
                .limit(LIMIT)
                .forEach(span ->
                        added.put(new Annotation(TYPE, false, null), new Position(span.offset(), span.length())));
        IAnnotationModel model = viewer.getAnnotationModel();
        if (model == marked
                && new HashSet<>(added.values()).equals(new HashSet<>(marks.values()))
                && marks.values().stream().noneMatch(Position::isDeleted)) {
            return;
        }
        clear();
        if (model instanceof IAnnotationModelExtension extension) {
            extension.replaceAnnotations(new Annotation[0], added);
            marked = model;
            marks = added;
        }
    }

    /** The annotation model is the document's, and may outlive this viewer. */
    private void clear() {
        if (marked instanceof IAnnotationModelExtension extension) {
            extension.replaceAnnotations(marks.keySet().toArray(new Annotation[0]), Map.of());
        }
        marks = Map.of();
    }
}
