package org.momip.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.language.ide.internal.lsp.ServerSession;
import org.momip.solver.internal.text.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "lsp",
        description = "Serve an editor by the Language Server Protocol, on standard input and output.",
        exitCodeList = {
            ExitCode.SUCCESS + ":the editor asked for a shutdown",
            ExitCode.FAULT + ":it left without one",
            ExitCode.STOPPED + ":stopped by a signal"
        },
        footer = "")
final class LspCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Option(names = "--stdio", description = "Changes nothing; some editors always pass it.")
    boolean standardStreams;

    LspCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws InterruptedException {
        // One stray line from any library would break the protocol.
        System.setOut(System.err);
        logOnOneLine();
        CompletableFuture<Boolean> session = ServerSession.serve(System.in, new FileOutputStream(FileDescriptor.out));
        return AbandonableTask.run(session::join, invocation.signalled())
                .map(shutDown -> shutDown ? ExitCode.SUCCESS : ExitCode.FAULT)
                .orElse(ExitCode.STOPPED);
    }

    /** LSP4J logs a malformed message with a stack trace. */
    private void logOnOneLine() {
        Logger root = Logger.getLogger("");
        Arrays.stream(root.getHandlers()).forEach(root::removeHandler);
        root.addHandler(new Handler() {
            @Override
            public void publish(@Nullable LogRecord entry) {
                if (entry != null) {
                    String message = String.valueOf(entry.getMessage());
                    invocation
                            .err()
                            .println("momip: " + message.lines().findFirst().orElse(""));
                }
            }

            @Override
            public void flush() {
                invocation.err().flush();
            }

            @Override
            public void close() {
                flush();
            }
        });
    }
}
