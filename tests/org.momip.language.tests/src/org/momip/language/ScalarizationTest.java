package org.momip.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.language.internal.text.Rewrite;

/** Scripts and objectives that stand for several objectives. */
class ScalarizationTest {
    private static final String START =
            "var x >= 0, <= 1; var y >= 0, <= 1; var cost = x + y; var risk = (1 - x)^2; param w default 0.5; ";
    private static final String LOOP = " for {k in 0..10} { let w := k/10; solve; let seen[k] := x; } display seen;";

    private static List<Diagnostic> hints(LoadResult loaded) {
        return loaded.diagnostics().stream()
                .filter(found -> Rewrite.of(found).isPresent())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimize f: w*cost + (1 - w)*risk; | minimize min_cost: cost; minimize min_risk: risk;
            maximize f: cost - w * (x + y) / 2 + 3; | maximize max_cost: cost; minimize f_2: (x + y) / 2;
            param v := 1-w; minimize f: w*x+v*y-w*risk; | param v := 1-w; minimize f_1: x - risk; minimize min_y: y;
            minimize f: cost; s.t. cap: (1 - x)^2 <= 2*w; | minimize f: cost; minimize cap: (1 - x)^2;
            minimize f: cost; low {i in 1..2}: w <= (x + i); | minimize f: cost; maximize low {i in 1..2}: x + i;
            minimize f: (w*(x + y) + (1 - w)*(x - y)); | minimize f_1: x + y; minimize f_2: x - y;
            """)
    void aSweepGivesOneErrorWhoseFixMakesItLoad(String declarations, String fixed) {
        String text = START + declarations + " param seen {0..10};" + LOOP;
        LoadResult loaded = Models.load(text);
        assertEquals(hints(loaded), Models.errors(loaded));
        Rewrite rewrite = Rewrite.of(hints(loaded).get(0)).orElseThrow();
        String mended = text.substring(0, rewrite.offset())
                + rewrite.text()
                + text.substring(rewrite.offset() + rewrite.length());
        assertEquals(START + fixed + " param seen {0..10};" + LOOP, mended.replace('\n', ' '));
        assertTrue(Models.problem(mended).objectives().size() > 1);
    }

    @Test
    void aScriptInAnotherFileLeavesTheFixAtTheDeclaration() {
        LoadResult loaded = new ModelLoader()
                .withTexts(Map.of(Path.of("a.mod"), START + "minimize f: cost + w*risk; param seen {0..10};"))
                .load("a.run", "model a.mod;" + LOOP);
        assertEquals(
                List.of("a.mod"),
                hints(loaded).stream().map(hint -> hint.place().file()).toList());
        assertTrue(Models.errors(loaded)
                .get(0)
                .message()
                .contains("'minimize min_cost: cost;' and 'minimize min_risk: risk;'"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "minimize f: (x - w)^2;",
                "param v; let v := w; minimize f: x^v;",
                "minimize f: x; fix y := w;",
                "set S := 1..w; minimize f: sum {S} x;"
            })
    void aLoopThatChangesTheProblemOtherwiseIsRefused(String declarations) {
        LoadResult loaded = Models.load(START + declarations + " param seen {0..10};" + LOOP);
        assertEquals(
                List.of(true),
                Models.errors(loaded).stream()
                        .map(error -> error.message().contains("--sweep"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minimize f: 0.3*cost + 0.7*risk;                                      | 1
            param a := 0.2; minimize f: a*cost + (1 - a)*(x - y)^2;               | 1
            param w1 := 2; param w2 := 5; minimize f: w1*cost + w2*risk;          | 1
            param wt {1..2} := 1; var g {i in 1..2} = x^i; minimize f: sum {i in 1..2} wt[i]*g[i]; | 1
            minimize f: 0.3*x + 0.7*y;                                            | 0
            minimize f: 3*cost + 7*risk;                                          | 0
            param weight {1..2} := 1; minimize f: sum {i in 1..2} weight[i]*x;    | 0
            minimize f: 0.3*cost + 0.7*risk; minimize g: y;                       | 0
            """)
    void aLoneWeightedSumGetsAHint(String declarations, int hints) {
        LoadResult loaded = Models.load(START + declarations);
        assertFalse(loaded.hasErrors());
        assertEquals(hints, hints(loaded).size());
    }
}
