package org.momip.language.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.language.ide.internal.services.ModelAnalysis;

class RenameTest {
    private static String rename(String marked, String name) {
        Caret caret = Caret.in(marked);
        ModelAnalysis analysis = caret.analysis();
        assertEquals(Optional.empty(), analysis.renameRefusal(caret.offset(), name));
        return Edit.apply(
                caret.text(), analysis.rename(caret.offset(), name).get(0).edits());
    }

    @Test
    void renamesUsesButNoCommentOrString() {
        assertEquals("var größe 'x'; # x\nc: größe <= 1;", rename("var x 'x'; # x\nc: x§ <= 1;", "größe"));
    }

    @Test
    void renamesAfterASyntaxError() {
        assertEquals("var y; c: 1 2 y <= (y; display y;", rename("var §x; c: 1 2 x <= (x; display x;", "y"));
    }

    @Test
    void followsAnIndexPastASyntaxError() {
        assertEquals("c: sum {j in S} x[j] 2 * y[j] <= 1;", rename("c: sum {§i in S} x[i] 2 * y[i] <= 1;", "j"));
        assertEquals("c {i in , k in T}: k;", rename("c {i in , j in T}: §j;", "k"));
        assertEquals("c: 1 2 sum {j in S} j;", rename("c: 1 2 sum {i in S} §i;", "j"));
    }

    @Test
    void renamesOneIndexAmongItsNamesakes() {
        assertEquals(
                "c: sum {j in 1..2} j + sum {i in 1..2} i >= 0;",
                rename("c: sum {i in 1..2} §i + sum {i in 1..2} i >= 0;", "j"));
    }

    @Test
    void aKeywordMayBeANameWhereItCannotBeAKeyword() {
        assertEquals("var sum; c: sum <= 1;", rename("var §x; c: x <= 1;", "sum"));
        assertEquals("var y; c: exp(y) <= 1;", rename("var §exp; c: exp(exp) <= 1;", "y"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var §x;                                      | in    | reserved
            var §x;                                      | 1x    | letters
            var §x;                                      | a b   | letters
            var §x;                                      | ''    | letters
            var §x; var y;                               | y     | already declared
            var §x; c {i in 1..2}: 1 <= 2;               | i     | already declared
            var x; c {§i in 1..2}: 1 <= 2;               | x     | already declared
            c {§i in 1..2}: sum {j in 1..2} 1 <= 2;      | j     | already declared
            var §x; c: x <= y;                           | y     | change the meaning
            c {§i in 1..2}: i <= y; var y;               | y     | change the meaning
            §c: 1 <= 2;                                  | check | keyword
            c: §exp(1) <= 2;                             | y     | declares
            c: sum {§i in S} 1 2 i + sum {i in S} i;     | y     | not clear
            c: sum {i in S} 1 2 + i; var §i;             | y     | not clear
            param §p; table t IN 'a' [k], p;             | y     | not clear
            param §p; data; param p := 1;                | default | keyword
            c {(§i,j) in A}: 1 <= 2;                     | j     | already declared
            param §p; c {(i,j) in A}: 1 <= 2;            | j     | already declared
            """)
    void refuses(String marked, String name, String reason) {
        Caret caret = Caret.in(marked);
        String refusal = caret.analysis().renameRefusal(caret.offset(), name).orElseThrow();
        assertTrue(refusal.contains(reason), refusal);
        assertEquals(List.of(), caret.analysis().rename(caret.offset(), name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        param §p; data; param p := p 1; param: q p = p 1 2;   | param y; data; param y := p 1; param: q y = p 1 2;
        set §S; data; set S := S; param: S: q := S 1;         | set y; data; set y := S; param: y: q := S 1;
        var §x; fix {i in 1..2} x := i; option x x;           | var y; fix {i in 1..2} y := i; option x x;
        var §lb; display lb.lb;                               | var y; display y.lb;
        var §i; for {i in 1..2} {print i; print i;} print i;  | var y; for {i in 1..2} {print i; print i;} print y;
        var §i; display sum {i in 1..2} i, i;                 | var y; display sum {i in 1..2} i, y;
        param §p; table p IN 'p': [k], p; read table p;       | param y; table p IN 'p': [k], y ~ p; read table p;
        param §p; table t IN 'a': [p], p[p] IN, q ~ p;        | param y; table t IN 'a': [p], y[p] ~ p IN, q ~ p;
        param §p; table t IN 'a': [k], p ~ c, q[k,p];         | param y; table t IN 'a': [k], y ~ c, q[k,y];
        table t IN 'a': [§k], p[k];                           | table t IN 'a': [y ~ k], p[y];
        set §S; table t IN 'a': S <- [k];                     | set y; table t IN 'a': y <- [k];
        c {(§i,j) in A, (i,k) in A}: i <= k;                  | c {(y,j) in A, (y,k) in A}: y <= k;
        """)
    void followsANameIntoDataCommandsAndTables(String before, String after) {
        assertEquals(after, rename(before, "y"));
    }
}
