package org.momip.exchange.internal.mps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.momip.core.Expression;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.FieldLine;
import org.momip.exchange.internal.text.ProblemDraft;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Limits;

/** The rows and columns of a file, and what each section's lines do to them. */
final class MpsTable {
    /** The column at which fixed MPS has the first row of a line. */
    private static final int THIRD_FIELD = 15;

    private final ProblemDraft draft;
    private final Map<String, MpsRow> rows = new LinkedHashMap<>();
    private final Map<String, MpsColumn> columns = new LinkedHashMap<>();

    /** For each section, the name of its one set of values. */
    private final Map<String, String> sets = new HashMap<>();

    private String currentColumn = "";
    private boolean betweenMarkers;
    private boolean prioritized;

    MpsTable(ProblemDraft draft) {
        this.draft = draft;
    }

    void readRow(FieldLine line) {
        MpsRow row = new MpsRow(line);
        Field name = row.name();
        if (rows.containsKey(name.text())) {
            throw name.place()
                    .refuse(DiagnosticCode.DUPLICATE_NAME, "there are two rows " + name.quoted() + "; rename one");
        }
        rows.put(name.text(), row);
        enforceSize(line);
        if (line.size() > 2 && !prioritized) {
            prioritized = true;
            draft.report(line.get(2).place(), DiagnosticCode.IGNORED_HINT, ProblemDraft.IGNORED_PRIORITIES);
        }
    }

    /** The line without its comment, which a '$' opens from the third field on, unless a name starts so. */
    FieldLine withoutComment(FieldLine line) {
        for (int index = 2; index < line.size(); index++) {
            String text = line.get(index).text();
            if (text.startsWith("$") && !rows.containsKey(text) && !columns.containsKey(text)) {
                return new FieldLine(line.fields().subList(0, index));
            }
        }
        return line;
    }

    void readColumn(FieldLine line) {
        if (line.size() > 1 && line.get(line.size() - 2).upperCase().equals("'MARKER'")) {
            readMarker(line.get(line.size() - 1));
            return;
        }
        MpsColumn column = columns.get(currentColumn);
        // In fixed columns, a line that leaves the name blank goes on with the column above.
        boolean continued =
                (line.size() == 2 || line.size() == 4) && line.place().column() == THIRD_FIELD;
        int first = column != null && continued ? 0 : 1;
        if (column == null || !continued) {
            column = open(line.expect("a column, then one or two rows with numbers, and no space in a name", 3, 5));
        }
        for (int index = first; index < line.size(); index += 2) {
            draft.countTerm(line.place());
            row(line.get(index)).addTerm(column, line.get(index + 1));
        }
    }

    private MpsColumn open(FieldLine line) {
        Field name = line.get(0);
        if (!name.text().equals(currentColumn)) {
            if (columns.containsKey(name.text())) {
                throw name.place().inconsistent("the lines of the column " + name.quoted() + " are not together");
            }
            currentColumn = name.text();
            columns.put(currentColumn, new MpsColumn(name, columns.size(), betweenMarkers));
            enforceSize(line);
        }
        return column(name);
    }

    private void readMarker(Field marker) {
        if (marker.upperCase().startsWith("'SOS")) {
            throw marker.place().unsupported("special ordered sets (SOS)", "model them with binary variables");
        }
        String expected = betweenMarkers ? "'INTEND'" : "'INTORG'";
        if (!marker.upperCase().equals(expected)) {
            throw marker.unexpected(expected);
        }
        betweenMarkers = !betweenMarkers;
        currentColumn = "";
    }

    /** Reads a line of RHS or RANGES. */
    void readRowValues(String section, FieldLine line, BiConsumer<MpsRow, Field> setter) {
        int first = line.expect("one or two rows with numbers", 2, 3, 4, 5).size() % 2;
        if (first == 1) {
            requireOneSet(section, line.get(0));
        }
        for (int index = first; index < line.size(); index += 2) {
            setter.accept(row(line.get(index)), line.get(index + 1));
        }
    }

    void readBound(FieldLine line) {
        Field kind = line.get(0);
        boolean valued = MpsColumn.takesValue(kind);
        // The set's name may be left out. Some writers put a number after every kind.
        line.expect("a kind of bound, a set, a column" + (valued ? " and a number" : ""), valued ? 3 : 2, 3, 4);
        boolean hasNumber = valued || line.size() == 4;
        int name = line.size() - (hasNumber ? 2 : 1);
        if (name == 2) {
            requireOneSet("BOUNDS", line.get(1));
        }
        column(line.get(name)).setBound(kind, hasNumber ? line.get(name + 1).solverBound() : 0);
    }

    void build(boolean maximize) {
        List<MpsColumn> all = new ArrayList<>(columns.values());
        warn(
                all.stream().filter(MpsColumn::isBinaryByDefault).toList(),
                "is integer and has no line in BOUNDS, so it is read as binary");
        warn(
                all.stream().filter(MpsColumn::losesLowerBound).toList(),
                "has only a negative upper bound, so it is read as having no lower bound");
        warn(
                all.stream().filter(MpsColumn::losesUpperBound).toList(),
                "is integer and has only a lower bound, so it is read as having no upper bound");
        rows.values().stream()
                .filter(MpsRow::hasConstant)
                .findFirst()
                .ifPresent(row -> draft.report(
                        row.name().place(),
                        DiagnosticCode.ASSUMED_SIGN,
                        "the right-hand side of the objective " + row.name().quoted() + " is subtracted from it, as"
                                + " CPLEX does; negate it if the file is meant for GLPK or lp_solve, which add it"));
        List<Expression> variables =
                all.stream().map(column -> column.addTo(draft)).toList();
        rows.values().forEach(row -> row.addTo(draft, variables, maximize));
    }

    private void warn(List<MpsColumn> affected, String assumption) {
        if (!affected.isEmpty()) {
            Field name = affected.get(0).name();
            String others = affected.size() == 1 ? "" : " (likewise " + (affected.size() - 1) + " more)";
            draft.report(
                    name.place(),
                    DiagnosticCode.ASSUMED_BOUND,
                    name.quoted() + " " + assumption + others + "; tools differ here, so state both bounds");
        }
    }

    private void requireOneSet(String section, Field name) {
        String first = sets.putIfAbsent(section, name.text());
        if (first != null && !first.equals(name.text())) {
            throw name.place().unsupported("a second set " + name.quoted() + " in " + section, "keep one");
        }
    }

    private void enforceSize(FieldLine line) {
        line.place().enforceLimit(rows.size() + columns.size(), Limits.ITEMS, "rows and columns");
    }

    private MpsRow row(Field name) {
        MpsRow row = rows.get(name.text());
        if (row == null) {
            throw name.place().refuse(DiagnosticCode.UNKNOWN_NAME, name.quoted() + " is not in ROWS; declare it there");
        }
        return row;
    }

    private MpsColumn column(Field name) {
        MpsColumn column = columns.get(name.text());
        if (column == null) {
            throw name.place()
                    .refuse(DiagnosticCode.UNKNOWN_NAME, name.quoted() + " is not in COLUMNS; declare it there");
        }
        return column;
    }
}
