package org.momip.language.ide.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.momip.language.Diagnostic;
import org.momip.language.Severity;
import org.momip.language.SourcePlace;
import org.momip.language.ide.internal.Edit;
import org.momip.language.ide.internal.Fold;
import org.momip.language.ide.internal.Hover;
import org.momip.language.ide.internal.NameKind;
import org.momip.language.ide.internal.OutlineItem;
import org.momip.language.ide.internal.Proposal;
import org.momip.language.ide.internal.QuickFix;
import org.momip.language.ide.internal.Snippet;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.services.ModelAnalysis;

/** Turns the services' records into the protocol's. */
final class ProtocolTypes {
    private ProtocolTypes() {}

    static Span span(Diagnostic diagnostic) {
        return new Span(diagnostic.place().offset(), diagnostic.place().length());
    }

    /** For a place in a text that is not at hand. A client cuts a range off at the end of its line. */
    static Range range(SourcePlace place) {
        return new Range(
                new Position(place.line() - 1, place.column() - 1),
                new Position(place.line() - 1, place.column() - 1 + place.length()));
    }

    static org.eclipse.lsp4j.Diagnostic diagnostic(Range range, Severity severity, String code, String message) {
        DiagnosticSeverity weight =
                switch (severity) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case NOTICE -> DiagnosticSeverity.Information;
                };
        return new org.eclipse.lsp4j.Diagnostic(range, message, weight, "momip", code);
    }

    static CompletionList completions(List<Proposal> proposals, LinePositions lines, boolean snippets) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setDetail(proposal.detail());
            item.setKind(completionKind(proposal.kind()));
            // Clients sort by this text, so all have the same length.
            item.setSortText(Integer.toString(1_000_000_000 + items.size()));
            Snippet snippet = proposal.snippet();
            boolean marked = snippets && !snippet.equals(Snippet.plain(snippet.text()));
            item.setInsertTextFormat(marked ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setTextEdit(Either.forLeft(new TextEdit(
                    lines.range(proposal.replaced()), marked ? ProtocolMarkup.snippet(snippet) : snippet.text())));
            items.add(item);
        }
        return new CompletionList(false, items);
    }

    private static CompletionItemKind completionKind(NameKind kind) {
        return switch (kind) {
            case SET -> CompletionItemKind.Enum;
            case PARAMETER -> CompletionItemKind.Constant;
            case VARIABLE, DEFINED_VARIABLE, OBJECTIVE, CONSTRAINT -> CompletionItemKind.Variable;
            case INDEX -> CompletionItemKind.EnumMember;
            case FUNCTION -> CompletionItemKind.Function;
            case KEYWORD -> CompletionItemKind.Keyword;
            case TABLE, TEMPLATE -> CompletionItemKind.Snippet;
        };
    }

    static org.eclipse.lsp4j.Hover hover(Hover hover, LinePositions lines, boolean markdown) {
        MarkupContent content = markdown
                ? new MarkupContent(MarkupKind.MARKDOWN, ProtocolMarkup.markdown(hover))
                : new MarkupContent(MarkupKind.PLAINTEXT, ProtocolMarkup.plain(hover));
        return new org.eclipse.lsp4j.Hover(content, lines.range(hover.span()));
    }

    static DocumentSymbol symbol(OutlineItem item, LinePositions lines) {
        SymbolKind kind =
                switch (item.kind()) {
                    case SET -> SymbolKind.Enum;
                    case PARAMETER -> SymbolKind.Constant;
                    case OBJECTIVE -> SymbolKind.Function;
                    case CONSTRAINT -> SymbolKind.Boolean;
                    case TABLE -> SymbolKind.Struct;
                    default -> SymbolKind.Variable;
                };
        return new DocumentSymbol(
                item.name(), kind, lines.range(item.span()), lines.range(item.nameSpan()), item.detail());
    }

    static FoldingRange fold(Fold fold, LinePositions lines) {
        Range range = lines.range(fold.span());
        FoldingRange folding =
                new FoldingRange(range.getStart().getLine(), range.getEnd().getLine());
        if (fold.comment()) {
            folding.setKind(FoldingRangeKind.Comment);
        }
        return folding;
    }

    /** The fixes of the diagnostics that touch the range of a request. */
    static List<Either<Command, CodeAction>> actions(
            ModelAnalysis analysis, LinePositions lines, CodeActionParams request) {
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        List<String> only = request.getContext().getOnly();
        if (only != null && !only.contains(CodeActionKind.QuickFix) && !only.contains(CodeActionKind.Empty)) {
            return actions;
        }
        Span asked = lines.span(request.getRange());
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            if (!span(diagnostic).touches(asked.offset())
                    && !asked.touches(span(diagnostic).offset())) {
                continue;
            }
            for (QuickFix fix : analysis.quickFixes(diagnostic)) {
                CodeAction action = new CodeAction(fix.label());
                action.setKind(CodeActionKind.QuickFix);
                action.setDiagnostics(List.of(diagnostic(
                        lines.range(span(diagnostic)),
                        diagnostic.severity(),
                        diagnostic.code().id(),
                        diagnostic.message())));
                Edit edit = new Edit(fix.replaced(), fix.snippet().text());
                action.setEdit(
                        new WorkspaceEdit(Map.of(request.getTextDocument().getUri(), lines.edits(List.of(edit)))));
                actions.add(Either.forRight(action));
            }
        }
        return actions;
    }
}
