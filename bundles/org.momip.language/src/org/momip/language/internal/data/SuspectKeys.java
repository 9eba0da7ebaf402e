package org.momip.language.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Quoting;

/** Finds the keys of a table that are valid, but probably not what its author meant. */
public final class SuspectKeys {
    /** What spreadsheets call their row of sums, in some common languages. */
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)((grand |sub)?totals?|totale|totaal|sum|summe|somme|summa|suma|"
                    + "gesamt(ergebnis|summe)?|ergebnis|average|mean|итого|合计|合計|합계)\\W*");

    /** UTF-8 that was read as Windows-1252, or more accents and signs in a row than a Western word has. */
    private static final Pattern GARBLED =
            Pattern.compile("\\u00C3[\\u00A0-\\u00BF]|\\uFFFD|[\\u00A1-\\u00FF]{4}|(\\u0192.){3}");

    private SuspectKeys() {}

    /** At most one warning of each kind. */
    public static List<Fault> in(List<GivenValues.Element> rows) {
        List<Fault> faults = new ArrayList<>();
        rows.stream()
                .filter(row -> GARBLED.matcher(row.key().toString()).find())
                .findFirst()
                .ifPresent(row -> faults.add(row.place()
                        .fault(
                                DiagnosticCode.SUSPECT_KEY,
                                Quoting.abridge(row.key().toString())
                                        + " looks garbled, as the file is neither UTF-8 "
                                        + "nor Windows-1252; save it as CSV UTF-8")));
        if (!rows.isEmpty()) {
            GivenValues.Element last = rows.get(rows.size() - 1);
            if (TOTAL.matcher(last.key().get(0).text()).matches()) {
                faults.add(last.place()
                        .fault(
                                DiagnosticCode.SUSPECT_KEY,
                                last.key().get(0)
                                        + " is read as an item like any other; "
                                        + "if the row sums up those above it, remove it"));
            }
        }
        return faults;
    }
}
