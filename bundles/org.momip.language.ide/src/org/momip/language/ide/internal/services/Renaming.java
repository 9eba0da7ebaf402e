package org.momip.language.ide.internal.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.momip.language.ide.internal.Edit;
import org.momip.language.ide.internal.FileChange;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.files.FileSummary;
import org.momip.language.ide.internal.files.FileType;
import org.momip.language.ide.internal.files.Pairings;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.tokens.Offsets;
import org.momip.language.ide.internal.tokens.ScannedText;
import org.momip.language.ide.internal.tokens.StatementTokens;
import org.momip.language.internal.scoping.ScopeRules;
import org.momip.language.internal.syntax.Lexeme;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.validation.CallCheck;
import org.momip.model.Declaration;
import org.momip.model.DummyIndex;
import org.momip.model.SourceElement;
import org.momip.model.Symbol;
import org.momip.model.TableColumn;
import org.momip.model.TableKey;

/** Renames a symbol in all files of its pairing, if they then mean the same. That is tested by linking them again. */
final class Renaming {
    private static final String AS_KEYWORD = "would be read as a keyword where the name stands";

    private final PairedFiles files;
    private final Symbol symbol;
    private final String newName;

    /** A file that is read twice is changed once. */
    private final List<PairedFiles.Part> parts;

    Renaming(PairedFiles files, Symbol symbol, String newName) {
        this.files = files;
        this.symbol = symbol;
        this.newName = newName;
        this.parts = files.parts.stream()
                .map(part -> files.part(part.file).orElseThrow())
                .distinct()
                .toList();
    }

    List<FileChange> changes() {
        List<FileChange> changes = new ArrayList<>();
        for (PairedFiles.Part part : parts) {
            List<Edit> edits = uses(part)
                    .flatMap(use -> Stream.concat(Stream.of(new Edit(use.span(), newName)), header(part, use).stream()))
                    .sorted(Comparator.comparingInt(edit -> edit.span().offset()))
                    .toList();
            if (!edits.isEmpty()) {
                changes.add(new FileChange(part.file, part.text(), edits));
            }
        }
        return changes;
    }

    private Stream<Mention> uses(PairedFiles.Part part) {
        return part.names().mentions().stream().filter(mention -> mention.means(symbol));
    }

    /** A key or a parameter without a header finds its column by its name, and the CSV file keeps the old one. */
    private Optional<Edit> header(PairedFiles.Part part, Mention use) {
        EObject user = use.element().eContainer();
        if (newName.equals(use.name())
                || !(user instanceof TableKey
                        || user instanceof TableColumn column && column.getTarget() == use.element())) {
            return Optional.empty();
        }
        int end = part.span((SourceElement) use.element()).end();
        StatementTokens table = part.source().statementFrom(end - 1).orElseThrow();
        return table.at(table.positionAt(end - 1) + 1).is("~")
                ? Optional.empty()
                : Optional.of(new Edit(new Span(end, 0), " ~ " + use.name()));
    }

    Optional<String> refusal() {
        if (Lexeme.isReserved(newName)) {
            return Optional.of(advise("is a reserved word"));
        } else if (!Lexeme.isName(newName)) {
            return Optional.of("A name has letters, digits and '_', and does not start with a digit.");
        } else if (newName.equals(symbol.getName())) {
            return Optional.empty();
        }
        return ambiguity()
                .or(() -> outsider()
                        .map(file -> "'" + symbol.getName() + "' is also used in " + file.getFileName()
                                + ", which is not checked with this file; rename it by hand."))
                .or(() -> clash().map(this::advise));
    }

    private Optional<String> ambiguity() {
        return parts.stream()
                .flatMap(part -> part.names().mentions().stream()
                        .filter(mention -> mention.guessed().contains(symbol))
                        .map(mention -> "The statement on " + line(part, mention)
                                + " cannot be read in full, so it is not clear what '" + mention.name()
                                + "' means there; correct it first."))
                .findFirst();
    }

    /** A file that has the name from one of ours and would not be changed: other data for the model, or a script. */
    private Optional<Path> outsider() {
        Path folder = files.partOf(symbol).file.getParent();
        if (symbol instanceof DummyIndex || folder == null) {
            return Optional.empty();
        }
        WorkspaceSnapshot around = files.around;
        List<Path> changed = changes().stream().map(FileChange::file).toList();
        Pairings pairings = new Pairings(around);
        return Stream.of(
                        around.in(folder, FileType.DATA),
                        around.in(folder, FileType.MODEL),
                        around.configured().stream()
                                .flatMap(pairing -> pairing.files().stream())
                                .toList())
                .flatMap(List::stream)
                .filter(file -> files.part(file).isEmpty())
                .filter(file -> pairings.of(file).stream()
                        .flatMap(pairing -> pairing.files().stream())
                        .flatMap(start -> pairings.reach(start).stream())
                        .anyMatch(changed::contains))
                .filter(file -> around.read(file)
                        .filter(text -> text.contains(symbol.getName())
                                && FileSummary.of(file, text).mentioned().contains(symbol.getName()))
                        .isPresent())
                .findFirst();
    }

    private Optional<String> clash() {
        WorkspaceSnapshot renamed = files.around;
        for (PairedFiles.Part part : parts) {
            List<Edit> edits =
                    uses(part).map(use -> new Edit(use.span(), newName)).toList();
            String text = Edit.apply(part.text(), edits);
            renamed = renamed.with(part.file, text);
            if (!edits.isEmpty()
                    && !shape(new ScannedText(text, part.source().startsWithData()))
                            .equals(shape(part.source()))) {
                return Optional.of(AS_KEYWORD);
            }
        }
        // A word that no name, function or table's direction spells can change the meaning of nothing.
        boolean known = CallCheck.functions().contains(newName)
                || Set.of("IN", "OUT", "INOUT").contains(newName)
                || parts.stream().anyMatch(part -> part.names().mentions().stream()
                        .anyMatch(mention -> mention.name().equals(newName)));
        return known
                ? changeOfMeaning(new PairedFiles(files.focus.file, renamed, files.pairing, Cancellation.never()))
                : Optional.empty();
    }

    private Optional<String> changeOfMeaning(PairedFiles relinked) {
        Optional<String> changed = Optional.empty();
        for (PairedFiles.Part part : parts) {
            List<Mention> before = part.names().mentions();
            List<Mention> after = relinked.part(part.file).orElseThrow().names().mentions();
            if (before.size() != after.size()) {
                return Optional.of(AS_KEYWORD);
            }
            for (int i = 0; i < before.size(); i++) {
                Mention old = before.get(i);
                if (old.declares()
                        && old.name().equals(newName)
                        && (!after.get(i).declares()
                                || areRivals(relinked, after.get(i).symbol().orElseThrow()))) {
                    return Optional.of("is already declared on " + line(part, old));
                } else if (changed.isEmpty()
                        && !place(files, old.symbol())
                                .equals(place(relinked, after.get(i).symbol()))) {
                    changed = Optional.of("would change the meaning of '" + old.name() + "' on " + line(part, old));
                }
            }
        }
        return changed;
    }

    /** Whether the renamed symbol and another of the new name would exclude each other. */
    private boolean areRivals(PairedFiles relinked, Symbol other) {
        Place own = place(files, Optional.of(symbol)).orElseThrow();
        PairedFiles.Part part = relinked.part(own.file()).orElseThrow();
        Optional<Symbol> renamed =
                part.names().symbolAt(part.source().lexemes().get(own.lexeme()).start());
        Map<String, Declaration> declarations = relinked.linked().declarations();
        return renamed.isEmpty()
                || renamed.get() == other
                || ScopeRules.rival(other, declarations).equals(renamed)
                || ScopeRules.rival(renamed.get(), declarations).equals(Optional.of(other));
    }

    private record Role(Lexeme.Category category, boolean startsStatement, boolean skipped) {}

    private static List<Role> shape(ScannedText text) {
        return text.lexemes().stream()
                .map(lexeme -> new Role(lexeme.category(), lexeme.startsStatement(), lexeme.skipped()))
                .toList();
    }

    /** Counts in tokens, which a renaming does not shift. */
    private record Place(Path file, int lexeme) {}

    private static Optional<Place> place(PairedFiles in, Optional<Symbol> symbol) {
        return symbol.map(known -> new Place(
                in.partOf(known).file,
                in.partOf(known).source().lexemeAt(in.nameSpan(known).offset())));
    }

    private String line(PairedFiles.Part part, Mention mention) {
        int line = Offsets.lineEnds(part.text(), 0, mention.span().offset()) + 1;
        return "line " + line + (part == files.focus ? "" : " of " + part.file.getFileName());
    }

    private String advise(String reason) {
        return "'" + newName + "' " + reason + "; choose another name.";
    }
}
