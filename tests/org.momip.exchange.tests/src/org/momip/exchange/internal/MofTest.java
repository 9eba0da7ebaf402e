package org.momip.exchange.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.core.Problem;
import org.momip.core.Sense;
import org.momip.core.Variable;

class MofTest {
    @TempDir
    Path folder;

    private ImportResult read(String text) throws IOException {
        return Samples.read(folder.resolve("a.mof.json"), text.replace('\'', '"'));
    }

    private static String minimizing(String root, String nodes) {
        return "{'version': {'major': 1, 'minor': 7}, 'variables': [{'name': 'x'}], 'constraints': [], 'objective':"
                + " {'sense': 'min', 'function': {'type': 'ScalarNonlinearFunction', 'root': " + root
                + ", 'node_list': [" + nodes + "]}}}";
    }

    @Test
    void readsEveryPart() throws IOException {
        Problem problem = read(Samples.MOF).problem().orElseThrow();
        assertEquals(List.of(new Variable("x", 0, 3, false), new Variable("y", 0, 1, true)), problem.variables());
        assertEquals(Map.of(0, 0.5), problem.startValues());
        assertEquals(List.of(Sense.MAXIMIZE, Sense.MAXIMIZE), Samples.senses(problem));
        assertEquals(List.of(13.0, -12.0), Samples.objectives(problem, 2, 3));
        assertEquals(List.of(100.0 - 6 - 42 - 15 - 1, 1.0, 6.0), Samples.slacks(problem, 2, 3));
    }

    @ParameterizedTest
    @CsvSource({
        "cbrt, -8, -2",
        "abs2, -3, 9",
        "inv, 4, 0.25",
        "log2, 8, 3",
        "exp2, 3, 8",
        "exp10, 2, 100",
        "sign, -3, -1",
        "sign, 0, 0",
        "expm1, 1, 1.718281828459045",
        "log1p, 1, 0.6931471805599453",
        "sind, 30, 0.5",
        "secd, 60, 2",
        "cotd, 45, 1",
        "acscd, 2, 30",
        "acosd, 0.5, 60",
        "sech, 0, 1",
        "rad2deg, 1, 57.29577951308232"
    })
    void rewritesJuliasFunctions(String name, double argument, double value) throws IOException {
        for (String operand : List.of("'x'", Double.toString(argument))) {
            Problem problem = read(minimizing("{'type': '" + name + "', 'args': [" + operand + "]}", ""))
                    .problem()
                    .orElseThrow();
            assertEquals(value, Samples.objectives(problem, argument).get(0), 1e-12);
        }
    }

    @Test
    void aChainOfNodesMayHaveAnyLength() throws IOException {
        String nodes = IntStream.rangeClosed(2, 20_001)
                .mapToObj(next -> "{'type': '+', 'args': [1, {'type': 'node', 'index': " + next + "}]}, ")
                .collect(Collectors.joining());
        assertEquals(
                List.of(20_005.0),
                Samples.objectives(
                        read(minimizing("{'type': 'node', 'index': 1}", nodes + "'x'"))
                                .problem()
                                .orElseThrow(),
                        5));
    }

    @Test
    void deepNestingIsRefused() throws IOException {
        Samples.assertRefused(read("[".repeat(100_000)), "nesting-limit", "400");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            [2, 'x',; [{'type': 'node', 'index': 1},; inconsistent-file; part of itself
            'index': 1; 'index': 3; inconsistent-file; out of range
            'type': '*'; 'type': 'erf'; unsupported; 'erf'
            'type': '*'; 'type': 'sin'; argument-count; 3 arguments
            ZeroOne; Semicontinuous; unsupported; 'Semicontinuous'
            [2, 'x'; [2, 'z'; unknown-name; 'z'
            {'name': 'y'}; {'name': 'x'}; duplicate-name; 'x'
            'dimension': 2; 'dimension': 2000000000; inconsistent-file; rows
            'major': 1; 'major': 2; unsupported; version
            'lower': 0; 'lower': 4; empty-range; 'x'
            'upper': 100; 'upper': 100, 'upper': 1; inconsistent-file; twice
            'constant': 1; 'constant': '1'; syntax; a number
            'max'; 'feasibility'; no-objective; objective
            """)
    void refuses(String old, String replacement, String code, String words) throws IOException {
        Samples.assertRefused(read(Samples.edit(Samples.MOF.replace('"', '\''), old, replacement)), code, words);
    }

    @Test
    void anErrorHasTheLineOfItsObject() throws IOException {
        assertTrue(read(Samples.MOF.replace("ZeroOne", "SOS1"))
                .diagnostics()
                .get(0)
                .contains("a.mof.json:10:"));
    }
}
