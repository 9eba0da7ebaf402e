package org.momip.exchange.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.core.Problem;
import org.momip.core.Sense;
import org.momip.core.Variable;

class LpTest {
    @TempDir
    Path folder;

    @Test
    void readsEveryPart() throws IOException {
        Problem problem = Samples.problem(folder.resolve("a.lp"), Samples.LP);
        double none = Double.POSITIVE_INFINITY;
        assertEquals(
                List.of(
                        new Variable("a", -none, 8, false),
                        new Variable("b", 0, 3, true),
                        new Variable("x[1,2]", -none, none, false),
                        new Variable("bin", 0.5, 1, true)),
                problem.variables());
        assertEquals(List.of(Sense.MAXIMIZE, Sense.MINIMIZE), Samples.senses(problem));
        assertEquals(List.of(6.0 + 6 - 5 + 10, -2 + 1.5), Samples.objectives(problem, 2, 3, 5, 1));
        assertEquals(List.of(-1.0, 6.0, -14.5, 0.0, 2.0), Samples.slacks(problem, 2, 3, 5, 1));
    }

    @Test
    void aSingleObjectivesBracketIsHalved() throws IOException {
        Problem problem =
                Samples.problem(folder.resolve("a.lp"), "min x - [ 4 x^2 + 2 x*y ]/2\rst\r x+y>1\rsemi\rsos\rend");
        assertEquals(List.of(3.0 - 18 - 15), Samples.objectives(problem, 3, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            End; ""; truncated-file; End
            End; End|more; syntax; nothing after End
            Generals; Semi-Continuous; unsupported; semicontinuous
            Generals; SOS; unsupported; SOS
            Generals; Lazy Constraints; unsupported; lazy
            Generals; General Constraints; unsupported; general constraints
            a + b <= 4; bin = 1 -> a <= 4; unsupported; indicator
            a + b <= 4; a <= 4 - b; syntax; one number
            a + b <= 4; a b <= 4; syntax; relation
            a + b <= 4; a * b <= 4; syntax; relation
            a ^ 2; a ^ 3; syntax; '2'
            a ^ 2; [ a ^ 2 ]; syntax; variable
            3 >= b; b <= -1; empty-range; 'b'
            loss:; gain:; duplicate-name; 'gain'
            Maximize multi-objectives; max: 3x; unsupported; lp_solve
            """)
    void refuses(String old, String replacement, String code, String words) throws IOException {
        Samples.assertRefused(
                Samples.read(folder.resolve("a.lp"), Samples.edit(Samples.LP, old, replacement)), code, words);
    }

    @Test
    void keepsToTheLimitOfItems() throws IOException {
        Samples.assertRefused(
                Samples.read(folder.resolve("a.lp"), "min x\nst\n" + "x>0\n".repeat(500_001) + "end"),
                "size-limit",
                "500,000");
    }
}
