package org.momip.ui.editor.internal.assist;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.momip.language.ide.internal.Proposal;
import org.momip.language.ide.internal.Span;
import org.momip.ui.editor.internal.Icons;
import org.momip.ui.editor.internal.analysis.OpenModel;

/** Proposes what can be written at the caret. The Generic Editor calls it in the background. */
public final class CompletionProcessor implements IContentAssistProcessor {
    @Override
    @NonNullByDefault({})
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        List<Proposal> proposals = OpenModel.of(viewer)
                .filter(model -> !CompletionMode.holdsBack(viewer))
                .map(OpenModel::current)
                .filter(revision -> offset <= revision.text().length())
                .map(revision -> revision.source().proposals(offset))
                .orElse(List.of());
        return proposals.stream().map(Row::new).toArray(ICompletionProposal[]::new);
    }

    @Override
    @NonNullByDefault({})
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    @NonNullByDefault({})
    public char[] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    @NonNullByDefault({})
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    @NonNullByDefault({})
    public String getErrorMessage() {
        return null;
    }

    @Override
    @NonNullByDefault({})
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    private static final class Row extends SnippetProposal implements ICompletionProposalExtension6 {
        private final Proposal proposal;

        Row(Proposal proposal) {
            super(proposal.snippet());
            this.proposal = proposal;
        }

        /** The user may have typed on since the list was made. A space ends the word, and with it the list. */
        @Override
        Optional<Span> replaced(IDocument document, int caret) {
            Span typed = Span.between(proposal.replaced().offset(), caret);
            try {
                String word = document.get(typed.offset(), typed.length());
                boolean fits = !word.contains(" ") && proposal.label().regionMatches(true, 0, word, 0, word.length());
                return fits ? Optional.of(typed) : Optional.empty();
            } catch (BadLocationException e) {
                return Optional.empty();
            }
        }

        @Override
        public StyledString getStyledDisplayString() {
            StyledString label = new StyledString(proposal.label());
            return proposal.detail().isEmpty()
                    ? label
                    : label.append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
        }

        @Override
        public String getDisplayString() {
            return getStyledDisplayString().getString();
        }

        @Override
        public Image getImage() {
            return Icons.of(proposal.kind());
        }
    }
}
