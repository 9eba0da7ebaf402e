package org.momip.language.ide.internal.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The protocol's start and end, and the gate that keeps other messages out before the one and after the other. */
@NonNullByDefault({})
final class ServerLifecycle implements LanguageServer, WorkspaceService {
    private final OpenDocuments documents;
    private final DocumentRequests requests;
    private final Runnable onExit;
    private final Supplier<LanguageClient> client;
    private volatile boolean clientWatches;
    private volatile boolean initialized;
    private volatile boolean shutDown;
    private volatile boolean exited;
    private volatile MessageConsumer outgoing;

    ServerLifecycle(OpenDocuments documents, Supplier<LanguageClient> client, Runnable onExit) {
        this.client = client;
        this.documents = documents;
        this.requests = new DocumentRequests(documents);
        this.onExit = onExit;
    }

    boolean isShutDown() {
        return shutDown;
    }

    /** LSP4J passes both directions through here. Messages come in to the remote endpoint. */
    MessageConsumer gate(MessageConsumer next) {
        if (!(next instanceof RemoteEndpoint)) {
            outgoing = next;
            return next;
        }
        return new ReflectiveMessageValidator(message -> {
            boolean running = initialized && !shutDown;
            if (exited) {
                return;
            }
            if (message instanceof RequestMessage request
                    && ("initialize".equals(request.getMethod()) ? initialized : !running)) {
                refuse(request);
            } else if (running
                    || !(message instanceof NotificationMessage notice)
                    || "exit".equals(notice.getMethod())) {
                next.consume(message);
            }
        });
    }

    private void refuse(RequestMessage request) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(new ResponseError(
                initialized ? ResponseErrorCode.InvalidRequest : ResponseErrorCode.ServerNotInitialized,
                "the server is " + (shutDown ? "shut down" : initialized ? "already initialized" : "not initialized"),
                null));
        outgoing.consume(response);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams request) {
        initialized = true;
        clientWatches = Optional.ofNullable(request.getCapabilities())
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
        return CompletableFuture.completedFuture(
                new InitializeResult(requests.negotiate(request.getCapabilities()), new ServerInfo("momip")));
    }

    @Override
    public void initialized(InitializedParams notice) {
        if (clientWatches) {
            FileSystemWatcher watcher =
                    new FileSystemWatcher(Either.forLeft("**/*.{momip,mod,run,dat,csv,tsv,txt,xlsx,xlsm}"));
            client.get()
                    .registerCapability(new RegistrationParams(List.of(new Registration(
                            "files",
                            "workspace/didChangeWatchedFiles",
                            new DidChangeWatchedFilesRegistrationOptions(List.of(watcher))))));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        documents.closeAll();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exited = true;
        onExit.run();
    }

    @Override
    public void setTrace(SetTraceParams notice) {
        // The server keeps no trace.
    }

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams notice) {
        // The server reports no progress.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return requests;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams notice) {
        // The server has no settings.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams notice) {
        documents.review();
    }
}
