package org.momip.language.ide.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Serves one client over a pair of streams, on threads of its own that keep no process alive. */
public final class ServerSession {
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final ServerLifecycle lifecycle;
    private final Launcher<LanguageClient> launcher;

    private ServerSession(InputStream in, OutputStream out) {
        ExecutorService workers = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "MOMIP language server");
            thread.setDaemon(true);
            return thread;
        });
        OpenDocuments documents = new OpenDocuments(workers, this::client);
        lifecycle = new ServerLifecycle(documents, this::client, this::end);
        launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(lifecycle)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(workers)
                .wrapMessages(lifecycle::gate)
                .create();
        Future<?> listening = launcher.startListening();
        workers.execute(() -> await(listening));
        ended.thenRun(documents::closeAll);
    }

    /**
     * Starts to serve. The result comes with the client's "exit" or with the end of the input, and tells whether the
     * client asked for a shutdown before.
     */
    public static CompletableFuture<Boolean> serve(InputStream in, OutputStream out) {
        return new ServerSession(in, out).ended;
    }

    private void await(Future<?> listening) {
        try {
            listening.get();
            end();
        } catch (ExecutionException | InterruptedException fault) {
            ended.completeExceptionally(fault);
        }
    }

    private LanguageClient client() {
        return launcher.getRemoteProxy();
    }

    private void end() {
        ended.complete(lifecycle.isShutDown());
    }
}
