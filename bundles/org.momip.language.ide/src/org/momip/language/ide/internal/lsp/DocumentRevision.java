package org.momip.language.ide.internal.lsp;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.momip.language.ide.internal.files.FileType;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.services.ModelAnalysis;

/** One version of an open document. It is analysed at most once, and not to the end if the next one replaces it. */
final class DocumentRevision {
    private final String uri;
    private final int version;
    private final LinePositions lines;
    private final AtomicBoolean started = new AtomicBoolean();
    private final CompletableFuture<ModelAnalysis> analysis = new CompletableFuture<>();

    DocumentRevision(String uri, int version, LinePositions lines) {
        this.uri = uri;
        this.version = version;
        this.lines = lines;
    }

    String uri() {
        return uri;
    }

    int version() {
        return version;
    }

    LinePositions lines() {
        return lines;
    }

    CompletableFuture<ModelAnalysis> analysis() {
        return analysis;
    }

    /** Its place on the disk, or else a bare name. */
    Path file() {
        return fileOf(uri);
    }

    static Path fileOf(String uri) {
        try {
            // The host localhost means this machine, as no host does, but Java takes it for another.
            return Path.of(URI.create(uri.replaceFirst("(?i)^file://localhost/", "file:///")))
                    .normalize();
        } catch (IllegalArgumentException | FileSystemNotFoundException noFile) {
            return Path.of(uri.endsWith(".dat") ? "untitled.dat" : "untitled.momip");
        }
    }

    /** A table is open only so that its models see the unsaved text. */
    boolean isTable() {
        return FileType.of(file()) == FileType.TABLE;
    }

    /** Costly on the first call. */
    void analyse(Supplier<WorkspaceSnapshot> surroundings) {
        if (analysis.isDone() || started.getAndSet(true)) {
            return;
        }
        try {
            analysis.complete(ModelAnalysis.of(file(), lines.text(), surroundings.get(), analysis::isDone));
        } catch (RuntimeException | Error fault) {
            analysis.completeExceptionally(fault);
        }
    }

    /** Stops the analysis, and refuses the requests that wait for it. */
    void outdate() {
        analysis.completeExceptionally(
                ResponseErrors.of(ResponseErrorCode.ContentModified, "the document has changed"));
    }
}
