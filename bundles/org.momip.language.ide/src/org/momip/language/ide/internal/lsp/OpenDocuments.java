package org.momip.language.ide.internal.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.momip.language.Severity;
import org.momip.language.SourcePlace;
import org.momip.language.ide.internal.Finding;
import org.momip.language.ide.internal.FindingStore;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.files.FileType;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.language.ide.internal.services.ModelText;

/** The open documents: keeps their texts, analyses them once typing pauses, and publishes their diagnostics. */
final class OpenDocuments {
    /** Longer than the pause between two keys, and too short to be felt as a wait. */
    private static final long QUIET_MILLISECONDS = 200;

    private final Map<String, DocumentRevision> open = new HashMap<>();
    private final FindingStore<String> reports = new FindingStore<>();
    /** Grows as needed, so that a slow model delays no other. */
    private final ExecutorService workers;

    private final Supplier<LanguageClient> client;

    OpenDocuments(ExecutorService workers, Supplier<LanguageClient> client) {
        this.workers = workers;
        this.client = client;
    }

    synchronized void open(TextDocumentItem item) {
        replace(new DocumentRevision(item.getUri(), item.getVersion(), new LinePositions(item.getText())), 0);
        review();
    }

    synchronized void change(VersionedTextDocumentIdentifier document, List<TextDocumentContentChangeEvent> changes) {
        DocumentRevision old = open.get(document.getUri());
        if (old == null) {
            return;
        }
        LinePositions lines = old.lines();
        for (TextDocumentContentChangeEvent change : changes) {
            lines = lines.after(change);
        }
        int version = Objects.requireNonNullElse(document.getVersion(), old.version() + 1);
        replace(new DocumentRevision(old.uri(), version, lines), QUIET_MILLISECONDS);
        review();
    }

    synchronized void close(String uri) {
        DocumentRevision old = open.remove(uri);
        if (old != null) {
            old.outdate();
            reports.replace(uri, Map.of()).stream()
                    .filter(other -> analysed(other).isEmpty())
                    .forEach(this::publish);
            review();
        }
    }

    /** Call it when any file may have changed. Each document that rests on one that has is analysed again. */
    synchronized void review() {
        Executor soon = CompletableFuture.delayedExecutor(QUIET_MILLISECONDS, TimeUnit.MILLISECONDS, workers);
        for (DocumentRevision revision : open.values()) {
            revision.analysis()
                    .thenAcceptAsync(
                            analysis -> {
                                if (isLatest(revision) && !analysis.inputs().holds(surroundings())) {
                                    renew(revision);
                                }
                            },
                            soon);
        }
    }

    private synchronized boolean isLatest(DocumentRevision revision) {
        return open.get(revision.uri()) == revision;
    }

    private synchronized void renew(DocumentRevision revision) {
        if (isLatest(revision)) {
            replace(new DocumentRevision(revision.uri(), revision.version(), revision.lines()), 0);
        }
    }

    private synchronized WorkspaceSnapshot surroundings() {
        Map<Path, String> texts = new HashMap<>();
        open.values().stream()
                .filter(revision -> revision.file().isAbsolute())
                .forEach(revision -> texts.put(revision.file(), revision.lines().text()));
        return new WorkspaceSnapshot(texts, List.of());
    }

    /** A file that is open has the spelling that the client gave it. The asking document may have no file. */
    synchronized String uriOf(Path file, String asking) {

        return DocumentRevision.fileOf(asking).equals(file)
                ? asking
                : open.values().stream()
                        .filter(revision -> revision.file().equals(file))
                        .map(DocumentRevision::uri)
                        .findFirst()
                        .orElse(file.toUri().toString());
    }

    synchronized void closeAll() {
        open.values().forEach(DocumentRevision::outdate);
        open.clear();
    }

    private void replace(DocumentRevision revision, long delay) {
        DocumentRevision old = open.put(revision.uri(), revision);
        if (old != null) {
            old.outdate();
        }
        if (!revision.isTable()) {
            revision.analysis().whenComplete((analysis, fault) -> report(revision, analysis, fault));
            CompletableFuture.delayedExecutor(delay, TimeUnit.MILLISECONDS, workers)
                    .execute(() -> revision.analyse(this::surroundings));
        }
    }

    /** Under the lock, so that the diagnostics of an old revision never follow those of a newer one. */
    private synchronized void report(
            DocumentRevision revision, @Nullable ModelAnalysis analysis, @Nullable Throwable fault) {
        if (!isLatest(revision) || fault instanceof ResponseErrorException) {
            return;
        }
        if (analysis == null) {
            String message = "MOMIP could not analyse " + revision.uri() + ": " + fault;
            client.get().showMessage(new MessageParams(MessageType.Error, message));
            return;
        }
        Map<String, List<Finding>> findings = new HashMap<>();
        analysis.findings().stream()
                .collect(Collectors.groupingBy(Finding::file))
                .forEach((file, found) -> findings.put(uriOf(file, revision.uri()), found));
        analysis.inputs().description().ifPresent(description -> findings.computeIfAbsent(
                        revision.uri(), uri -> new ArrayList<>())
                .add(new Finding(
                        new SourcePlace(revision.file().toString(), 1, 1, 0, 0),
                        Severity.NOTICE,
                        "pairing",
                        description,
                        false)));
        for (String uri : reports.replace(revision.uri(), findings)) {
            if (uri.equals(revision.uri()) || analysed(uri).isEmpty()) {
                publish(uri);
            }
        }
    }

    /** The open document of that name, unless it is a table. */
    private Optional<DocumentRevision> analysed(String uri) {
        DocumentRevision revision = open.get(uri);
        return revision == null || revision.isTable() ? Optional.empty() : Optional.of(revision);
    }

    /** An open document shows its own analysis, and any other file what the open ones found in it. */
    private void publish(String uri) {
        Optional<DocumentRevision> own = analysed(uri);
        PublishDiagnosticsParams published = new PublishDiagnosticsParams(uri, new ArrayList<>());
        for (Finding finding : own.isPresent() ? reports.own(uri) : reports.all(uri)) {
            SourcePlace place = finding.place();
            Range range = own.isPresent()
                    ? own.get().lines().range(new Span(place.offset(), place.length()))
                    : ProtocolTypes.range(place);
            published
                    .getDiagnostics()
                    .add(ProtocolTypes.diagnostic(range, finding.severity(), finding.code(), finding.message()));
        }
        own.ifPresent(revision -> published.setVersion(revision.version()));
        client.get().publishDiagnostics(published);
    }

    /** Answers from the current text, without waiting for its analysis. */
    <T> CompletableFuture<T> fromText(TextDocumentIdentifier document, BiFunction<ModelText, LinePositions, T> answer) {
        return withRevision(
                document,
                revision -> CompletableFuture.supplyAsync(
                        () -> answer.apply(
                                ModelText.of(revision.file(), revision.lines().text(), this::surroundings),
                                revision.lines()),
                        workers));
    }

    /** Answers from the analysis of the current text, which starts at once. */
    <T> CompletableFuture<T> fromAnalysis(
            TextDocumentIdentifier document, BiFunction<ModelAnalysis, LinePositions, T> answer) {
        return withRevision(document, revision -> {
            workers.execute(() -> revision.analyse(this::surroundings));
            return revision.analysis().thenApplyAsync(analysis -> answer.apply(analysis, revision.lines()), workers);
        });
    }

    /**
     * A revision for one request. Its text is that of the disk, or of a document that spells the same file otherwise.
     */
    private Optional<DocumentRevision> unopened(String uri) {
        Path file = DocumentRevision.fileOf(uri);
        return Optional.of(file)
                .filter(path -> path.isAbsolute()
                        && (FileType.of(path) == FileType.MODEL || FileType.of(path) == FileType.DATA))
                .flatMap(surroundings()::read)
                .map(text -> new DocumentRevision(uri, 0, new LinePositions(text)));
    }

    private synchronized <T> CompletableFuture<T> withRevision(
            TextDocumentIdentifier document, Function<DocumentRevision, CompletableFuture<T>> answer) {
        Optional<DocumentRevision> revision = analysed(document.getUri()).or(() -> unopened(document.getUri()));
        return revision.isEmpty()
                ? ResponseErrors.answer(
                        ResponseErrorCode.InvalidParams,
                        document.getUri() + " is neither open nor a model or data file that can be read")
                : answer.apply(revision.get());
    }
}
