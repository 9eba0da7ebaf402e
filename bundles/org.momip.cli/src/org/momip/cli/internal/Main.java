package org.momip.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.momip.solver.internal.text.ExitCode;

/** Ties the command to the process: its streams, its signals and its exit code. */
public final class Main {
    /** How long a signal waits for the result: enough to write millions of points, yet an end to any hang. */
    private static final long PATIENCE_SECONDS = 120;

    private Main() {}

    public static void main(String[] arguments) {
        long start = System.nanoTime();
        AtomicBoolean signalled = new AtomicBoolean();
        CompletableFuture<Integer> exitCode = new CompletableFuture<>();
        // The JVM runs this on Ctrl-C and SIGTERM, while other threads go on. Only halt can then choose the exit code.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            signalled.set(true);
            Runtime.getRuntime()
                    .halt(exitCode.completeOnTimeout(ExitCode.STOPPED, PATIENCE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }));
        Invocation invocation = new Invocation(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Boolean.getBoolean("momip.terminal"),
                start,
                signalled::get);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> FaultMessages.report(fault, invocation.err()));
        int code = ExitCode.FAULT;
        try {
            code = MomipCommand.run(invocation, arguments);
        } finally {
            exitCode.complete(code);
            System.exit(code);
        }
    }

    /** A print writer swallows the error of a closed pipe, as after {@code | head}. */
    private static PrintWriter writer(FileDescriptor descriptor) {
        Charset charset = Charset.forName(System.getProperty("native.encoding"));
        return new PrintWriter(new FileOutputStream(descriptor), true, charset);
    }
}
