package org.momip.language.ide.internal.services;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.momip.language.Diagnostic;
import org.momip.language.SourcePlace;
import org.momip.language.ide.internal.Edit;
import org.momip.language.ide.internal.FileChange;
import org.momip.language.ide.internal.Finding;
import org.momip.language.ide.internal.Highlight;
import org.momip.language.ide.internal.Hover;
import org.momip.language.ide.internal.OutlineItem;
import org.momip.language.ide.internal.QuickFix;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.files.AnalysisInputs;
import org.momip.language.ide.internal.files.FileVersion;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.tokens.Comments;
import org.momip.language.ide.internal.tokens.Offsets;
import org.momip.language.ide.internal.tokens.ScannedText;
import org.momip.language.ide.internal.tokens.StatementTokens;
import org.momip.language.internal.resource.MomipResource;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.SourceText;
import org.momip.model.DummyIndex;
import org.momip.model.SourceElement;
import org.momip.model.Symbol;

/**
 * All that is known about one text. Immutable and thread-safe. Any text is accepted, and any offset from 0 to its
 * length. A method that is not called costly takes time at most linear in the text, and may run on a UI thread.
 */
public final class ModelAnalysis {
    /** A hover must fit a screen. */
    private static final int LONGEST_QUOTATION = 600;

    private final PairedFiles files;
    private final FileNames names;
    private final AnalysisInputs inputs;
    private final List<Diagnostic> diagnostics;
    private final List<Finding> findings;
    private final Optional<HoverFacts> facts;

    private record Checked(List<Diagnostic> diagnostics, List<Path> read, Optional<HoverFacts> facts) {}

    private ModelAnalysis(Path file, WorkspaceSnapshot around, Cancellation cancellation) {
        Instant start = Instant.now();
        files = new PairedFiles(file, around, around.pairing(file), cancellation);
        Checked checked = check(cancellation);
        names = files.focus.names();
        diagnostics = checked.diagnostics().stream()
                .filter(diagnostic -> EditorFindings.fileOf(diagnostic).equals(file))
                .toList();
        EditorFindings shown = new EditorFindings(files);
        findings = files.pairing
                .map(pairing -> shown.of(pairing, checked.diagnostics()))
                .orElseGet(shown::withoutModel);
        facts = checked.facts();
        inputs = new AnalysisInputs(file, files.pairing, versions(checked.read(), start));
    }

    /**
     * Links, checks and expands a text with the files that it is paired with. Costly: never call it on a UI thread.
     *
     * @param file absolute and normalized; or, for a text that has no file, a bare name, which is paired with nothing
     * @param cancelled polled during this call only, which throws {@code CancellationException} once it is true
     */
    public static ModelAnalysis of(Path file, String text, WorkspaceSnapshot around, BooleanSupplier cancelled) {
        return new ModelAnalysis(file, around.with(file, text), new Cancellation(cancelled));
    }

    private Checked check(Cancellation cancellation) {
        Optional<Fault> refusal = files.refusal;
        try {
            if (files.model.isPresent()) {
                MomipResource.Outcome outcome = files.model.get().check(cancellation);
                return new Checked(
                        outcome.result().diagnostics(),
                        outcome.result().files(),
                        Optional.of(new HoverFacts(outcome.model().expansion())));
            }
        } catch (OutOfMemoryError e) {
            // All that the expansion has built is unreachable here, so there is room to go on.
            refusal = Optional.of(Limits.heapExceeded());
        }
        return new Checked(
                refusal
                        .map(fault -> new SourceText(
                                        files.pairing.orElseThrow().model().toString(), "")
                                .locate(fault))
                        .stream()
                        .toList(),
                List.of(),
                Optional.empty());
    }

    /** A table is known only once it has been read, so its time must tell whether it was written meanwhile. */
    private Map<Path, FileVersion> versions(List<Path> read, Instant start) {
        Map<Path, FileVersion> versions = new HashMap<>();
        Stream.concat(files.pairing.stream().flatMap(pairing -> pairing.files().stream()), read.stream())
                .forEach(file -> {
                    FileVersion version = files.around.version(file.normalize());
                    boolean meanwhile = version instanceof FileVersion.Saved saved
                            && saved.modified().isAfter(start)
                            && saved.modified().isBefore(Instant.now());
                    versions.put(file.normalize(), meanwhile ? new FileVersion.Unknown() : version);
                });
        versions.remove(files.focus.file);
        return versions;
    }

    public AnalysisInputs inputs() {
        return inputs;
    }

    /** What to show, in this file and, if it is the model of its pairing, in those that it reads. */
    public List<Finding> findings() {
        return findings;
    }

    /** The text that was analysed, with its tokens, proposals and folds. */
    public ModelText source() {
        return new ModelText(files.focus.file, files.focus.source(), () -> files.around);
    }

    /** What {@code momip check} reports in this file, in the order of the text. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Every name whose meaning is known, in the order of the text. */
    public List<Highlight> highlights() {
        return highlights(names.mentions().stream());
    }

    private static List<Highlight> highlights(Stream<Mention> mentions) {
        return mentions.flatMap(mention -> mention.highlight().stream()).toList();
    }

    /** Costly: ranges take time linear in the expanded problem. */
    public Optional<Hover> hover(int offset) {
        return names.mentionAt(offset).flatMap(mention -> mention.symbol().map(symbol -> hover(mention, symbol)));
    }

    private Hover hover(Mention mention, Symbol symbol) {
        ScannedText declaring = files.partOf(symbol).source();
        StatementTokens statement =
                declaring.statementAround(files.nameSpan(symbol).offset()).orElseThrow();
        boolean index = symbol instanceof DummyIndex;
        String written = index
                ? files.textOf((SourceElement) symbol.eContainer())
                : statement.span().in(declaring.text());
        return new Hover(
                mention.span(),
                Offsets.abridge(written, LONGEST_QUOTATION).lines().collect(Collectors.joining("\n")),
                index ? "" : Offsets.abridge(new Comments(declaring).of(statement), LONGEST_QUOTATION),
                facts.map(known -> known.of(symbol)).orElse(List.of()));
    }

    public List<OutlineItem> outline() {
        return Outline.of(files);
    }

    /** The declared name, which may be in another file, for a name that the offset touches. */
    public Optional<SourcePlace> declaration(int offset) {
        return names.symbolAt(offset).map(symbol -> {
            PairedFiles.Part part = files.partOf(symbol);
            Span name = files.nameSpan(symbol);
            return new SourceText(part.file.toString(), part.text()).place(name.offset(), name.length());
        });
    }

    /** The declaration and the uses of the name that the offset touches, in the order of the text. */
    public List<Highlight> occurrences(int offset) {
        return names.symbolAt(offset)
                .map(symbol -> highlights(names.mentions().stream().filter(mention -> mention.means(symbol))))
                .orElse(List.of());
    }

    /** The name that the offset touches, if it is one that the model declares. */
    public Optional<Span> renameTarget(int offset) {
        return names.mentionAt(offset)
                .filter(mention -> mention.symbol().isPresent())
                .map(Mention::span);
    }

    /** Why the name at the offset cannot get the new name, as a sentence; empty if it can. Costly. */
    public Optional<String> renameRefusal(int offset, String newName) {
        return names.symbolAt(offset)
                .map(symbol -> new Renaming(files, symbol, newName).refusal())
                .orElse(Optional.of("Only a name that the model declares can be renamed."));
    }

    /** The edits of a renaming, in each file that has the name; none if {@link #renameRefusal} has a reason. */
    public List<FileChange> rename(int offset, String newName) {
        return renameRefusal(offset, newName).isPresent()
                ? List.of()
                : new Renaming(files, names.symbolAt(offset).orElseThrow(), newName).changes();
    }

    /** Edits of white space alone. Only declarations without a syntax error are laid out. */
    public List<Edit> format() {
        return new Formatting(files.focus).edits();
    }

    /** The fixes for one of this analysis's diagnostics, the likeliest first. */
    public List<QuickFix> quickFixes(Diagnostic diagnostic) {
        return new QuickFixes(files).of(diagnostic);
    }
}
