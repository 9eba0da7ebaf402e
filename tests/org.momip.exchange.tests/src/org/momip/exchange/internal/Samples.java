package org.momip.exchange.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.momip.core.Objective;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Sense;
import org.momip.core.internal.point.PointChecker;

/** Files that use every part of their formats, and ways to read them. */
final class Samples {
    /** Has a variable of each of the nine kinds, and a constraint of each of the five. A bar ends a line. */
    static final String NL = lines("""
            g3 1 1 0\t# problem sample
             9 5 2 1 1\t# vars, constraints, objectives, ranges, eqns
             2 2| 0 0| 4 6 2| 0 0 0 1| 1 1 1 1 1| 6 3| 0 0| 1 0 0 0 0
            V9 1 0\t#shared|0 2|o2\t#*|v0|v1
            C0|o0|v9|o2|v2|v3
            C1|o5|v2|n2|C2|n0|C3|n0|C4|n0
            O0 0|o54|3|v9|o2|v4|v5|n-.5
            O1 1|o16|v9
            x1|0 1.5|d1|0 0
            r|0 -50 50|1 30|2 -7|3|4 2
            b|0 -1 3|0 0 4|0 1 2|0 -2 2|0 0 5|0 1 3|2 0|0 0 1|4 2
            k8|0|0|0|0|0|0|2|4
            J0 1|6 1|J2 2|6 -1|7 2.5|J3 1|7 1|J4 2|8 1|0 0
            G0 2|6 3|7 -1|G1 1|8 0.25
            """);

    static final String MOP = """
            * a comment
            NAME a sample
            OBJSENSE
                MAX
            ROWS
             N  gain
             N  2nd#
             L  most
             G  least
             E  up
             E  down
             E  same
            COLUMNS
                a gain 1 2nd# -2
                a most 1 up 1
                M 'MARKER' 'INTORG'
                b@1 gain 3 least 1
                M 'MARKER' 'INTEND'
                same down 1 same 2
                same 2nd# 1.5e0
            RHS
                R gain -10 most 4
                R least 1 up 2
                R down 3 same 5
            RANGES
                W most -3 least -2
                W up 1 down -1
            BOUNDS
             UP B a 8
             UP B b@1 7
            ENDATA
            """;

    static final String LP = """
            \\ a comment
            Maximize multi-objectives
             gain: Priority=2 Weight=1 AbsTol=0 RelTol=0
              3 a + 2b - x[1,2]
              + 10
             OBJ1: Priority=0 Weight=1 AbsTol=0 RelTol=0
             loss: Weight=-0.5
              - a + 1.5e0 bin
            Subject To
             most: a + b <= 4
             - b + 2 bin => -7
             ring: a + [ a ^ 2 - 3 a * b ] = 2.5
             both: -1 <= a - b <= 1
            Bounds
             -inf <= a <= 8
             x[1,2] free
             bin >= 0.5
             3 >= b
            Generals
             b
            Binaries
             bin
            End
            """;

    /** An apostrophe stands for a quote. */
    static final String MOF = """
            {'version': {'major': 1, 'minor': 7}, 'author': null,
             'variables': [{'name': 'x', 'primal_start': 0.5}, {'name': 'y'}],
             'objective': {'sense': 'max', 'function': {'type': 'VectorNonlinearFunction',
              'rows': [{'type': 'node', 'index': 1}, {'type': '-', 'args': [{'type': 'node', 'index': 2}]}],
              'node_list': [{'type': '+', 'args': [{'type': 'node', 'index': 2}, {'type': 'real', 'value': 1}]},
               {'type': '*', 'args': [2, 'x', {'type': 'variable', 'name': 'y'}]}]}},
             'constraints': [
              {'function': {'type': 'Variable', 'name': 'x'}, 'set': {'type': 'Interval', 'lower': -1, 'upper': 3}},
              {'function': {'type': 'Variable', 'name': 'x'}, 'set': {'type': 'GreaterThan', 'lower': 0}},
              {'function': {'type': 'Variable', 'name': 'y'}, 'set': {'type': 'ZeroOne'}},
              {'name': 'bowl', 'set': {'type': 'LessThan', 'upper': 100}, 'function': {
               'type': 'ScalarQuadraticFunction', 'constant': 1, 'affine_terms': [{'coefficient': 5, 'variable': 'y'}],
               'quadratic_terms': [{'coefficient': 3, 'variable_1': 'x', 'variable_2': 'x'},
                {'coefficient': 7, 'variable_1': 'y', 'variable_2': 'x'}]}},
              {'set': {'type': 'Nonnegatives', 'dimension': 2}, 'function': {
               'type': 'VectorAffineFunction', 'constants': [4, 0], 'terms': [
                {'output_index': 2, 'scalar_term': {'coefficient': 1, 'variable': 'x'}},
                {'output_index': 1, 'scalar_term': {'coefficient': -1, 'variable': 'y'}},
                {'output_index': 2, 'scalar_term': {'coefficient': 2, 'variable': 'x'}}]}}]}
            """.replace('\'', '"');

    /** By the name of a file. */
    static final Map<String, String> ALL = Map.of("a.nl", NL, "a.mop", MOP, "a.lp", LP, "a.mof.json", MOF);

    private Samples() {}

    static String lines(String barred) {
        return barred.replace('|', '\n');
    }

    /** An .nl file that minimizes an expression in x1 and x2, both from 0.1 to 0.9. */
    static String minimizing(String expression) {
        return lines("g| 2 0 1| 0 1| 0 0| 0 2 0| 0 0| 0 0 0 0 0| 0 0| 0 0| 0 0 0 0 0|b|0 .1 .9|0 .1 .9|O0 0|")
                + expression.replace(' ', '\n') + "\n";
    }

    static ImportResult read(Path file, String text) throws IOException {
        return ForeignFormat.of(file).orElseThrow().read(Files.writeString(file, text));
    }

    static Problem problem(Path file, String text) throws IOException {
        ImportResult imported = read(file, text);
        assertTrue(imported.problem().isPresent(), imported.toString());
        return imported.problem().get();
    }

    /** The sample with the first of these texts changed. */
    static String edit(String sample, String old, String replacement) {
        int start = sample.indexOf(lines(old));
        assertTrue(start >= 0, old);
        return sample.substring(0, start) + lines(replacement) + sample.substring(start + old.length());
    }

    static void assertRefused(ImportResult imported, String code, String words) {
        assertTrue(imported.problem().isEmpty(), imported.toString());
        String error = imported.diagnostics().get(imported.diagnostics().size() - 1);
        assertTrue(error.matches(".*:\\d+:\\d+: error: .* \\[" + code + "]") && error.contains(words), error);
    }

    /** The objectives' values at a point that need not be feasible; none where one is undefined. */
    static List<Double> objectives(Problem problem, double... point) {
        Problem.Builder probe = problem.toBuilder();
        problem.objectives().forEach(objective -> probe.constraint("", objective.expression(), Relation.EQUAL, 0));
        return new PointChecker(probe.build())
                .constraintsAt(point).stream()
                        .skip(problem.constraints().size())
                        .map(sides -> sides.left() + 0.0)
                        .toList();
    }

    static List<Double> slacks(Problem problem, double... point) {
        return new PointChecker(problem)
                .constraintsAt(point).stream().map(sides -> sides.slack() + 0.0).toList();
    }

    static List<Sense> senses(Problem problem) {
        return problem.objectives().stream().map(Objective::sense).toList();
    }
}
