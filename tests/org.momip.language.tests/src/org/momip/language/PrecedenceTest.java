package org.momip.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.momip.language.Models.problem;
import static org.momip.language.Models.valueOf;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.momip.core.MathFunction;
import org.momip.core.Problem;

class PrecedenceTest {
    /** Each row runs with x as a parameter and as a variable, since the two are evaluated by different code. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2                                 | -9
            2^x^2                                | 512
            2**x**2                              | 512
            x^-2 * 18                            | 2
            2^-x^2 * 1024                        | 2
            - -x + +x                            | 6
            2 * -x                               | -6
            10 - x - 2                           | 5
            36 / x / 2                           | 6
            36 / x * 2                           | 24
            2 * 6 / 4 * x / 9 * x                | 3
            1 + 2 * x^2                          | 19
            (1 + 2) * x                          | 9
            7 div 2 * x                          | 9
            2 * 7 mod 4 * x                      | 6
            sum {i in 1..3} i*x + 100            | 118
            sum {i in 1..3} i*x / 2 - 1          | 8
            5 * sum {i in 1..3} i*x              | 90
            36 / sum {i in 1..2} x * 2           | 3
            -sum {i in 1..2} x^i                 | -12
            prod {i in 1..2} x * 2               | 36
            prod {i in 1..2} x + 2               | 11
            min {i in 1..3} i*x + 1              | 4
            max {i in 1..3} -i*x                 | -3
            sum {i in 1..3} sum {j in 1..i} x    | 18
            sum {i in 1..0} x + prod {i in {}} x | 1
            if 1 < 2 then x else 5 + 1           | 3
            if 1 > 2 then x else 5 + 1           | 6
            1 + if 1 > 2 then x + 7              | 1
            2 * if 1 > 2 then 0 else x + 1       | 8
            if 1 then if 0 then 1 else x         | 3
            min(x, 5, 4) + max(x, -1) + max(x)   | 9
            sum {i in 1..5-1} i*x                | 30
            sum {i in 1+1..2*4 by 1+2} i*x       | 45
            sum {i in 3..1 by -2} i*x            | 12
            """)
    void arithmeticFollowsAmpl(String formula, double atThree) {
        for (String declaration : List.of("param x := 3;", "var x >= 1, <= 4;")) {
            Problem problem = problem(declaration + "minimize f: " + formula + ";");
            assertEquals(atThree, valueOf(problem.objectives().get(0).expression(), 3), 1e-12, declaration);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1 = 1 or 1 = 2 and 1 = 2          ; true
            not 1 = 1 or 1 = 1                ; true
            not 1 = 2 and 1 = 2               ; false
            !(1 == 1) || 2 <> 3 && 2 != 2     ; false
            1 + 2 <= 3 and 3 >= 3             ; true
            3 < 3 or 3 > 3                    ; false
            4 in 1..2+2                       ; true
            4 in 1..9 by 2                    ; false
            2.5 not in 1..9                   ; true
            not 'a' in {'b', "a"}             ; false
            1 = '1'                           ; false
            'it''s' = "it's" and 'a' < 'b'    ; true
            0 = -0 and -0 in {0}              ; true
            1 = 2 and 1/0 > 1                 ; false
            1e308 < Infinity                  ; true
            """)
    void conditionsFollowAmpl(String condition, boolean holds) {
        assertEquals(holds ? 1 : 0, constant("if " + condition + " then 1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .78          | 0.78
            56.E+5       | 5600000
            1e-7         | 0.0000001
            1.5d2 + 1D1  | 160
            3.           | 3
            0.1 + 0.2    | 0.3
            -7 div 2     | -3
            -7 mod 2     | -1
            7.5 mod 2    | 1.5
            0^0          | 1
            (-2)^3       | -8
            """)
    void constantsAreComputedAsTyped(String formula, double value) {
        assertEquals(value, constant(formula));
    }

    @ParameterizedTest
    @EnumSource(MathFunction.class)
    void everyFunctionCanBeCalled(MathFunction function) {
        Problem problem = problem("var x >= 0.25, <= 0.5; minimize f: " + function.symbol() + "(x);");
        assertSame(function, problem.objectives().get(0).expression().function());
        assertEquals(function.apply(0.5), constant(function.symbol() + "(0.5)"));
    }

    private static double constant(String formula) {
        return problem("minimize f: " + formula + ";")
                .objectives()
                .get(0)
                .expression()
                .value();
    }
}
