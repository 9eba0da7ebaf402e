package org.momip.exchange.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Constraint;
import org.momip.core.Objective;
import org.momip.core.Problem;
import org.momip.core.Sense;
import org.momip.core.Variable;

class NlTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("model.nl");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", " # note\n"})
    void readsEverySegment(String lineEnd) throws IOException {
        Problem problem = Samples.problem(file(), Samples.NL.replace("\n", lineEnd));
        assertEquals(
                List.of(false, true, false, true, false, true, false, true, true),
                problem.variables().stream().map(Variable::integer).toList());
        assertEquals(
                new Variable("x7", 0, Double.POSITIVE_INFINITY, false),
                problem.variables().get(6));
        assertEquals(new Variable("x9", 2, 2, true), problem.variables().get(8));
        assertEquals(List.of(Sense.MINIMIZE, Sense.MAXIMIZE), Samples.senses(problem));
        // The defined variable is 2*3 + 2*2 = 10.
        double[] point = {2, 3, 1.5, -2, 4, 2, 5, 1, 2};
        assertEquals(List.of(10 + 8 - 0.5 + 15 - 1, -10 + 0.5), Samples.objectives(problem, point));
        assertEquals(List.of(50.0 + 12, 50.0 - 12, 30 - 2.25, 7 - 2.5, 0.0), Samples.slacks(problem, point));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            o0 v0 v1; 0.75
            o1 v0 v1; -0.25
            o2 v0 v1; 0.125
            o3 v0 v1; 0.5
            o5 v0 v1; 0.5
            o6 v0 v1; 0
            o6 v1 v0; 0.25
            o11 3 v1 v0 l1; 0.25
            o12 3 v0 v1 s0; 0.5
            o54 3 v0 v1 v1; 1.25
            o13 o16 v1; -1
            o14 v0; 1
            o15 o16 v0; 0.25
            o37 v1; 0.462117
            o38 v1; 0.546302
            o39 v0; 0.5
            o40 v1; 0.521095
            o41 v1; 0.479426
            o42 v1; -0.301030
            o43 v1; -0.693147
            o44 v1; 1.648721
            o45 v1; 1.127626
            o46 v1; 0.877583
            o49 v1; 0.463648
            o51 v1; 0.523599
            o53 v1; 1.047198
            o47 v1; 0.549306
            o48 v0 v1; 0.463648
            o48 v1 o16 v0; 2.034444
            o48 o16 v1 o16 v0; -2.034444
            o48 v0 n0; 1.570796
            o48 o16 o1 v0 v0 n-1; 3.141593
            o50 v1; 0.481212
            o50 o2 v1 n-2e9; -21.416413
            o52 o3 v1 v0; 1.316958
            o55 v1 n.15; 3
            o55 v1 n-.15; -3
            o58 o2 v0 n7 n0; 1
            o58 o2 v0 n-7 n0; -1
            o35 v0 n3 n4; 3
            o35 o1 v0 v0 n3 n4; 4
            o59 3 o22 v0 v1 o29 v0 v1 v1; 2
            o60 4 v0 v1 n.25 v0; 2
            """)
    void knowsTheOperators(String expression, double expected) throws IOException {
        for (String text : List.of(expression, expression.replace("v0", "n.25").replace("v1", "n.5"))) {
            Problem problem = Samples.problem(file(), Samples.minimizing(text));
            assertEquals(expected, Samples.objectives(problem, 0.25, 0.5).get(0), 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            g3; var; syntax; 'var'
            9 5 2 1 1; 9 5 2 1 1 1; unsupported; logical constraints
            2 2|; 2 2 1 0|; unsupported; complementarity
            |1 30; |5 1 2; unsupported; complementarity
            x1|; F0 1 -1 gamma|x1|; unsupported; 'gamma'
            x1|; S0 1 sosno|0 1|x1|; unsupported; SOS
            o16; o4; unsupported; 'mod'
            o16; o56; unsupported; 'precision'
            o16; o57; unsupported; 'round'
            o16; o58|n1; unsupported; 'trunc'
            o16; o65; unsupported; 'if on strings'
            o16; o74; unsupported; 'alldiff'
            o16; o64|2|n1|v0|n2; inconsistent-file; constant slopes
            o16; o64|3|n1|n5|n2|n4|n3; inconsistent-file; falling breakpoints
            o16; o64|2000000000; size-limit; 2,000,000
            n-.5; o55|v0|n0; undefined-value; zero
            n-.5; o47|n1; undefined-value; 'atanh'
            o16; o99; unsupported; 'o99'
            9 5 2; 99999999999 5 2; size-limit; 500,000
            1 1 1 1 1; 1 1 3 1 1; inconsistent-file; :7:2:
            1 1 1 1 1; 1 3 1 1 1; inconsistent-file; do not fit
            6 3; 5 3; inconsistent-file; J segments
            C3; C2; inconsistent-file; C2 comes twice
            C3|n0|; ""; truncated-file; C3
            |v0; |v9; inconsistent-file; v9
            7 2.5; 6 2.5; inconsistent-file; two coefficients
            7 2.5; 7 2,5; syntax; '2,5'
            0 0 1|4 2; 0 0 5|4 2; inconsistent-file; binary
            O1 1; O1 2; inconsistent-file; senses
            n-.5; n1e999; undefined-value; infinite
            n-.5; o43|n0; undefined-value; 'log'
            n-.5; o3|v0|n0; undefined-value; zero
            0 -2 2; 0 .2 .8; empty-range; 'x4'
            0 -50 50; 0 50 -50; empty-range; 'c1'
            """)
    void refusesByName(String old, String replacement, String code, String words) throws IOException {
        Samples.assertRefused(Samples.read(file(), Samples.edit(Samples.NL, old, replacement)), code, words);
    }

    /** The values are those where the first operand is below, at and above the second. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            o22 v0 v1; 1; 0; 0
            o23 v0 v1; 1; 1; 0
            o24 v0 v1; 0; 1; 0
            o28 v0 v1; 0; 1; 1
            o29 v0 v1; 0; 0; 1
            o30 v0 v1; 1; 0; 1
            o62 v0 v1; 1; 1; 0
            o63 v0 v1; 0; 1; 1
            o66 v0 v1; 0; 1; 0
            o67 v0 v1; 0; 0; 1
            o68 v0 v1; 1; 0; 0
            o69 v0 v1; 1; 0; 1
            o34 o22 v0 v1; 0; 1; 1
            o20 o22 v0 v1 o29 v0 v1; 1; 0; 1
            o21 o23 v0 v1 o28 v0 v1; 0; 1; 0
            o70 3 n1 o23 v0 v1 o30 v0 v1; 1; 0; 0
            o71 3 n0 o24 v0 v1 o29 v0 v1; 0; 1; 1
            o72 o23 v0 v1 o24 v0 v1 n1; 0; 1; 1
            o73 o22 v0 v1 o29 v0 v1; 0; 1; 0
            """)
    void decidesAConditionExactlyAtItsJump(String condition, int below, int at, int above) throws IOException {
        double[] points = {Math.nextDown(0.3), 0.3, Math.nextUp(0.3)};
        int[] truths = {below, at, above};
        for (int index = 0; index < points.length; index++) {
            String half = condition.replace("v1", "n.3");
            for (String text : List.of(condition, half, half.replace("v0", "n" + points[index]))) {
                Problem choice = Samples.problem(file(), Samples.minimizing("o35 " + text + " n7 n-2"));
                assertEquals(List.of(9.0 * truths[index] - 2), Samples.objectives(choice, points[index], 0.3), text);
                Problem number = Samples.problem(file(), Samples.minimizing(text));
                assertEquals(List.of(1.0 * truths[index]), Samples.objectives(number, points[index], 0.3), text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "o35 o29 v0 v1 o43 o1 v0 v1 n5",
                "o35 o21 o29 v0 v1 o29 o43 o1 v0 v1 n0 n4 n5",
                "o35 o20 o23 v0 v1 o29 o43 o1 v0 v1 n0 n5 n4"
            })
    void evaluatesOnlyWhatIsNeeded(String expression) throws IOException {
        assertEquals(
                List.of(5.0), Samples.objectives(Samples.problem(file(), Samples.minimizing(expression)), 0.2, 0.5));
    }

    /** The slopes are 4, -1, 2 and 3, with breakpoints at -2, -1 and 1. */
    @ParameterizedTest
    @CsvSource({"-3, -5", "-2, -1", "-1, -2", "0, 0", "0.5, 1", "1, 2", "3, 8"})
    void aPiecewiseLinearTermIsZeroAtZero(double argument, double expected) throws IOException {
        Problem problem = Samples.problem(file(), Samples.minimizing("o64 4 n4 n-2 n-1 n-1 n2 n1 n3 v0"));
        assertEquals(List.of(expected), Samples.objectives(problem, argument, 0));
    }

    @Test
    void refusesEveryPrefix() throws IOException {
        for (int length = 0; length < Samples.NL.length(); length++) {
            Samples.assertRefused(Samples.read(file(), Samples.NL.substring(0, length)), "[a-z-]+", "");
        }
    }

    @Test
    void warnsOfASuffix() throws IOException {
        ImportResult imported = Samples.read(file(), Samples.NL + "S0 1 priority\n1 5\n");
        assertTrue(imported.problem().isPresent());
        assertTrue(imported.diagnostics().get(0).endsWith("'priority' has no effect here [ignored-hint]"));
    }

    @Test
    void aNegativeWeightReversesItsObjective() throws IOException {
        List<Objective> plain = Samples.problem(file(), Samples.NL).objectives();
        List<Objective> weighted = Samples.read(file(), Samples.NL + "S6 2 objweight\n0 -0.5\n1 2\n")
                .problem()
                .orElseThrow()
                .objectives();
        assertNotEquals(plain.get(0).sense(), weighted.get(0).sense());
        assertEquals(plain.get(1).sense(), weighted.get(1).sense());
    }

    @Test
    void takesNamesFromTheFilesBesideIt() throws IOException {
        Files.writeString(folder.resolve("model.COL"), "a\r\nb['x y']\r\nc\r\nd\r\ne\r\nf\r\ng\r\nh\r\ni\r\n");
        Files.writeString(folder.resolve("model.row"), Samples.lines("p|q|r|s|t|cost|gain|"));
        Problem problem = Samples.problem(file(), Samples.NL);
        assertEquals("b['x y']", problem.variables().get(1).name());
        assertEquals("gain", problem.objectives().get(1).name());
        assertEquals(
                List.of("p", "p", "q", "r", "t"),
                problem.constraints().stream().map(Constraint::name).toList());

        Files.writeString(folder.resolve("model.row"), "p\n");
        Samples.assertRefused(Samples.read(file(), Samples.NL), "inconsistent-file", "model.row:1:1");
    }

    @ParameterizedTest
    @CsvSource({
        "o76 v0 n3, -2, -8",
        "o77 v0, -3, 9",
        "o78 n2 v0, 3, 8",
        "o79 v0, 0, 0.5",
        "o79 v0, 2, 0.8807970779778823",
        "o80 v0 n2, -3, -9",
        "o80 v0 n.5, 4, 2",
        "o80 v0 n-1, -4, -0.25",
        "o80 n-2 v0, 2, -4",
        "o0 v0 o80 n-4 n.5, 1, -1"
    })
    void takesThePowersAndTheLogisticFunction(String expression, double argument, double value) throws IOException {
        assertEquals(
                value,
                Samples.objectives(Samples.problem(folder.resolve("a.nl"), Samples.minimizing(expression)), argument, 0)
                        .get(0),
                1e-15);
    }
}
