package org.momip.exchange.internal.nl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.momip.core.Expression;
import org.momip.core.Range;
import org.momip.core.Sense;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.FieldLine;
import org.momip.exchange.internal.text.FieldReader;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.exchange.internal.text.ProblemDraft;
import org.momip.language.DiagnosticCode;

/** Reads the segments of an .nl file, in any order. */
public final class NlReader {

    /** Unlike {@code sos} and {@code sosref}, which only point out a part of the model, these add to it. */
    private static final Set<String> ORDERED_SET_SUFFIXES = Set.of("sosno", "ref");

    private static final String WEIGHT = "objweight";

    /** The low bits of a suffix's kind say what it belongs to. */
    private static final int KIND_MASK = 3;

    private static final int OF_OBJECTIVES = 2;

    private record Definition(int index, NlBody body, LinePlace place) {}

    private final FieldReader lines;
    private final ProblemDraft draft;
    private final NlHeader header;
    private final List<NlBody> constraints;
    private final List<NlBody> objectives;
    private final List<Definition> definitions = new ArrayList<>();
    private final Set<Integer> maximized = new HashSet<>();
    private final Set<Integer> reversed = new HashSet<>();
    private final Map<Integer, Double> startValues = new HashMap<>();
    private final Set<String> segments = new HashSet<>();
    private final List<NlRange> bounds = new ArrayList<>();
    private final List<NlRange> sides = new ArrayList<>();

    private NlReader(FieldReader lines, ProblemDraft draft) {
        this.lines = lines;
        this.draft = draft;
        header = new NlHeader(lines);
        constraints = bodies(header.constraints());
        objectives = bodies(header.objectives());
    }

    public static void read(Path file, ProblemDraft draft) {
        String text = NlBinary.asText(file);
        FieldReader lines = NlHeader.lines(file, text);
        NlReader reader = new NlReader(lines, draft);
        for (Optional<FieldLine> line = lines.next(); line.isPresent(); line = lines.next()) {
            reader.segment(line.get());
        }
        reader.requireComplete();
        // The format has no end mark, so nothing else shows that the last number has lost digits.
        if (!Character.isWhitespace(text.charAt(text.length() - 1))) {
            throw lines.place()
                    .refuse(
                            DiagnosticCode.TRUNCATED_FILE,
                            "the last line has no line end, so it may have been cut off; copy or export the file"
                                    + " again, or add the line end if the line is whole");
        }
        reader.build(new NlNames(file, reader.header));
    }

    private static List<NlBody> bodies(int count) {
        List<NlBody> bodies = new ArrayList<>();
        while (bodies.size() < count) {
            bodies.add(new NlBody());
        }
        return bodies;
    }

    private void segment(FieldLine line) {
        Field key = line.get(0);
        switch (key.text().charAt(0)) {
            case 'C' -> body(line, 1, constraints, "constraints").readExpression(lines, draft);
            case 'O' -> {
                body(line, 2, objectives, "objectives").readExpression(lines, draft);
                if (line.get(1).index(2, "senses") == 1) {
                    maximized.add(key.rest().count());
                }
            }
            case 'J' -> linearPart(line, body(line, 2, constraints, "constraints"));
            case 'G' -> linearPart(line, body(line, 2, objectives, "objectives"));
            case 'V' -> definition(line.expect("a defined variable with two counts", 3));
            case 'b' -> ranges(line, bounds, header.variables());
            case 'r' -> ranges(line, sides, header.constraints());
            case 'x' -> readStartValues(line);
            case 'd' -> skip(line, "an index and a start value", 2);
            case 'k', 'K' -> skip(line, "a count of coefficients", 1);
            case 'S' -> suffix(line.expect("a suffix with its kind, count and name", 3));
            case 'F' ->
                throw key.place()
                        .unsupported(
                                "the imported function "
                                        + line.get(line.size() - 1).quoted(),
                                "write it as a formula");
            case 'L' -> throw key.place().unsupported("logical constraints", "model the choice with binary variables");
            default -> throw key.unexpected("the start of a segment");
        }
    }

    private NlBody body(FieldLine line, int fields, List<NlBody> bodies, String things) {
        Field key = line.expect(fields == 1 ? "a segment's index" : "a segment's index and a number", fields)
                .get(0);
        int index = key.rest().index(bodies.size(), things);
        once(key.text().substring(0, 1) + index, line);
        return bodies.get(index);
    }

    private void once(String segment, FieldLine line) {
        if (!segments.add(segment)) {
            throw line.place().inconsistent("the segment " + segment + " comes twice");
        }
    }

    private void linearPart(FieldLine line, NlBody body) {
        body.readTerms(lines, line.get(1).count(), header.variables(), draft);
    }

    private void definition(FieldLine line) {
        int all = header.variables() + header.definedVariables();
        int index = line.get(0).rest().index(all, "variables and defined variables");
        if (index < header.variables()) {
            throw line.place().inconsistent("v" + index + " is a variable, and cannot be defined");
        }
        once("V" + index, line);
        NlBody body = new NlBody();
        body.readTerms(lines, line.get(1).count(), all, draft);
        body.readExpression(lines, draft);
        definitions.add(new Definition(index, body, line.place()));
    }

    private void ranges(FieldLine line, List<NlRange> ranges, int count) {
        Field key = line.expect("the letter of a segment alone", 1).get(0);
        if (key.text().length() > 1) {
            throw key.unexpected("the start of a segment");
        }
        once(key.text(), line);
        ranges.addAll(NlRange.read(lines, count));
    }

    private void readStartValues(FieldLine line) {
        for (int left = line.expect("a segment's length", 1).get(0).rest().count(); left > 0; left--) {
            FieldLine entry = lines.expect("an index and a start value", 2);
            startValues.put(entry.get(0).count(), entry.get(1).bound());
        }
    }

    /** Checks the lines all the same, so that a wrong count cannot swallow a segment. */
    private void skip(FieldLine line, String content, int fields) {
        for (int left = line.expect("a segment's length", 1).get(0).rest().count(); left > 0; left--) {
            lines.expect(content, fields).fields().forEach(Field::bound);
        }
    }

    private void suffix(FieldLine line) {
        Field name = line.get(2);
        int kind = line.get(0).rest().count();
        int count = line.get(1).count();
        if (count > 0 && ORDERED_SET_SUFFIXES.contains(name.text())) {
            throw name.place()
                    .unsupported(
                            "special ordered sets (SOS, by the suffix " + name.quoted() + ")",
                            "model them with binary variables");
        }
        for (int left = count; left > 0; left--) {
            FieldLine entry = lines.expect("an index and a value of the suffix", 2);
            entry.get(0).count();
            if (entry.get(1).bound() < 0 && name.text().equals(WEIGHT) && (kind & KIND_MASK) == OF_OBJECTIVES) {
                reversed.add(entry.get(0).index(objectives.size(), "objectives"));
            }
        }
        if (count > 0 && segments.add("S" + name.text())) {
            draft.report(
                    name.place(),
                    DiagnosticCode.IGNORED_HINT,
                    "the suffix " + name.quoted() + " has no effect here"
                            + (name.text().equals(WEIGHT)
                                    ? ", except that a negative one reverses its objective"
                                    : ""));
        }
    }

    private void requireComplete() {
        requireExpressions("C", constraints);
        requireExpressions("O", objectives);
        if (bounds.size() < header.variables() || sides.size() < header.constraints()) {
            throw lines.place().truncated("the file lacks the segment " + (bounds.isEmpty() ? "b" : "r"));
        }
        requireTerms("J", constraints, header.constraintCoefficients());
        requireTerms("G", objectives, header.objectiveCoefficients());
    }

    private void requireExpressions(String letter, List<NlBody> bodies) {
        for (int index = 0; index < bodies.size(); index++) {
            if (!bodies.get(index).hasExpression()) {
                throw lines.place().truncated("the file lacks the segment " + letter + index);
            }
        }
    }

    private void requireTerms(String letter, List<NlBody> bodies, int announced) {
        int found = bodies.stream().mapToInt(NlBody::termCount).sum();
        if (found != announced) {
            String what = "the file's " + letter + " segments have " + found + " coefficients, but its header counts "
                    + announced;
            throw found < announced
                    ? lines.place().truncated(what)
                    : lines.place().inconsistent(what);
        }
    }

    private void build(NlNames names) {
        Map<Integer, Expression> known = new HashMap<>();
        for (int index = 0; index < header.variables(); index++) {
            NlRange given = bounds.get(index);
            Range range = header.binary(index) ? given.ofBinary() : given.range();
            Field name = new Field(names.variable(index), given.place());
            known.put(index, draft.variable(name, range, header.integer(index)));
        }
        startValues.forEach((index, value) -> {
            Expression variable = known.get(index);
            // A guess cannot make a file wrong.
            if (variable != null && Double.isFinite(value)) {
                draft.start(variable, value);
            }
        });
        for (Definition definition : definitions) {
            known.put(definition.index(), definition.body().build(known, definition.place()));
        }
        for (int index = 0; index < objectives.size(); index++) {
            Sense sense = maximized.contains(index) != reversed.contains(index) ? Sense.MAXIMIZE : Sense.MINIMIZE;
            draft.objective(names.objective(index), sense, objectives.get(index).build(known, lines.place()));
        }
        for (int index = 0; index < constraints.size(); index++) {
            NlRange given = sides.get(index);
            Expression body = constraints.get(index).build(known, given.place());
            draft.constraint(new Field(names.constraint(index), given.place()), body, given.range());
        }
    }
}
