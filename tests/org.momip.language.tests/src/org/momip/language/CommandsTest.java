package org.momip.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.momip.language.Models.assertFault;
import static org.momip.language.Models.errors;
import static org.momip.language.Models.load;
import static org.momip.language.Models.problem;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.core.Constraint;
import org.momip.core.Objective;
import org.momip.core.Problem;
import org.momip.core.Sense;

class CommandsTest {
    private static final String MODEL = """
            param n default 2; param p {1..3} default 1; param q := 10*n; var x {i in 1..3} >= 0, <= q*p[i];
            minimize f: x[1]; maximize g: x[2]; c {i in 1..3}: x[i] >= 1;
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            «solve»; display x, f; printf {i in 1..3}: "%g;", x[i] > out.txt; end;
            «option» solver "/opt/a b", relax_integrality 0; option log 'a \\¶b';
            «for» {i in 1..3} { for {1..2} print i; if i > 1 then { display x; } else printf "no"; }
            «repeat» { solve; } until f > 0;
            «if» n > 1 then display {i in 1..2} x[i];
            «for» {i in 1..3} let x[i] := i;
            «suffix» priority IN, integer; let f.priority := 2; let {i in 1..3} x[i].priority := i;
            «table» t {i in 1..3} OUT "CSV" "x.csv": i ~ row, x[i] ~ value;
            «table» t "amplcsv": [i], x; write table t;
            «solve»; param total := x[1].val; set S; check total > 0; let total := 1; \
            data; set S := a; param : total p := 1 x 1;
            end; «a»nything ' at all
            """)
    void harmlessCommandsGiveOneNoticeAndTheSameProblem(String commands) {
        String text = MODEL + commands.replace('¶', '\n');
        assertEquals(
                Severity.NOTICE,
                assertFault(text, "skipped-commands", "skipped").severity());
        Problem problem = problem(text.replaceAll("[«»]", ""));
        assertEquals(problem(MODEL).variables(), problem.variables());
        assertEquals(3, problem.constraints().size());
    }

    @Test
    void aNegativeWeightReversesItsObjective() {
        Problem problem = problem(MODEL + "maximize h {i in 1..2}: x[i]; suffix objweight IN; let f.objweight := -n;"
                + " let g.objweight := -1; let g.objweight := 0.5; let {i in 1..2} h[i].objweight := 3 - 2*i;"
                + " let p[1].objweight := 7;");
        assertEquals(
                List.of(Sense.MAXIMIZE, Sense.MAXIMIZE, Sense.MAXIMIZE, Sense.MINIMIZE),
                problem.objectives().stream().map(Objective::sense).toList());
        assertEquals(problem(MODEL).variables(), problem.variables());
        assertFault(MODEL + "if n > 1 then «let» f.objweight := -1;", "unsupported", "reverses the objective");
    }

    @Test
    void startValuesGiveOneNotice() {
        String starts = "«let {i in 1..3} x[i] := Uniform01()»; let x[1] := 2;";
        assertFault(MODEL + starts + " data; var x := 1 5; param : x p := 2 7 1;", "unused-start-value", "not used");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            let n := 3;                                      | 0..30 0..30 0..30
            let n := 3; let n := n + 1;                      | 0..40 0..40 0..40
            let {i in 1..3} p[i] := i; let {i in 1..3} p[i] := p[4-i]; | 0..60 0..40 0..20
            param later := 5; let p[2] := later;             | 0..20 0..100 0..20
            data; param p := 1 2; let p[1] := 2*p[1];        | 0..80 0..20 0..20
            fix x[2] := n;                                   | 0..20 2..2 0..20
            fix x := 1; unfix x[1];                          | 0..20 1..1 1..1
            set S default {}; let S := S union {3}; fix {i in S} x[i] := i; | 0..20 0..20 3..3
            """)
    void letAndFixAreHonoured(String commands, String ranges) {
        assertEquals(
                ranges,
                problem(MODEL + commands).variables().stream()
                        .map(variable -> (int) variable.lower() + ".." + (int) variable.upper())
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            drop c;                          | f g
            drop f; drop {i in 2..3} c[i];   | g c[1]
            drop c; restore c[2];            | f g c[2]
            load {i in 1..1}: x[i] <= 5;     | f g c[1] c[2] c[3] load[1]
            drop c; solve: x[1] <= 5;        | f g solve
            """)
    void dropIsHonouredAndAConstraintMayBeNamedLikeACommand(String commands, String parts) {
        Problem problem = problem(MODEL + commands);
        assertEquals(
                parts,
                Stream.concat(
                                problem.objectives().stream().map(Objective::name),
                                problem.constraints().stream().map(Constraint::name))
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            «option» relax_integrality 1;                    | unsupported | relax_integrality
            «let» x[1].sosno := 1;                           | unsupported | 'sosno'
            «update» data n;                                 | unsupported | 'update'
            «reset» data;                                    | unsupported | 'reset'
            «reset»;                                         | bad-command | discard
            «redeclare» d: x[1] <= 1;                        | unsupported | 'redeclare'
            for {i in 1..3} { print i; «fix» x[i] := 1; }    | unsupported | give it an indexing
            if n > 1 then print n; else «drop» c;            | unsupported | 'drop' inside
            repeat { «drop» c; } while 1;                    | unsupported | 'drop' inside
            for {i in 1..3} { let «p»[i] := 2; }             | unsupported | in a loop
            if n > 1 then { «d»: x[1] <= 1; }                | unsupported | declarations inside
            solve; let «n» := 3; solve;                      | unsupported | after 'solve'
            solve; «drop c»; solve;                          | bad-command | after 'solve' on line 3
            solve; «d: x[1] <= 2»;                           | bad-command | after 'solve'
            display «x»¶d: x[1] <= 2;                        | syntax | ';' is missing
            «print» (1; d: x[1] <= 2;                        | syntax | never closed
            «fix x[1]»;                                      | bad-command | needs a value
            fix «p[1]» := 1;                                 | bad-command | a decision variable
            drop «x»;                                        | bad-command | a constraint or an objective
            fix x[1] := «21»;                                | empty-range | cannot have the value 21
            drop «c[4]»;                                     | subscript-range | c[4]
            let «q» := 1;                                    | bad-command | write 'default' there
            let n := «q»;                                    | bad-command | depends on the value
            fix x[1] := «q»; let n := 1;                     | bad-command | another value after
            let p[1] := «n»; data; param n := 5;             | bad-command | another value after
            let «n» := 1; data; param n := 5;                | duplicate-data | a value too
            """)
    void whatWouldChangeTheProblemIsNeverSkipped(String commands, String code, String words) {
        String marked = MODEL + commands.replace('¶', '\n');
        List<Diagnostic> errors = errors(load(marked.replaceAll("[«»]", "")));
        assertEquals(
                List.of(code), errors.stream().map(error -> error.code().id()).toList(), errors.toString());
        assertEquals(marked.indexOf('«'), errors.get(0).place().offset(), errors.toString());
        assertTrue(errors.get(0).message().contains(words), errors.toString());
    }
}
