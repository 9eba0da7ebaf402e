package org.momip.ui.editor.internal.commands;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.momip.language.Diagnostic;
import org.momip.language.ide.internal.Span;
import org.momip.ui.editor.internal.analysis.OpenModel;
import org.momip.ui.editor.internal.assist.QuickFixProcessor;
import org.momip.ui.editor.internal.problems.ProblemMarkers;

/** A click on a problem in the ruler selects its text and opens its fixes. */
final class RulerClick extends Action {
    private final ITextEditor editor;
    private final ProjectionViewer viewer;

    RulerClick(ITextEditor editor, ProjectionViewer viewer) {
        this.editor = editor;
        this.viewer = viewer;
    }

    @Override
    public void run() {
        int number = editor.getAdapter(IVerticalRulerInfo.class).getLineOfLastMouseButtonActivity();
        IRegion line;
        try {
            line = viewer.getDocument().getLineInformation(number);
        } catch (BadLocationException e) {
            // The click was below the last line.
            return;
        }
        OpenModel.of(viewer).flatMap(model -> model.current().ready()).ifPresent(analysis -> {
            List<Diagnostic> problems = QuickFixProcessor.problemsOn(analysis, line, line.getOffset());
            if (!problems.isEmpty()) {
                Span span = ProblemMarkers.span(problems.get(0).place());
                editor.selectAndReveal(span.offset(), span.length());
                editor.setFocus();
                if (problems.stream().anyMatch(problem -> !analysis.quickFixes(problem)
                                .isEmpty())
                        && viewer.canDoOperation(ISourceViewer.QUICK_ASSIST)) {
                    viewer.doOperation(ISourceViewer.QUICK_ASSIST);
                }
            }
        });
    }
}
