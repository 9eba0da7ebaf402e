package org.momip.language.ide.internal.services;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.language.Diagnostic;
import org.momip.language.LoadResult;
import org.momip.language.SourcePlace;
import org.momip.language.ide.internal.Basis;
import org.momip.language.ide.internal.Edit;
import org.momip.language.ide.internal.FileChange;
import org.momip.language.ide.internal.FileVersion;
import org.momip.language.ide.internal.Finding;
import org.momip.language.ide.internal.Highlight;
import org.momip.language.ide.internal.Hover;
import org.momip.language.ide.internal.Kind;
import org.momip.language.ide.internal.ModelAnalysis;
import org.momip.language.ide.internal.ModelText;
import org.momip.language.ide.internal.OutlineItem;
import org.momip.language.ide.internal.Pairing;
import org.momip.language.ide.internal.QuickFix;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.Surroundings;
import org.momip.language.internal.analysis.CheckedModel;
import org.momip.language.internal.syntax.ModelParser;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.LoadInputs;
import org.momip.language.internal.text.SourceText;
import org.momip.language.internal.text.UnreadableFileException;

/** A text after the same passes that the loader runs. Each service is a class of its own, which this one calls. */
public final class AnalysedText implements ModelAnalysis {
    /** A hover must fit a screen. */
    private static final int LONGEST_QUOTATION = 600;

    private final EditedText source;
    private final Names names;
    private final Basis basis;
    private final List<Diagnostic> diagnostics;
    private final List<Finding> findings;
    private final Optional<Facts> facts;
    /** Offsets within the statements that must not be formatted. */
    private final List<Integer> syntaxFaults = new ArrayList<>();

    private @Nullable Renaming renaming;

    private record Checked(List<Diagnostic> diagnostics, List<Path> files, Optional<Facts> facts) {}

    public AnalysedText(Path file, String text, Surroundings surroundings, BooleanSupplier cancelled) {
        Instant start = Instant.now();
        Cancellation cancellation = new Cancellation(cancelled);
        source = new EditedText(file, text, () -> surroundings, cancellation);
        names = source.setting().names();
        ParsedModel parsed = ModelParser.standalone().parse(text, names.source().startsWithData(), cancellation);
        // Both are needed: the list of faults has a limit, and a bad character does not break its statement.
        parsed.errors().faults().stream()
                .filter(fault -> names.source().sentenceAround(fault.offset()).isPresent())
                .forEach(fault -> syntaxFaults.add(fault.offset()));
        parsed.model().getStatements().stream()
                .filter(parsed.errors()::isBroken)
                .forEach(statement -> syntaxFaults.add(statement.getOffset()));
        Optional<Pairing> pairing = source.setting().pairing();
        Checked checked = pairing.isPresent()
                ? check(pairing.get(), parsed, cancellation)
                : new Checked(List.of(), List.of(), Optional.empty());
        diagnostics = checked.diagnostics().stream()
                .filter(diagnostic -> Findings.fileOf(diagnostic).equals(file))
                .toList();
        findings = pairing.isPresent()
                ? new Findings(names).of(pairing.get(), checked.diagnostics())
                : new Findings(names).withoutModel();
        facts = checked.facts();
        basis = new Basis(file, pairing, versions(checked.files(), start));
    }

    private Checked check(Pairing pairing, ParsedModel own, Cancellation cancellation) {
        LoadInputs inputs = new LoadInputs(
                List.of(), pairing.data(), source.setting().around().texts());
        String name = pairing.model().toString();
        Fault refusal;
        try {
            ParsedModel parsed = pairing.model().equals(names.file())
                    ? own
                    : ModelParser.standalone().parse(inputs.read(pairing.model()), cancellation);
            CheckedModel model = CheckedModel.of(name, parsed, inputs, cancellation);
            LoadResult result = model.lastPass().run(cancellation);
            List<Path> files = Stream.concat(pairing.files().stream(), result.files().stream())
                    .toList();
            return new Checked(result.diagnostics(), files, Optional.of(new Facts(model)));
        } catch (UnreadableFileException e) {
            refusal = e.fault();
        } catch (OutOfMemoryError e) {
            // All that the expansion has built is unreachable here, so there is room to go on.
            refusal = Limits.heapExceeded();
        }
        return new Checked(List.of(new SourceText(name, "").locate(refusal)), pairing.files(), Optional.empty());
    }

    /** A table is known only once it has been read, so its time must tell whether it was written meanwhile. */
    private Map<Path, FileVersion> versions(List<Path> files, Instant start) {
        Map<Path, FileVersion> versions = new HashMap<>();
        for (Path file : files) {
            FileVersion version = source.setting().around().version(file.normalize());
            boolean meanwhile = version instanceof FileVersion.Saved saved
                    && saved.modified().isAfter(start)
                    && saved.modified().isBefore(Instant.now());
            versions.put(file.normalize(), meanwhile ? new FileVersion.Unknown() : version);
        }
        versions.remove(names.file());
        return versions;
    }

    @Override
    public Basis basis() {
        return basis;
    }

    @Override
    public List<Finding> findings() {
        return findings;
    }

    @Override
    public ModelText source() {
        return source;
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public List<Highlight> highlights() {
        return highlights(names.mentions().stream());
    }

    private static List<Highlight> highlights(Stream<Mention> mentions) {
        return mentions.flatMap(mention -> mention.highlight().stream()).toList();
    }

    @Override
    public Optional<Hover> hover(int offset) {
        return names.mentionAt(offset).flatMap(mention -> mention.symbol().map(symbol -> hover(mention, symbol)));
    }

    private Hover hover(Mention mention, Symbol symbol) {
        Unit.Part part = names.unit().partOf(symbol);
        ScannedText declaring = part.source();
        String written = Offsets.abridge(symbol.definition().in(declaring.text()), LONGEST_QUOTATION);
        String comment = symbol.kind() == Kind.INDEX ? "" : new Comments(declaring).of(symbol.sentence());

        return new Hover(
                mention.span(),
                written.lines().collect(Collectors.joining("\n")),
                Offsets.abridge(comment, LONGEST_QUOTATION),
                facts.map(known -> known.of(symbol, part.file())).orElse(List.of()));
    }

    @Override
    public List<OutlineItem> outline() {
        return Outline.of(names);
    }

    @Override
    public Optional<SourcePlace> declaration(int offset) {
        return names.symbolAt(offset).map(symbol -> {
            Unit.Part part = names.unit().partOf(symbol);
            return new SourceText(part.file().toString(), part.source().text())
                    .place(symbol.span().offset(), symbol.span().length());
        });
    }

    @Override
    public List<Highlight> occurrences(int offset) {
        return names.symbolAt(offset)
                .map(symbol -> highlights(names.mentions().stream().filter(mention -> mention.means(symbol))))
                .orElse(List.of());
    }

    @Override
    public Optional<Span> renameTarget(int offset) {
        return names.mentionAt(offset)
                .filter(mention -> mention.symbol().isPresent())
                .map(Mention::span);
    }

    @Override
    public Optional<String> renameRefusal(int offset, String newName) {
        Optional<Symbol> symbol = names.symbolAt(offset);
        return symbol.isPresent()
                ? renaming().refusal(symbol.get(), newName)
                : Optional.of("Only a name that the model declares can be renamed.");
    }

    @Override
    public List<FileChange> rename(int offset, String newName) {
        return renameRefusal(offset, newName).isPresent()
                ? List.of()
                : renaming().changes(names.symbolAt(offset).orElseThrow(), newName);
    }

    private synchronized Renaming renaming() {
        Renaming known = renaming;
        if (known == null) {
            known = new Renaming(source.setting());
            renaming = known;
        }
        return known;
    }

    @Override
    public List<Edit> format() {
        return new Formatting(names.source(), syntaxFaults).edits();
    }

    @Override
    public List<QuickFix> quickFixes(Diagnostic diagnostic) {
        return new QuickFixes(names).of(diagnostic);
    }
}
