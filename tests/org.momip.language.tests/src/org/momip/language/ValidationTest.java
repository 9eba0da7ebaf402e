package org.momip.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.momip.language.Models.assertFault;
import static org.momip.language.Models.assertFaults;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
    private static final String START = Models.X + "var v {1..3} binary; minimize f: x + v[1];\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c: «y» + y <= 1;                            | unknown-name | 'y' is not declared
            c: «X» <= 1;                                | unknown-name | did you mean 'x'?
            c: «pi» * x <= 1;                           | unknown-name | 4*atan(1)
            c: sum {i in 1..3} v[i] + v[«i»] <= 1;      | unknown-name | parentheses
            c {i in 1..«j», j in 1..2}: x <= 1;         | unknown-name | 'j'
            c: x <= «p»; param p := 1;                  | used-before-declaration | line 2
            param p := «p» + 1;                         | used-before-declaration | own declaration
            param p {i in 1..2} := «p[1]»;              | undefined-value | p[1] is defined by itself
            c: «sqr»(x) <= 1;                           | unknown-function | did you mean 'sqrt'?
            c: «v»(1) <= 1;                             | unknown-function | square brackets
            var «x» binary;                             | duplicate-name | line 1
            subject to «f»: x <= 1;                     | duplicate-name | 'f'
            c {i in 1..2}: sum {«i» in 1..2} x <= 1;    | duplicate-name | 'i'
            c {«x» in 1..2}: v[x] <= 1;                 | duplicate-name | 'x'
            c {i in {1, 2, «3 - 2»}}: x <= i;           | duplicate-member | 1 is in the set twice
            c: «v» <= 1;                                | subscript-count | takes 1 subscript but has none
            c: «v[1,2]» <= 1;                           | subscript-count | has 2
            c: «x[1]» <= 1;                             | subscript-count | takes no subscripts
            c {i in 1..9}: «v[i+1]» <= 1;               | subscript-range | v[4] does not exist when i = 3
            c: «v['1']» <= 1;                           | subscript-range | v['1']
            c: «sin(x, x)» <= 1;                        | argument-count | one argument but has 2
            c: «max()» <= 1;                            | argument-count | at least one
            c: v[«x»] <= 1;                             | not-constant | a subscript
            var y >= 2*«x», <= 1; c: y <= 1;            | not-constant | a bound
            param p := «v[1]»; c: x <= p;               | not-constant | a parameter
            c {i in 1..3: «v[i]» > 0}: x <= 1;          | not-constant | 'v' is a variable
            c {i in 1..2: «x» > 0}: x <= 1;                  | not-constant | a condition
            c: «x» * 4 mod 2 <= 1;                      | not-constant | div or mod
            c: 0 <= v[1] <= «x»;                        | not-constant | two-sided
            c: x + «{1, 2}» <= 1;                       | wrong-type | this is a set
            c: (x + («x > 1»)) <= 1;                    | wrong-type | this is a condition
            c {i in «3»}: x <= i;                       | wrong-type | must be a set
            c {1..2, «3»}: x <= 1;                      | wrong-type | mix
            c {s in {'a', 'b'}}: x <= «s»;              | wrong-type | the string 'a'
            c {i in 1..3: «1 < i < 3»}: x <= 1;         | wrong-type | only two values
            c: «f» <= 1;                                | wrong-type | an objective or a constraint
            c {«i» in {1..2, 1..2}}: x <= 1;            | wrong-type | 2 components
            var y «> 0»; c: y <= 1;                     | bad-attribute | includes its ends
            var y = x, «>= 0»; c: y <= 1;               | bad-attribute | no other attribute
            var y >= 0, «>= 1»; c: y <= 1;              | bad-attribute | already
            param p := 1 «default 2»; c: x <= p;        | bad-attribute | a value already
            c: «x + 1»;                                 | bad-constraint | compares nothing
            c: «x < 1»;                                 | bad-constraint | <=, >= or =
            c: «0 <= x >= 1»;                           | bad-constraint | low <= expression <= high
            param «p»; c: x <= p; d: x <= 2*p;          | missing-value | --param p=VALUE
            param p {i in 1..9} «< 3» := i; c: x <= p[1]; | parameter-check | 'p[3]' must be below 3
            c {i in 0..3}: x <= 1/«i»;                  | undefined-value | zero when i = 0
            c: x/(«1 - 1») <= 1;                        | undefined-value | zero
            c: x <= «log(-1)»;                          | undefined-value | log(-1)
            c: x <= «(-8)^0.5»;                         | undefined-value | (-8)^0.5
            c: x <= 1e308 * «10»;                       | undefined-value | no finite value
            c: x <= «1e999»;                            | undefined-value | too large
            c: x >= «Infinity»;                         | undefined-value | infinite
            c: «min {i in 1..0} v[i]» <= 1;             | undefined-value | infinite
            c {1..3 by «0»}: x <= 1;                    | undefined-value | step
            var «y» {i in 1..9} >= i, <= 2; c: y[1] <= 1; | empty-range | 'y[3]'
            var «y» integer >= 0.2, <= 0.8; c: y <= 1;  | empty-range | no whole number
            «c»: 2 <= x <= 1;                           | empty-range | at least 2 and at most 1
            var «y» {1..3} >= 0; c: y[1] <= 1;          | unbounded-variable | 'y[2]' has no upper bound
            param «p» := 1;                             | unused-name | 'p'
            var y binary «:= 1/0»; c: y <= 1;             | unused-start-value | not used
            minimize g «{1..0}»: x;                     | empty-indexing | declares nothing
            minimize g {1..3}: «log(x)»;                | domain | 'log'
            minimize g: 1 / («x - 0.5»);                | domain | divisor
            minimize g: «(x - 1)^1.5»;                  | domain | power
            """)
    void oneFaultGivesOneDiagnostic(String statements, String code, String words) {
        assertFault(START + statements, code, words);
    }

    @Test
    void allFaultsOfAFileComeInOneRun() {
        assertFaults(
                """
                param «spare» := 1;
                var x {1..3} >= -1, <= 1;
                var «free»;
                var broken >= «;»
                minimize f: «y» + «x[7]» + broken + «sin(1, 2)» + free;
                minimize g: «sqrt(x[1])»;
                c {i in 1..3}: «x[i+1]» + «x[i-1]» <= 1;""",
                "unused-name",
                "unbounded-variable",
                "syntax",
                "unknown-name",
                "subscript-range",
                "argument-count",
                "domain",
                "subscript-range",
                "subscript-range");
    }

    @Test
    void aModelNeedsAnObjective() {
        assertFault("«»" + Models.X + "c: x <= 1;", "no-objective", "minimize");
        assertFault("«» # nothing", "empty-model", "empty");
    }

    @Test
    void constraintsMayGiveBoundsAndKeepADomain() {
        assertFaults("var x >= 0; var y; minimize f: log(x); c: 1 <= x <= 2; d: y = 3*x;");
    }

    @Test
    void aFaultyConstraintMayHaveGivenBounds() {
        assertFault("var x >= 0; var y; minimize f: y; c: x <= «top»; d: y = 3*x;", "unknown-name", "'top'");
    }

    @Test
    void anUnboundedVariableCausesNoDomainWarning() {
        Diagnostic found =
                assertFault("var «x»; var y = x + 1; minimize f: 1/y; c: x <= 4;", "unbounded-variable", "'x'");
        assertEquals(Map.of(Diagnostic.NAME, "x", Diagnostic.MISSING_BOUNDS, "lower"), found.data());
    }

    @Test
    void aMisspeltNameIsNotAlsoUnused() {
        Diagnostic found = assertFault(Models.X + "param cost := 2; minimize f: «cots» * x;", "unknown-name", "'cost'");
        assertEquals(Map.of(Diagnostic.NAME, "cots", Diagnostic.REPLACEMENT, "cost"), found.data());
    }
}
