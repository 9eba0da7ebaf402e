package org.momip.exchange.internal.mof;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.momip.core.Expression;
import org.momip.core.Range;
import org.momip.core.Sense;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.exchange.internal.text.ProblemDraft;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Limits;

/** Reads MathOptFormat, in which JuMP writes a model. A vector objective is several objectives. */
public final class MofReader {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** What the constraints on one variable alone have said so far. */
    private record Domain(Field name, Range range, boolean integer) {}

    private final ProblemDraft draft;
    private final Map<String, Domain> domains = new LinkedHashMap<>();
    private final Map<String, Expression> variables = new HashMap<>();
    private final MofFunctions functions = new MofFunctions(name -> known(variables, name));
    private int items;

    private MofReader(ProblemDraft draft) {
        this.draft = draft;
    }

    public static void read(Path file, ProblemDraft draft) {
        JsonValue model = JsonValue.read(file, draft);
        Field major = model.get("version").get("major").numeral();
        if (major.number() != 1) {
            throw major.place().unsupported("version " + major.quoted() + " of MathOptFormat", "export version 1");
        }
        MofReader reader = new MofReader(draft);
        List<JsonValue> constraints = model.get("constraints").list();
        reader.readVariables(
                model.get("variables").list(),
                constraints.stream().filter(MofReader::isDomain).toList());
        reader.readObjectives(model.get("objective"));
        for (int index = 0; index < constraints.size(); index++) {
            if (!isDomain(constraints.get(index))) {
                reader.readConstraint(constraints.get(index), "c" + (index + 1));
            }
        }
    }

    private static boolean isDomain(JsonValue constraint) {
        return constraint.get("function").get("type").word().text().equals("Variable");
    }

    private static <T> T known(Map<String, T> declared, JsonValue name) {
        Field word = name.word();
        if (!declared.containsKey(word.text())) {
            throw word.place()
                    .refuse(
                            DiagnosticCode.UNKNOWN_NAME,
                            word.quoted() + " is not among the variables; declare it there");
        }
        return Objects.requireNonNull(declared.get(word.text()));
    }

    private void countItem(LinePlace place) {
        items++;
        place.enforceLimit(items, Limits.ITEMS, "variables, constraints and objectives");
    }

    private void readVariables(List<JsonValue> declared, List<JsonValue> restrictions) {
        for (JsonValue variable : declared) {
            Field name = variable.get("name").word();
            countItem(name.place());
            if (domains.containsKey(name.text())) {
                throw name.place()
                        .refuse(
                                DiagnosticCode.DUPLICATE_NAME,
                                "there are two variables " + name.quoted() + "; rename one");
            }
            domains.put(name.text(), new Domain(name, new Range(-NONE, NONE), false));
        }
        for (JsonValue restriction : restrictions) {
            Domain old = known(domains, restriction.get("function").get("name"));
            JsonValue set = restriction.get("set");
            String type = set.get("type").word().text();
            boolean whole = type.equals("Integer") || type.equals("ZeroOne");
            Range range = whole
                    ? (type.equals("Integer") ? old.range() : new Range(0, 1))
                    : sides(set, 1).get(0);
            domains.put(
                    old.name().text(),
                    new Domain(
                            new Field(old.name().text(), set.place()),
                            new Range(
                                    Math.max(old.range().lower(), range.lower()),
                                    Math.min(old.range().upper(), range.upper())),
                            old.integer() || whole));
        }
        domains.forEach(
                (name, domain) -> variables.put(name, draft.variable(domain.name(), domain.range(), domain.integer())));
        for (JsonValue variable : declared) {
            variable.find("primal_start")
                    .ifPresent(start -> draft.start(
                            known(variables, variable.get("name")),
                            start.numeral().number()));
        }
    }

    private void readObjectives(JsonValue objective) {
        Field sense = objective.get("sense").word();
        if (sense.text().equals("feasibility")) {
            return;
        }
        if (!sense.text().equals("min") && !sense.text().equals("max")) {
            throw sense.unexpected("the sense min or max");
        }
        List<Expression> rows = functions.rows(objective.get("function"));
        for (int row = 0; row < rows.size(); row++) {
            countItem(objective.place());
            draft.objective(
                    "f" + (row + 1), sense.text().equals("min") ? Sense.MINIMIZE : Sense.MAXIMIZE, rows.get(row));
        }
    }

    private void readConstraint(JsonValue constraint, String unnamed) {
        String name = constraint
                .find("name")
                .map(given -> given.word().text())
                .filter(given -> !given.isEmpty())
                .orElse(unnamed);
        List<Expression> rows = functions.rows(constraint.get("function"));
        List<Range> sides = sides(constraint.get("set"), rows.size());
        for (int row = 0; row < rows.size(); row++) {
            countItem(constraint.place());
            draft.constraint(
                    new Field(rows.size() == 1 ? name : name + "[" + (row + 1) + "]", constraint.place()),
                    rows.get(row),
                    sides.get(row));
        }
    }

    /** The range that a set gives to each of a function's rows. */
    private static List<Range> sides(JsonValue set, int rows) {
        Field type = set.get("type").word();
        List<Range> sides =
                switch (type.text()) {
                    case "LessThan" -> List.of(new Range(-NONE, bound(set.get("upper"))));
                    case "GreaterThan" -> List.of(new Range(bound(set.get("lower")), NONE));
                    case "EqualTo", "Parameter" -> List.of(new Range(bound(set.get("value")), bound(set.get("value"))));
                    case "Interval" -> List.of(new Range(bound(set.get("lower")), bound(set.get("upper"))));
                    case "Zeros" -> repeated(set, 0, 0);
                    case "Nonnegatives" -> repeated(set, 0, NONE);
                    case "Nonpositives" -> repeated(set, -NONE, 0);
                    case "Reals" -> repeated(set, -NONE, NONE);
                    case "HyperRectangle" ->
                        rectangle(set.get("lower").list(), set.get("upper").list(), set.place());
                    case "Integer", "ZeroOne" ->
                        throw type.place()
                                .unsupported(
                                        "the set " + type.quoted() + " for an expression",
                                        "set an integer variable equal to it");
                    default ->
                        throw type.place()
                                .unsupported(
                                        "the set " + type.quoted(), "state it with inequalities and binary variables");
                };
        if (sides.size() != rows) {
            throw set.place().inconsistent("the set has " + sides.size() + " rows, but its function has " + rows);
        }
        return sides;
    }

    private static List<Range> repeated(JsonValue set, double lower, double upper) {
        return Collections.nCopies(set.get("dimension").numeral().count(), new Range(lower, upper));
    }

    private static List<Range> rectangle(List<JsonValue> lower, List<JsonValue> upper, LinePlace place) {
        if (lower.size() != upper.size()) {
            throw place.inconsistent("the lists \"lower\" and \"upper\" differ in length");
        }
        return IntStream.range(0, lower.size())
                .mapToObj(row -> new Range(bound(lower.get(row)), bound(upper.get(row))))
                .toList();
    }

    /** JSON has no infinite number, so some writers give one as a text. */
    private static double bound(JsonValue value) {
        return (value.isText() ? value.word() : value.numeral()).bound();
    }
}
