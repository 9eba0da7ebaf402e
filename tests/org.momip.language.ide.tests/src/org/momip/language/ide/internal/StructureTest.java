package org.momip.language.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.services.ModelAnalysis;

class StructureTest {
    private static final String MODEL = """
            # One
            # two
            set S := 1..2; # own
            var sum {S} binary;
            var d = sum {i in S}
                exp(sum[i]);
            maximize f: d;
            c: d <= 9;
            """;

    @Test
    void outlinesTablesAndData() {
        String text = "table t IN 'a.csv': [k], p; data; param : S : p q := a 1 2; set T := b;";
        assertEquals(
                List.of("TABLE t", "SET S", "PARAMETER p", "PARAMETER q", "SET T"),
                Caret.analyse(text).outline().stream()
                        .map(item -> item.kind() + " " + item.nameSpan().in(text))
                        .toList());
    }

    @Test
    void outlinesTheDeclarations() {
        assertEquals(
                List.of("SET S", "VARIABLE sum{S}", "DEFINED_VARIABLE d", "OBJECTIVE f", "CONSTRAINT c"),
                Caret.analyse(MODEL).outline().stream()
                        .map(item -> item.kind() + " " + item.nameSpan().in(MODEL) + item.detail())
                        .toList());
    }

    @Test
    void foldsStatementsAndCommentsOfSeveralLines() {
        assertEquals(
                List.of("# One\n# two", "var d = sum {i in S}\n    exp(sum[i]);"),
                Caret.scan(MODEL).folds().stream()
                        .map(fold -> fold.span().in(MODEL))
                        .toList());
    }

    @Test
    void tellsAKeywordFromANameOfTheSameSpelling() {
        assertEquals(
                List.of(Token.Type.NAME, Token.Type.KEYWORD, Token.Type.NAME),
                Caret.scan(MODEL).tokens().stream()
                        .filter(token -> token.span().in(MODEL).equals("sum"))
                        .map(Token::type)
                        .toList());
        assertEquals(
                List.of(
                        new Highlight(new Span(MODEL.indexOf("sum {S"), 3), NameKind.VARIABLE, true),
                        new Highlight(new Span(MODEL.indexOf("sum["), 3), NameKind.VARIABLE, false)),
                Caret.analyse(MODEL).occurrences(MODEL.indexOf("sum[")));
    }

    @Test
    void canBeCancelled() {
        assertThrows(
                CancellationException.class,
                () -> ModelAnalysis.of(Caret.NO_FILE, MODEL, WorkspaceSnapshot.saved(), () -> true));
    }
}
