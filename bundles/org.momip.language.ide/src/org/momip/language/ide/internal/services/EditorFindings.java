package org.momip.language.ide.internal.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.language.Severity;
import org.momip.language.SourcePlace;
import org.momip.language.ide.internal.Finding;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.files.FileType;
import org.momip.language.ide.internal.files.Pairing;
import org.momip.language.internal.syntax.Lexeme;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.text.SourceText;
import org.momip.model.TableDeclaration;

/** Turns the diagnostics of a pairing into what is shown when one of its files is checked. */
final class EditorFindings {
    private static final int MOST_NAMES = 4;

    private final PairedFiles files;
    private final Path file;
    private final SourceText places;

    EditorFindings(PairedFiles files) {
        this.files = files;
        this.file = files.focus.file;
        this.places = new SourceText(file.toString(), files.focus.source().text());
    }

    /** A file has several spellings, as in "parts/../a.csv". */
    static Path fileOf(Diagnostic diagnostic) {
        return Path.of(diagnostic.place().file()).normalize();
    }

    List<Finding> withoutModel() {
        String message = "no model is known for these data, so they are not checked;"
                + " name this file like its model, or name it there with 'data "
                + file.getFileName() + ";'";
        return List.of(new Finding(places.place(0, 0), Severity.NOTICE, "no-model", message, false));
    }

    List<Finding> of(Pairing pairing, List<Diagnostic> diagnostics) {
        boolean dataKnown = !pairing.data().isEmpty()
                || files.parts.stream().anyMatch(part -> part.resource.parsed().startsWithData())
                || !files.linked().script().data().isEmpty()
                || files.linked().script().statements().stream().anyMatch(TableDeclaration.class::isInstance);
        Map<Boolean, List<Finding>> byLackOfData = diagnostics.stream()
                .collect(Collectors.partitioningBy(
                        diagnostic -> !dataKnown && diagnostic.code() == DiagnosticCode.MISSING_VALUE,
                        Collectors.mapping(this::finding, Collectors.toList())));
        List<Finding> findings = new ArrayList<>(byLackOfData.getOrDefault(false, List.of()));
        List<Finding> missing = byLackOfData.getOrDefault(true, List.of());
        if (!missing.isEmpty()) {
            findings.add(withoutData(pairing, missing));
        }
        List<Finding> elsewhere = findings.stream()
                .filter(finding -> finding.isError() && !finding.file().equals(file))
                .toList();
        // Data say nothing about the model's own file, which may be paired with others.
        findings.removeIf(
                finding -> !pairing.model().equals(file) && !finding.file().equals(file));
        if (!elsewhere.isEmpty()) {
            findings.add(0, pointer(elsewhere));
        }
        return List.copyOf(findings);
    }

    private Finding finding(Diagnostic diagnostic) {
        SourcePlace place = diagnostic.place();
        Path in = fileOf(diagnostic);
        return new Finding(
                new SourcePlace(in.toString(), place.line(), place.column(), place.offset(), place.length()),
                diagnostic.severity(),
                diagnostic.code().id(),
                diagnostic.message(),
                in.equals(file) && new QuickFixes(files).mayFix(diagnostic));
    }

    private Finding withoutData(Pairing pairing, List<Finding> missing) {
        String listed = missing.stream()
                .limit(MOST_NAMES)
                .map(finding -> Quoting.quote(marked(finding)))
                .collect(Collectors.joining(", "));
        String more = missing.size() > MOST_NAMES ? " and " + (missing.size() - MOST_NAMES) + " more" : "";
        String advice = pairing.reason().isEmpty()
                ? "put them in " + FileType.stem(pairing.model()) + ".dat, or name their file with 'data name.dat;'"
                : "name their file with 'data name.dat;', or add it to the launch configuration";
        return new Finding(
                missing.get(0).place(),
                Severity.WARNING,
                "no-data",
                "no data are known for " + listed + more + ", so values are not checked; " + advice,
                false);
    }

    private String marked(Finding finding) {
        Span span = new Span(finding.place().offset(), finding.place().length());
        return files.part(finding.file())
                .map(PairedFiles.Part::text)
                .filter(text -> span.end() <= text.length())
                .map(span::in)
                .orElse("");
    }

    /** It stands where the text names the file of the first error, or else at the start. */
    private Finding pointer(List<Finding> errors) {
        Finding first = errors.get(0);
        String name = String.valueOf(first.file().getFileName());
        SourcePlace place = files.focus.source().lexemes().stream()
                .filter(lexeme -> lexeme.category() == Lexeme.Category.STRING
                        && !lexeme.data()
                        && lexeme.unquoted(files.focus.source().text()).endsWith(name))
                .map(lexeme -> places.place(lexeme.start(), lexeme.end() - lexeme.start()))
                .findFirst()
                .orElse(places.place(0, 0));
        String count = errors.size() == 1 ? "error in " : errors.size() + " errors in other files, the first in ";
        return new Finding(
                place,
                Severity.ERROR,
                "error-elsewhere",
                count + name + ", line " + first.place().line() + ": " + first.message(),
                false);
    }
}
