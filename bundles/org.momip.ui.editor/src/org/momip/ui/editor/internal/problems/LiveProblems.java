package org.momip.ui.editor.internal.problems;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.momip.language.ide.internal.Finding;
import org.momip.language.ide.internal.Span;
import org.momip.ui.editor.internal.HoverHtml;
import org.momip.ui.editor.internal.files.OpenFiles;

/** Shows the diagnostics of an open document: as markers, or as annotations for a file outside the workspace. */
public final class LiveProblems {
    private static final Path NO_FILE = Path.of("untitled.momip");

    static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

    static final String INFO = "org.eclipse.ui.workbench.texteditor.info";

    private final Path path;
    private final IAnnotationModelListener bulbs = LiveProblems::setBulbs;
    private final @Nullable IFile file;
    private final @Nullable IAnnotationModel annotations;
    private Annotation[] shown = {};

    public LiveProblems(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        IPath location = buffer == null ? null : buffer.getLocation();
        path = buffer == null ? NO_FILE : OpenFiles.path(buffer).orElse(NO_FILE);
        annotations = buffer == null ? null : buffer.getAnnotationModel();
        IFile inWorkspace = location != null && annotations instanceof ResourceMarkerAnnotationModel
                ? FileBuffers.getWorkspaceFileAtLocation(location)
                : null;
        file = inWorkspace;
        if (inWorkspace != null) {
            ProblemMarkers.opened(inWorkspace);
        }
        if (annotations != null) {
            annotations.addAnnotationModelListener(bulbs);
        }
    }

    /** The Generic Editor would draw a bulb on every marker, also on a conflict, for which there is no fix. */
    @NonNullByDefault({})
    private static void setBulbs(IAnnotationModel model) {
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation instanceof MarkerAnnotation marked
                    && String.valueOf(MarkerUtilities.getMarkerType(marked.getMarker()))
                            .startsWith("org.momip.")) {
                marked.setQuickFixable(marked.getMarker().getAttribute(ProblemMarkers.FIXABLE, false));
            }
        });
    }

    public static boolean isProblem(Annotation annotation) {
        return annotation instanceof MarkerAnnotation
                || List.of(ERROR, WARNING, INFO).contains(annotation.getType());
    }

    public Path path() {
        return path;
    }

    /** Waits for the workspace, so it is not for the UI thread. */
    public void mark(List<Finding> findings, BooleanSupplier current) {
        if (file != null) {
            ProblemMarkers.showEdited(file, path, findings, current);
        }
    }

    /** UI thread only. */
    public void annotate(List<Finding> findings) {
        if (file == null && annotations instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> added = new HashMap<>();
            for (Finding finding : ProblemMarkers.shown(
                    findings.stream().filter(found -> found.file().equals(path)).toList())) {
                String type =
                        switch (finding.severity()) {
                            case ERROR -> ERROR;
                            case WARNING -> WARNING;
                            case NOTICE -> INFO;
                        };
                Span span = ProblemMarkers.span(finding.place());
                added.put(
                        new Annotation(type, false, HoverHtml.escape(finding.message())),
                        new Position(span.offset(), span.length()));
            }
            model.replaceAnnotations(shown, added);
            shown = added.keySet().toArray(new Annotation[0]);
        }
    }

    public void close() {
        annotate(List.of());
        if (annotations != null) {
            annotations.removeAnnotationModelListener(bulbs);
        }
        if (file != null) {
            ProblemMarkers.closed(file);
        }
    }
}
