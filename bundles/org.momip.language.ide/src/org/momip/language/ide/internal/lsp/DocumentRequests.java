package org.momip.language.ide.internal.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DeclarationParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.momip.language.ide.internal.services.ModelAnalysis;

/** The requests and notifications about one document. LSP4J has no null annotations, and answers "none" with null. */
@NonNullByDefault({})
final class DocumentRequests implements TextDocumentService {
    private final OpenDocuments documents;
    private volatile boolean snippets;
    private volatile boolean markdown;

    DocumentRequests(OpenDocuments documents) {
        this.documents = documents;
    }

    /** Notes what the client can do, and returns what this class can. */
    ServerCapabilities negotiate(ClientCapabilities offered) {
        Optional<TextDocumentClientCapabilities> client =
                Optional.ofNullable(offered).map(ClientCapabilities::getTextDocument);
        snippets = client.map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
        markdown = client.map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
                .isPresent();
        boolean prepares = client.map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
        ServerCapabilities server = new ServerCapabilities();
        server.setPositionEncoding(PositionEncodingKind.UTF16);
        server.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        server.setCompletionProvider(new CompletionOptions());
        server.setHoverProvider(true);
        server.setDefinitionProvider(true);
        server.setDeclarationProvider(true);
        server.setReferencesProvider(true);
        server.setDocumentHighlightProvider(true);
        server.setDocumentSymbolProvider(true);
        server.setRenameProvider(prepares ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        server.setDocumentFormattingProvider(true);
        server.setFoldingRangeProvider(true);
        server.setCodeActionProvider(true);
        server.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(SemanticColours.legend(), true));
        return server;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams notice) {
        documents.open(notice.getTextDocument());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams notice) {
        documents.change(notice.getTextDocument(), notice.getContentChanges());
    }

    @Override
    public void didClose(DidCloseTextDocumentParams notice) {
        documents.close(notice.getTextDocument().getUri());
    }

    @Override
    public void didSave(DidSaveTextDocumentParams notice) {
        documents.review();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams request) {
        return documents.fromText(
                request.getTextDocument(),
                (text, lines) -> Either.forRight(ProtocolTypes.completions(
                        text.proposals(lines.offset(request.getPosition())), lines, snippets)));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams request) {
        return documents.fromText(request.getTextDocument(), (text, lines) -> text.folds().stream()
                .map(fold -> ProtocolTypes.fold(fold, lines))
                .toList());
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams request) {
        return documents.fromAnalysis(
                request.getTextDocument(), (analysis, lines) -> hoverOrNull(analysis, lines, request.getPosition()));
    }

    private Hover hoverOrNull(ModelAnalysis analysis, LinePositions lines, Position position) {
        Optional<Hover> found =
                analysis.hover(lines.offset(position)).map(hover -> ProtocolTypes.hover(hover, lines, markdown));
        return found.isPresent() ? found.get() : null;
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams request) {
        return locate(request);
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> declaration(
            DeclarationParams request) {
        return locate(request);
    }

    private CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> locate(
            TextDocumentPositionParams request) {
        return documents.fromAnalysis(
                request.getTextDocument(),
                (analysis, lines) -> Either.forLeft(analysis.declaration(lines.offset(request.getPosition())).stream()
                        .map(place -> new Location(
                                documents.uriOf(
                                        Path.of(place.file()),
                                        request.getTextDocument().getUri()),
                                ProtocolTypes.range(place)))
                        .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams request) {
        return documents.fromAnalysis(
                request.getTextDocument(),
                (analysis, lines) -> analysis.occurrences(lines.offset(request.getPosition())).stream()
                        .filter(name ->
                                !name.declaration() || request.getContext().isIncludeDeclaration())
                        .map(name -> new Location(request.getTextDocument().getUri(), lines.range(name.span())))
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams request) {
        return documents.fromAnalysis(
                request.getTextDocument(),
                (analysis, lines) -> analysis.occurrences(lines.offset(request.getPosition())).stream()
                        .map(name -> new DocumentHighlight(
                                lines.range(name.span()),
                                name.declaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams request) {
        return documents.fromAnalysis(request.getTextDocument(), (analysis, lines) -> analysis.outline().stream()
                .map(item -> Either.<SymbolInformation, DocumentSymbol>forRight(ProtocolTypes.symbol(item, lines)))
                .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams request) {
        return documents
                .fromAnalysis(request.getTextDocument(), (analysis, lines) -> analysis.renameTarget(
                                lines.offset(request.getPosition()))
                        .map(lines::range)
                        .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst))
                .thenApply(answer -> answer.isPresent() ? answer.get() : null);
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams request) {
        return documents.fromAnalysis(request.getTextDocument(), (analysis, lines) -> {
            int offset = lines.offset(request.getPosition());
            Optional<String> refusal = analysis.renameRefusal(offset, request.getNewName());
            if (refusal.isPresent()) {
                throw ResponseErrors.of(ResponseErrorCode.RequestFailed, refusal.get());
            }
            Map<String, List<TextEdit>> edits = new HashMap<>();
            analysis.rename(offset, request.getNewName())
                    .forEach(change -> edits.put(
                            documents.uriOf(
                                    change.file(), request.getTextDocument().getUri()),
                            new LinePositions(change.text()).edits(change.edits())));
            return new WorkspaceEdit(edits);
        });
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams request) {
        return documents.fromAnalysis(request.getTextDocument(), (analysis, lines) -> lines.edits(analysis.format()));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams request) {
        return documents.fromAnalysis(
                request.getTextDocument(), (analysis, lines) -> ProtocolTypes.actions(analysis, lines, request));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams request) {
        return documents.fromAnalysis(request.getTextDocument(), SemanticColours::of);
    }
}
