package org.momip.ui.editor.internal.commands;

import java.util.Optional;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.ui.editor.internal.analysis.ModelListener;
import org.momip.ui.editor.internal.analysis.OpenModel;
import org.momip.ui.editor.internal.analysis.ReanalysisJob;
import org.momip.ui.editor.internal.analysis.TextRevision;
import org.momip.ui.editor.internal.analysis.ViewerFeature;
import org.momip.ui.editor.internal.assist.CompletionMode;
import org.momip.ui.editor.internal.assist.NameHover;
import org.momip.ui.editor.internal.presentation.PairingStatus;
import org.momip.ui.editor.internal.problems.RulerHover;

/** Gives the editor of a model its keys, its ruler action and its item in the status line. */
public final class EditorSetup extends ViewerFeature {
    private static final String CONTEXT = "org.momip.ui.editor.context";

    /** Empty until the editor is set up. */
    private Optional<PairingStatus> status = Optional.empty();

    /** The editor is not complete while its viewer is configured, so this waits for the first revision or focus. */
    @Override
    protected ModelListener attach(ProjectionViewer viewer) {
        viewer.getTextWidget().addListener(SWT.FocusIn, event -> {
            setUp(viewer);
            // Nothing tells of a change to a file outside the workspace.
            ReanalysisJob.request();
        });
        viewer.addTextInputListener(new RulerHover(viewer, new NameHover()));

        return new ModelListener() {
            @Override
            public void analysed(ModelAnalysis analysis) {
                status.ifPresent(shown -> shown.analysed(analysis.inputs()));
            }

            @Override
            public void revised(TextRevision revision) {
                setUp(viewer);
            }
        };
    }

    private void setUp(ProjectionViewer viewer) {
        if (status.isPresent()) {
            return;
        }
        editorOf(viewer).ifPresent(editor -> {
            status = Optional.of(PairingStatus.install(editor, viewer.getTextWidget()));
            OpenModel.of(viewer).flatMap(model -> model.current().ready()).ifPresent(analysis -> status.orElseThrow()
                    .analysed(analysis.inputs()));
            // The site's service keeps the context to the times when this editor is active.
            editor.getSite().getService(IContextService.class).activateContext(CONTEXT);
            editor.setAction(ITextEditorActionConstants.RULER_CLICK, new RulerClick(editor, viewer));
            CompletionMode.install(viewer);
        });
    }

    private static Optional<ITextEditor> editorOf(ITextViewer viewer) {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            for (IWorkbenchPage page : window.getPages()) {
                for (IEditorReference reference : page.getEditorReferences()) {
                    if (reference.getEditor(false) instanceof ITextEditor editor
                            && viewer.equals(editor.getAdapter(ITextViewer.class))) {
                        return Optional.of(editor);
                    }
                }
            }
        }
        return Optional.empty();
    }
}
