package org.momip.exchange.internal.mps;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.FieldLine;
import org.momip.exchange.internal.text.FieldReader;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.exchange.internal.text.ProblemDraft;
import org.momip.language.DiagnosticCode;

/** Reads the sections of an MPS or MOP file. Every N row is an objective. */
public final class MpsReader {
    private static final String SENSE = "OBJSENSE";
    private static final String END = "ENDATA";
    private static final Set<String> SECTIONS =
            Set.of("NAME", SENSE, "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", END);
    private static final Set<String> SENSES = Set.of("MIN", "MINIMIZE", "MAX", "MAXIMIZE");

    private final MpsTable table;
    private final Set<String> seen = new HashSet<>();
    private String section = "";
    private String sense = "";

    private MpsReader(ProblemDraft draft) {
        table = new MpsTable(draft);
    }

    public static void read(Path file, ProblemDraft draft) {
        String text = FieldReader.readText(file);
        FieldReader lines = new FieldReader(file, text, line -> line.startsWith("*") ? "" : line);
        MpsReader reader = new MpsReader(draft);
        while (!reader.section.equals(END)) {
            reader.readLine(lines.require(END));
        }
        // Some tools put a quadratic part there.
        Optional<FieldLine> more = lines.next();
        if (more.isPresent()) {
            throw more.get().place().unsupported(more.get().get(0).quoted() + " after " + END, "remove it");
        }
        if (reader.sense.isEmpty() && text.startsWith("* Problem:")) {
            draft.report(
                    LinePlace.startOf(file),
                    DiagnosticCode.ASSUMED_SIGN,
                    "GLPK wrote this file, and leaves out whether to maximize, so every objective is minimized; state"
                            + " the sense with a line 'OBJSENSE MIN' or 'OBJSENSE MAX' before ROWS");
        }
        // PuLP gives the sense only in this comment.
        boolean byComment = reader.sense.isEmpty() && text.startsWith("*SENSE:Max");
        if (byComment) {
            draft.report(
                    LinePlace.startOf(file),
                    DiagnosticCode.ASSUMED_SIGN,
                    "the objective is maximized as it stands, which is right for PuLP 3; PuLP 4 also negates the"
                            + " coefficients, so for its files put a line 'OBJSENSE MIN' before ROWS");
        }
        reader.table.build(byComment || reader.sense.startsWith("MAX"));
    }

    private void readLine(FieldLine line) {
        String word = line.get(0).upperCase();
        if (section.equals(SENSE) && sense.isEmpty()) {
            readSense(line.expect("MIN or MAX", 1).get(0));
        } else if (line.place().column() == 1 || line.size() == 1 && SECTIONS.contains(word)) {
            openSection(line, word);
        } else {
            FieldLine data = table.withoutComment(line);
            switch (section) {
                case "ROWS" -> table.readRow(data);
                case "COLUMNS" -> table.readColumn(data);
                case "RHS" -> table.readRowValues(section, data, MpsRow::setSide);
                case "RANGES" -> table.readRowValues(section, data, MpsRow::setWidth);
                case "BOUNDS" -> table.readBound(data);
                default -> throw line.get(0).unexpected("the name of a section, such as ROWS");
            }
        }
    }

    private void openSection(FieldLine line, String word) {
        if (!SECTIONS.contains(word)) {
            throw line.place()
                    .unsupported(
                            "the section " + line.get(0).quoted(),
                            "use .nl for a nonlinear model, and start a line of data with a space");
        }
        if (word.equals(SENSE) && line.size() == 2) {
            readSense(line.get(1));
        } else if (!word.equals("NAME")) {
            line.expect(word + " alone, or a space before a line of data", 1);
        }
        if (!seen.add(word)) {
            throw line.place().inconsistent("the section " + word + " comes twice");
        }
        section = word;
    }

    private void readSense(Field word) {
        sense = word.upperCase();
        if (!SENSES.contains(sense)) {
            throw word.unexpected("MIN or MAX");
        }
    }
}
