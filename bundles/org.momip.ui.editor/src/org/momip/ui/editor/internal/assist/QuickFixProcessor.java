package org.momip.ui.editor.internal.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.momip.language.Diagnostic;
import org.momip.language.ide.internal.NameKind;
import org.momip.language.ide.internal.QuickFix;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.ui.editor.internal.Icons;
import org.momip.ui.editor.internal.analysis.OpenModel;
import org.momip.ui.editor.internal.analysis.TextRevision;
import org.momip.ui.editor.internal.problems.ProblemMarkers;

/** Offers the fixes for the problems on the caret's line, those at the caret first. */
public final class QuickFixProcessor implements IQuickAssistProcessor {
    @Override
    @NonNullByDefault({})
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Optional<OpenModel> model = OpenModel.of(context.getSourceViewer());
        if (model.isEmpty()) {
            return null;
        }
        TextRevision revision = model.get().current();
        int caret = context.getOffset();
        try {
            IRegion line = context.getSourceViewer().getDocument().getLineInformationOfOffset(caret);
            return revision.ask(analysis -> fixes(analysis, line, caret)).orElse(List.of()).stream()
                    .map(fix -> new Row(fix, revision))
                    .toArray(ICompletionProposal[]::new);
        } catch (BadLocationException e) {
            return null;
        }
    }

    /** The diagnostics that touch a line, those at the caret first. */
    public static List<Diagnostic> problemsOn(ModelAnalysis analysis, IRegion line, int caret) {
        return analysis.diagnostics().stream()
                .filter(problem -> ProblemMarkers.span(problem.place()).offset() <= line.getOffset() + line.getLength()
                        && ProblemMarkers.span(problem.place()).end() >= line.getOffset())
                .sorted(Comparator.comparing(
                        problem -> !ProblemMarkers.span(problem.place()).touches(caret)))
                .toList();
    }

    private static List<QuickFix> fixes(ModelAnalysis analysis, IRegion line, int caret) {
        return problemsOn(analysis, line, caret).stream()
                .flatMap(problem -> analysis.quickFixes(problem).stream())
                .distinct()
                .toList();
    }

    @Override
    @NonNullByDefault({})
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    @NonNullByDefault({})
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    @NonNullByDefault({})
    public String getErrorMessage() {
        return null;
    }

    private static final class Row extends SnippetProposal {
        private final QuickFix fix;
        private final TextRevision revision;

        Row(QuickFix fix, TextRevision revision) {
            super(fix.snippet());
            this.fix = fix;
            this.revision = revision;
        }

        @Override
        Optional<Span> replaced(IDocument document, int caret) {
            return revision.isCurrent() ? Optional.of(fix.replaced()) : Optional.empty();
        }

        @Override
        public String getDisplayString() {
            return fix.label();
        }

        @Override
        public Image getImage() {
            return Icons.of(NameKind.TEMPLATE);
        }
    }
}
