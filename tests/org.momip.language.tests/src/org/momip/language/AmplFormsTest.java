package org.momip.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Objective;
import org.momip.core.Problem;
import org.momip.core.Sense;
import org.momip.core.Variable;

/** Piecewise-linear terms, lookups, suffix phrases, start values and the lesser commands. */
class AmplFormsTest {
    private static double objective(String model, double... point) {
        return Models.valueOf(Models.problem(model).objectives().get(0).expression(), point);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <<2; 1, 3>> x                               | 5  | 11
            <<2; 1, 3>> x                               | -1 | -1
            <<-1, 2; -4, 1, 3>> x                       | -3 | 7
            2 * <<2; 1, 3>> x + 1                       | 3  | 11
            <<2; 1, 3>> (x, 4)                          | 0  | -8
            <<{i in 1..2} i; {i in 1..2} 10*i, 0>> x    | 9  | 30
            <<{i in 1..0} i; 7>> (x + 1)                | 1  | 14
            x + <<2; 1, 3>> 5                           | 1  | 12
            sum {i in 1..2} <<i; 0, 1>> x               | 4  | 5
            """)
    void aPiecewiseLinearTermIsItsSlopesAddedUpFromZero(String term, double argument, double value) {
        assertEquals(value, objective("var x >= -9, <= 9; minimize f: " + term + ";", argument));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p[k]                | 1 | 10
            p[k]                | 3 | 90
            p[4 - k]            | 1 | 90
            p[order[k]]         | 1 | 40
            d['a', k] * p[2]    | 2 | 80
            d['b', 2*k - 1]     | 3 | -5
            """)
    void aParameterIsLookedUpByAVariable(String term, double argument, double value) {
        assertEquals(
                value,
                objective(
                        "param p {i in 1..3} := 10*i^2; param order {i in 1..3} := i mod 3 + 1;"
                                + " param d {s in {'a', 'b'}, i in 1..5} := if s = 'a' then i else -i;"
                                + " var k integer >= 1, <= 3; minimize f: " + term + ";",
                        argument));
    }

    @Test
    void twoVariablesFromListsLookUpAMatrix() {
        String model = "set D := {0.1, 0.25, 7}; param c {a in D, b in D} := 100*a + b;"
                + " var i in D; var j in D; minimize f: c[i,j];";
        for (double first : new double[] {0.1, 0.25, 7}) {
            for (double second : new double[] {0.1, 0.25, 7}) {
                assertEquals(100 * first + second, objective(model, first, second), 1e-12);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            minimize f: «<<1, 2; 1, 2>> x»; | undefined-value | one slope more
            minimize f: «<<2, 1; 1, 2, 3>> x»; | undefined-value | falling
            minimize f: <<«x»; 1, 2>> x; | not-constant | breakpoint
            minimize f: <<1, 2«>>» x; c: x <= 1; | syntax | piecewise-linear
            minimize f: <<1 +«;» 2, 3>> x; c: x <= 1; | syntax | piecewise-linear
            param p {1..2} := 1; var k binary; minimize f: x + «p[k]»; | subscript-range | p[0]
            param p {1..2} := 1; minimize f: p[«x»]; | not-constant | continuous
            param p {1..2} := 1; var k integer >= 1; minimize f: x + p[«k»]; c: k <= 2; | size-limit | bound its
            minimize f: x; c: x <= 1 suffix «sosno» 1; | unsupported | changes the problem
            """)
    void oneFaultGivesOneError(String marked, String code, String words) {
        Models.assertFault(Models.X + marked, code, words);
    }

    @Test
    void ofTheSuffixPhrasesOnlyANegativeWeightCounts() {
        Problem problem = Models.problem("""
                param w := -2; param suffix := 3; var x >= 0, suffix priority 2 <= suffix;
                minimize f: x suffix objpriority 2, suffix objweight w; minimize g: x suffix objweight -w;
                c: x <= suffix suffix lazy 1;
                """);
        assertEquals(
                List.of(Sense.MAXIMIZE, Sense.MINIMIZE),
                problem.objectives().stream().map(Objective::sense).toList());
        assertEquals(List.of(new Variable("x", 0, 3, false)), problem.variables());
    }

    @Test
    void theLesserCommandsLeaveTheProblemAlone() {
        Problem problem = Models.problem(Models.X + """
                options solver a; minimize f: product {i in 1..3} (x + i); minimize g: -x; printf: x <= 1;
                check; objective f; solve; printf: "%d", if x = 1 then 1; display: x; objective g; solve;
                """);
        assertEquals(
                List.of(2, 1),
                List.of(problem.objectives().size(), problem.constraints().size()));
        assertEquals(24, Models.valueOf(problem.objectives().get(0).expression(), 1));
    }

    @Test
    void theDefaultSymbolsFormAStack() {
        assertEquals(
                9199,
                Models.constant(
                        "param p {1..4} default 9; data; defaultsym NA; param p := 1 NA 2 1;"
                                + " defaultsym '--'; param p := 3 --; defaultsym; defaultsym; param p := 4 .;",
                        "sum {i in 1..4} 10^(4 - i) * p[i]"));
        assertEquals("['.']", Models.members("set S; data; nodefaultsym; set S := .;", "S"));
    }

    @Test
    void startValuesComeFromDeclarationsDataAndCommands() {
        Problem problem = Models.problem("""
                var x {i in 1..4} >= 0, <= 9, := i; var y binary; var z binary default 1; minimize f: x[1] + y + z;
                data; var x := 2 7; model; let {i in 3..3} x[i] := 2*i; fix y := 0; unfix y := 1;
                """);
        assertEquals(Map.of(0, 1.0, 1, 7.0, 2, 6.0, 3, 4.0, 4, 1.0, 5, 1.0), problem.startValues());
        assertEquals(new Variable("y", 0, 1, true), problem.variables().get(4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"«let x := Uniform01()»;", "param p; «let x := p»;", "«let x := x + 1»;", "«let x[1] := {1}»;"})
    void aStartValueThatFailsIsNoError(String command) {
        Models.assertFault(Models.X + "minimize f: x; " + command, "unused-start-value", "not used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.gms | Variables x, z;                                  | GAMS
            a.txt | Positive Variables x; solve m using lp;          | GAMS
            a.py  | x = 1                                            | Python
            a.mod | dvar float+ x; minimize x; subject to { x >= 1; } | OPL
            a.txt | g3 1 1 0                                         | .nl
            a.json | {"version": 1}                                  | .mof.json
            """)
    void anotherLanguageIsNamedOnce(String name, String text, String words) {
        List<Diagnostic> found = new ModelLoader().load(name, text).diagnostics();
        assertTrue(found.size() == 1 && found.get(0).message().contains(words), found.toString());
    }

    @Test
    void aSoundModelLoadsUnderAnyName() {
        assertFalse(new ModelLoader().load("a.py", Models.X + "minimize f: x;").hasErrors());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node a; node b;",
                "function g; c: g(x) + g(2) <= 1;",
                "var y coeff c 1; c: to_come <= 1;",
                "c: x <= precision(1, 2); d: x <= precision(2, 3);",
                "c: atleast 1 {i in 1..2} (x > i);",
                "solve; fix x := 1; solve; drop f; solve;"
            })
    void aConstructThatIsLackingGivesOneError(String statements) {
        List<Diagnostic> errors = Models.errors(Models.load(Models.X + "minimize f: x; " + statements));
        assertTrue(
                errors.size() == 1 && errors.get(0).message().matches(".*(does not support|after 'solve').*"),
                errors.toString());
    }
}
