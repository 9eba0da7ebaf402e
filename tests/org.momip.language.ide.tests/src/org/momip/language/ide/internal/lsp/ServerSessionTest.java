package org.momip.language.ide.internal.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.momip.language.ide.internal.lsp.Client.DOCUMENT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;

class ServerSessionTest {
    private Client client;

    @BeforeEach
    void connect() throws IOException {
        client = new Client();
    }

    @AfterEach
    void disconnect() throws IOException {
        client.close();
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }

    private static void assertRefused(ResponseErrorCode code, CompletableFuture<?> answer) {
        Throwable cause = assertThrows(CompletionException.class, answer::join).getCause();
        assertEquals(
                code.getValue(),
                ((ResponseErrorException) cause).getResponseError().getCode());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void followsEditsInUtf16WithAnyLineEnd(String lineEnd) throws InterruptedException {
        client.initialize(true);
        TextDocumentService service =
                client.open("var width binary;" + lineEnd + "/*😀*/ minimize f: widht;" + lineEnd);
        Diagnostic fault = client.diagnostics(1).getDiagnostics().get(0);
        assertEquals(range(1, 19, 24), fault.getRange());
        assertEquals("unknown-name", fault.getCode().getLeft());

        TextEdit fix = service.codeAction(
                        new CodeActionParams(DOCUMENT, range(1, 20, 20), new CodeActionContext(List.of(fault))))
                .join()
                .get(0)
                .getRight()
                .getEdit()
                .getChanges()
                .get(DOCUMENT.getUri())
                .get(0);
        assertEquals(new TextEdit(range(1, 19, 24), "width"), fix);
        client.change(2, fix.getRange(), fix.getNewText());
        client.change(3, range(0, 999, 999), " # beyond the line's end");
        assertEquals(List.of(), client.diagnostics(3).getDiagnostics());
        service.didClose(new DidCloseTextDocumentParams(DOCUMENT));
        assertEquals(List.of(), client.diagnostics(null).getDiagnostics());
        assertRefused(ResponseErrorCode.InvalidParams, service.hover(new HoverParams(DOCUMENT, new Position(0, 0))));
    }

    @Test
    void navigatesRenamesAndFormats() {
        client.initialize(true);
        TextDocumentService service = client.open("var  x binary;\nminimize f:\n    x;\n");
        Position use = new Position(2, 4);
        List<Location> declared = List.of(new Location(DOCUMENT.getUri(), range(0, 5, 6)));
        assertEquals(
                declared,
                service.definition(new DefinitionParams(DOCUMENT, use)).join().getLeft());
        assertEquals(
                List.of(new Location(DOCUMENT.getUri(), range(2, 4, 5))),
                service.references(new ReferenceParams(DOCUMENT, use, new ReferenceContext(false)))
                        .join());
        assertEquals(
                2,
                service.documentHighlight(new DocumentHighlightParams(DOCUMENT, use))
                        .join()
                        .size());
        assertEquals(
                "f",
                service.documentSymbol(new DocumentSymbolParams(DOCUMENT))
                        .join()
                        .get(1)
                        .getRight()
                        .getName());
        assertEquals(
                List.of(new FoldingRange(1, 2)),
                service.foldingRange(new FoldingRangeRequestParams(DOCUMENT)).join());
        assertEquals(
                range(2, 4, 5),
                service.prepareRename(new PrepareRenameParams(DOCUMENT, use))
                        .join()
                        .getFirst());
        assertEquals(
                List.of(new TextEdit(range(0, 5, 6), "y"), new TextEdit(range(2, 4, 5), "y")),
                service.rename(new RenameParams(DOCUMENT, use, "y"))
                        .join()
                        .getChanges()
                        .get(DOCUMENT.getUri()));
        assertRefused(ResponseErrorCode.RequestFailed, service.rename(new RenameParams(DOCUMENT, use, "f")));
        assertEquals(
                List.of(new TextEdit(range(0, 3, 5), " ")),
                service.formatting(new DocumentFormattingParams(DOCUMENT, new FormattingOptions(4, true)))
                        .join());
        assertNull(service.hover(new HoverParams(DOCUMENT, new Position(0, 1))).join());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void usesOnlyTheMarkupThatTheClientKnows(boolean rich) {
        client.initialize(rich);
        TextDocumentService service = client.open("param p '```' := 1; # <b>*[a](b)\nc: su");
        assertEquals(
                rich
                        ? "````momip\nparam p '```' := 1;\n````\n\n\\<b\\>\\*[a]\\(b\\)\n\nValue 1"
                        : "param p '```' := 1;\n\n<b>*[a](b)\n\nValue 1",
                service.hover(new HoverParams(DOCUMENT, new Position(0, 6)))
                        .join()
                        .getContents()
                        .getRight()
                        .getValue());
        CompletionItem sum = service.completion(new CompletionParams(DOCUMENT, new Position(1, 5)))
                .join()
                .getRight()
                .getItems()
                .get(0);
        assertEquals(
                new TextEdit(range(1, 3, 5), rich ? "sum {${1:i} in ${2:SET}\\} ${3:TERM}$0" : "sum {i in SET} TERM"),
                sum.getTextEdit().getLeft());
    }

    @Test
    void coloursLineByLine() {
        List<String> types =
                client.initialize(true).getSemanticTokensProvider().getLegend().getTokenTypes();
        int comment = types.indexOf("comment");
        assertEquals(
                Stream.of(
                                List.of(0, 0, 4, comment, 0),
                                List.of(1, 0, 2, comment, 0),
                                List.of(0, 3, 3, types.indexOf("keyword"), 0),
                                List.of(0, 4, 1, types.indexOf("variable"), 1))
                        .flatMap(List::stream)
                        .toList(),
                client.open("/* a\r\n*/ var x")
                        .semanticTokensFull(new SemanticTokensParams(DOCUMENT))
                        .join()
                        .getData());
    }

    @Test
    void anOutdatedRevisionRefusesThoseWhoWait() {
        DocumentRevision revision = new DocumentRevision(DOCUMENT.getUri(), 1, new LinePositions("var x;"));
        revision.outdate();
        revision.analyse(WorkspaceSnapshot::saved);
        assertRefused(ResponseErrorCode.ContentModified, revision.analysis());
    }

    @Test
    void servesOnlyBetweenInitializeAndShutdown() {
        HoverParams request = new HoverParams(DOCUMENT, new Position(0, 0));
        assertRefused(
                ResponseErrorCode.ServerNotInitialized, client.open("var x;").hover(request));
        client.initialize(false);
        client.server.shutdown().join();
        assertRefused(ResponseErrorCode.InvalidRequest, client.open("var x;").hover(request));
        client.server.exit();
        assertTrue(client.session.join());
    }

    @Test
    void anExitWithoutShutdownIsUnclean() {
        client.initialize(false);
        client.server.exit();
        assertFalse(client.session.join());
    }

    @Test
    void theEndOfTheInputEndsTheSession() throws IOException {
        client.hangUp();
        assertFalse(client.session.join());
    }

    @Test
    void followsDataFilesAndTables(@TempDir Path folder) throws Exception {
        String text = "set S; param p {S}; param n;\ntable t IN 'CSV' 't.csv': S <- [k], p;\n"
                + "minimize f: n + sum {i in S} p[i];";
        Path model = Files.writeString(folder.resolve("m.mod"), text);
        Path data = Files.writeString(folder.resolve("m.dat"), "param n := 1;");
        Path table = folder.resolve("t.csv");
        client.initialize(true);
        TextDocumentIdentifier document = client.open(model, text);
        client.await(model, "1 Error unreadable-file", "0 Information pairing");

        Files.writeString(table, "k,p\na,\n");
        client.server
                .getWorkspaceService()
                .didChangeWatchedFiles(new DidChangeWatchedFilesParams(
                        List.of(new FileEvent(table.toUri().toString(), FileChangeType.Created))));
        client.await(table, "1 Error empty-cell");
        client.await(model, "1 Error error-elsewhere", "0 Information pairing");
        client.open(table, "k,p\na,1\n");
        client.await(table);

        TextDocumentIdentifier values = client.open(data, "\nparam n := many;");
        client.await(data, "1 Error bad-data", "0 Information pairing");
        client.await(model, "0 Error error-elsewhere", "0 Information pairing");
        TextDocumentService service = client.server.getTextDocumentService();
        assertEquals(
                List.of(new Location(document.getUri(), range(0, 26, 27))),
                service.definition(new DefinitionParams(values, new Position(1, 6)))
                        .join()
                        .getLeft());
        assertEquals(
                List.of(new TextEdit(range(1, 6, 7), "m")),
                service.rename(new RenameParams(document, new Position(0, 26), "m"))
                        .join()
                        .getChanges()
                        .get(values.getUri()));
        service.didClose(new DidCloseTextDocumentParams(values));
        client.await(data);
        client.await(model, "0 Information pairing");
    }

    @Test
    void answersForAFileThatIsNotOpenUnderTheHostLocalhost(@TempDir Path folder) throws IOException {
        client.initialize(true);
        Files.writeString(folder.resolve("part.mod"), "var x binary;");
        String uri = Files.writeString(folder.resolve("a b.momip"), "include part.mod;\nminimize f: x;")
                .toUri()
                .toString()
                .replace("file://", "file://localhost");
        assertEquals(
                List.of(new Location(folder.resolve("part.mod").toUri().toString(), range(0, 4, 5))),
                client.open("")
                        .definition(new DefinitionParams(new TextDocumentIdentifier(uri), new Position(1, 12)))
                        .join()
                        .getLeft());
    }
}
