package org.momip.language.ide.internal.lsp;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An LSP4J client at the other end of a session's streams. */
final class Client implements AutoCloseable {
    static final TextDocumentIdentifier DOCUMENT = new TextDocumentIdentifier("untitled:model.momip");

    /** LSP4J finds the method by reflection. */
    public static final class Inbox {
        private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

        @JsonNotification("textDocument/publishDiagnostics")
        public void publish(PublishDiagnosticsParams diagnostics) {
            published.add(diagnostics);
        }
    }

    final CompletableFuture<Boolean> session;
    final LanguageServer server;
    private final Map<String, List<String>> shown = new HashMap<>();
    private final Inbox inbox = new Inbox();
    private final Pipe requests = Pipe.open();
    private final Pipe answers = Pipe.open();
    private final ExecutorService reader = Executors.newCachedThreadPool();

    Client() throws IOException {
        session = ServerSession.serve(
                Channels.newInputStream(requests.source()), Channels.newOutputStream(answers.sink()));
        Launcher<LanguageServer> launcher = new LSPLauncher.Builder<LanguageServer>()
                .setLocalService(inbox)
                .setRemoteInterface(LanguageServer.class)
                .setInput(Channels.newInputStream(answers.source()))
                .setOutput(Channels.newOutputStream(requests.sink()))
                .setExecutorService(reader)
                .create();
        launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    ServerCapabilities initialize(boolean rich) {
        TextDocumentClientCapabilities abilities = new TextDocumentClientCapabilities();
        abilities.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        abilities.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
        InitializeParams request = new InitializeParams();
        request.setCapabilities(new ClientCapabilities(null, rich ? abilities : null, null));
        ServerCapabilities capabilities = server.initialize(request).join().getCapabilities();
        server.initialized(new InitializedParams());
        return capabilities;
    }

    TextDocumentService open(String text) {
        TextDocumentService service = server.getTextDocumentService();
        service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(DOCUMENT.getUri(), "momip", 1, text)));
        return service;
    }

    void change(int version, Range range, String text) {
        server.getTextDocumentService()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(DOCUMENT.getUri(), version),
                        List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    /** Passes over those of earlier versions. Closing a document gives diagnostics without a version. */
    PublishDiagnosticsParams diagnostics(Integer version) throws InterruptedException {
        PublishDiagnosticsParams next;
        do {
            next = inbox.published.take();
        } while (!Objects.equals(version, next.getVersion()));
        return next;
    }

    /** Waits until the file's diagnostics are these, each as its line and code. */
    void await(Path file, String... expected) throws InterruptedException {
        String uri = file.toUri().toString();
        while (!List.of(expected).equals(shown.get(uri))) {
            PublishDiagnosticsParams next = inbox.published.poll(90, TimeUnit.SECONDS);
            assertNotNull(next, shown::toString);
            shown.put(
                    next.getUri(),
                    next.getDiagnostics().stream()
                            .map(found -> found.getRange().getStart().getLine() + " " + found.getSeverity() + " "
                                    + found.getCode().getLeft())
                            .toList());
        }
    }

    TextDocumentIdentifier open(Path file, String text) {
        String uri = file.toUri().toString();
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "momip", 1, text)));
        return new TextDocumentIdentifier(uri);
    }

    void hangUp() throws IOException {
        requests.sink().close();
    }

    @Override
    public void close() throws IOException {
        hangUp();
        session.join();
        answers.sink().close();
        reader.shutdown();
    }
}
