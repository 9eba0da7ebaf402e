package org.momip.language.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.language.ide.internal.services.ModelAnalysis;

class QuickFixTest {
    private static List<String> fixed(String text, DiagnosticCode code) {
        ModelAnalysis analysis = Caret.analyse(text);
        Diagnostic diagnostic = analysis.diagnostics().stream()
                .filter(found -> found.code() == code)
                .findFirst()
                .orElseThrow();
        return analysis.quickFixes(diagnostic).stream()
                .map(fix -> Caret.insert(text, fix.replaced(), fix.snippet()))
                .toList();
    }

    @Test
    void correctsOrDeclaresAName() {
        assertEquals(
                List.of(
                        "var width;\r\n# Why.\r\nc: width <= 1;",
                        "var width;\r\nvar widht >= «LOWER», <= «UPPER»;\r\n# Why.\r\nc: widht <= 1;",
                        "var width;\r\nparam widht := «VALUE»;\r\n# Why.\r\nc: widht <= 1;"),
                fixed("var width;\r\n# Why.\r\nc: widht <= 1;", DiagnosticCode.UNKNOWN_NAME));
    }

    @Test
    void declaresWhatThePlaceNeeds() {
        assertEquals(
                List.of("set S := «FIRST»..«LAST»;\nvar x {i in S};"),
                fixed("var x {i in S};", DiagnosticCode.UNKNOWN_NAME));
        assertEquals(
                List.of("param n := «VALUE»;\nvar x {1..n};"), fixed("var x {1..n};", DiagnosticCode.UNKNOWN_NAME));
        String text = "c {i in 1..3, j in 1..i}: w[i, j] <= 1;";
        assertEquals(
                "param w {1..3, «SET2»} := «VALUE»;\n" + text,
                fixed(text, DiagnosticCode.UNKNOWN_NAME).get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var x;                                  | var x >= «LOWER», <= «UPPER»;
            var x {1..2} integer;                   | var x {1..2} integer >= «LOWER», <= «UPPER»;
            var x >= 0 /* m */;                     | var x >= 0, <= «UPPER» /* m */;
            var x; c: x <= 1;                       | var x >= «LOWER»; c: x <= 1;
            var x >= -Infinity;                     | var x >= «LOWER», <= «UPPER»;
            var x <= Infinity integer >= -Infinity; | var x <= «UPPER» integer >= «LOWER»;
            param UPPER := 1; var x >= 0;           | param UPPER := 1; var x >= 0, <= «UPPER_»;
            """)
    void addsBoundsThatStayAnErrorUntilTheyAreFilled(String before, String after) {
        assertEquals(List.of(after), fixed(before, DiagnosticCode.UNBOUNDED_VARIABLE));
        String unfilled = after.replaceAll("[«»]", "") + " minimize f: 0;";
        assertEquals(Set.of(DiagnosticCode.UNKNOWN_NAME), errors(unfilled));
        assertEquals(Set.of(), errors(after.replaceAll("«.*?»", "1") + " minimize f: 0;"));
    }

    private static Set<DiagnosticCode> errors(String text) {
        return Caret.analyse(text).diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::code)
                .collect(Collectors.toSet());
    }

    @Test
    void mendsSyntax() {
        assertEquals(List.of("var x;\nvar y;"), fixed("var x\nvar y;", DiagnosticCode.SYNTAX));
        assertEquals(List.of("c: sqrt(2) <= 2;"), fixed("c: sqtr(2) <= 2;", DiagnosticCode.UNKNOWN_FUNCTION));
    }

    @Test
    void turnsASweptLimitIntoAnObjective() {
        String loop = ";\nfor {k in 1..9} { let cap := k; solve; }";
        assertEquals(
                List.of("param cap; var x; minimize f: x;\nminimize risk: x^2" + loop),
                fixed("param cap; var x; minimize f: x;\ns.t. risk: x^2 <= cap" + loop, DiagnosticCode.UNSUPPORTED));
    }
}
