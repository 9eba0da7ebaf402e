package org.momip.exchange.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.exchange.internal.write.ModelWriter;
import org.momip.language.LoadResult;
import org.momip.language.ModelLoader;

class ConversionTest {
    private static final List<String> WORDS = List.of(
            "0",
            "1",
            "2",
            "9",
            "-1",
            "99999999999",
            "1e308",
            "1e-320",
            "inf",
            "o54",
            "o5",
            "o3",
            "v9",
            "n0",
            "b",
            "r",
            "V9",
            "N",
            "E",
            "FR",
            "RHS",
            "'MARKER'",
            "gain",
            "sum",
            "\"",
            "#",
            "\n",
            "",
            "\0");

    @TempDir
    Path folder;

    @Test
    void writesAReadableModel() throws IOException {
        Problem problem = Samples.problem(folder.resolve("a.mop"), Samples.MOP);
        assertEquals("""
                # two lines

                var a >= 0, <= 8;
                var b_1 "b@1" integer >= 0, <= 7;
                var same >= 0;

                maximize gain: a + 3*b_1 + 10;
                maximize _2nd "2nd#": -2*a + 1.5*same;

                subject to most: 1 <= a <= 4;
                subject to least: 1 <= b_1 <= 3;
                subject to up: 2 <= a <= 3;
                subject to down: 2 <= same <= 3;
                subject to same_1 "same": 2*same = 5;
                """, ModelWriter.write(problem, "two\nlines"));
        requireSameWhenLoaded(problem);
    }

    @Test
    void namesASharedExpression() throws IOException {
        String text = requireSameWhenLoaded(Samples.problem(folder.resolve("a.nl"), Samples.NL));
        assertTrue(text.contains("var part1 = x1*x2 + 2*x1;"), text);
        assertTrue(text.contains("minimize f1: part1 + x5*x6 - 0.5 + 3*x7 - x8;"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            o35 o23 v0 n.5 v1 n2; if x1 <= 0.5 then x2 else 2
            o35 o22 v0 v1 n1 o35 o24 v0 v1 n2 n3; if x1 >= x2 then (if x1 = x2 then 2 else 3) else 1
            o0 o35 o28 v0 n0 v1 n2 v0; (if x1 >= 0 then x2 else 2) + x1
            o35 o21 o22 v0 v1 o20 o30 v0 n1 o29 v1 n-2 n1 n0; if x1 < x2 and (x1 != 1 or x2 > -2) then 1 else 0
            o35 o20 o34 o21 v0 v1 o24 v0 v1 n1 n0; if not (x1 != 0 and x2 != 0) or x1 = x2 then 1 else 0
            o5 o48 o41 v0 n0 n2; atan2(sin(x1), 0)^2
            """)
    void writesConditionsAsAPersonWould(String expression, String expected) throws IOException {
        String text = requireSameWhenLoaded(Samples.problem(folder.resolve("a.nl"), Samples.minimizing(expression)));
        assertTrue(text.contains("minimize f1: " + expected + ";"), text);
    }

    /** Few different numbers, so that the sides of a comparison are often equal. */
    @Test
    void keepsRandomConditionalsAtAndBesideTheirJumps() throws IOException {
        Random random = new Random(4);
        double[] values = {-0.5, 0, 0.25, Math.nextDown(0.5), 0.5, Math.nextUp(0.5), 1};
        int compared = 0;
        for (int round = 0; round < 400; round++) {
            ImportResult imported = Samples.read(folder.resolve("a.nl"), Samples.minimizing(jumping(random, 4)));
            if (imported.problem().isEmpty()) {
                Samples.assertRefused(imported, "undefined-value", "");
                continue;
            }
            Problem problem = imported.problem().get();
            String text = requireSameWhenLoaded(problem);
            Problem loaded = new ModelLoader().load("a.momip", text).problem().orElseThrow();
            for (double first : values) {
                for (double second : values) {
                    assertEquals(
                            Samples.objectives(problem, first, second),
                            Samples.objectives(loaded, first, second),
                            text);
                }
            }
            compared++;
        }
        assertTrue(compared > 300, "only " + compared);
    }

    private static String jumping(Random random, int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return List.of("v0", "v1", "v0", "v1", "n.5", "n0", "n-1").get(random.nextInt(7));
        }
        List<String> operators = List.of(
                "o16", "o15", "o34", "o39", "o13", "o50", "o0", "o1", "o2", "o20", "o21", "o22", "o23", "o24", "o28",
                "o29", "o30", "o48", "o55", "o73", "o35", "o35", "o35", "o59 3", "o60 3", "o70 3", "o71 3");
        int choice = random.nextInt(operators.size());
        StringBuilder text = new StringBuilder(operators.get(choice));
        for (int left = choice < 6 ? 1 : choice < 20 ? 2 : 3; left > 0; left--) {
            text.append(' ').append(jumping(random, depth - 1));
        }
        return text.toString();
    }

    @Test
    void refusesAFileWhoseModelWouldBeTooLarge() throws IOException {
        // The name is written wherever the variable is used.
        Files.writeString(folder.resolve("a.col"), "x".repeat(100_000) + "\ny\n");
        Path file = Files.writeString(folder.resolve("a.nl"), Samples.minimizing("o54 201" + " v0".repeat(201)));
        Conversion conversion = Conversion.of(ForeignFormat.NL, file, () -> false);
        assertTrue(conversion.model().isEmpty());
        assertTrue(conversion.diagnostics().get(0).matches(".*a.nl:1:1: error: .*as a model.*\\[size-limit]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.nl", "a.mop", "a.lp", "a.mof.json"})
    void stopsWheneverItIsCancelled(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), Samples.ALL.get(name));
        ForeignFormat format = ForeignFormat.of(file).orElseThrow();
        AtomicInteger polls = new AtomicInteger();
        assertTrue(Conversion.of(format, file, () -> polls.incrementAndGet() < 0)
                .model()
                .isPresent());
        assertTrue(polls.get() > 10);
        for (int allowed = 0; allowed < polls.get(); allowed++) {
            AtomicInteger left = new AtomicInteger(allowed);
            assertThrows(
                    CancellationException.class, () -> Conversion.of(format, file, () -> left.decrementAndGet() < 0));
        }
    }

    @Test
    void keepsAnyNameAsText() {
        Problem.Builder builder = Problem.builder();
        List<Expression> terms = new ArrayList<>();
        for (String name : List.of(
                "x[1]",
                "x_1",
                "x_1",
                "if",
                "sum",
                "var",
                "exp",
                "integer",
                "obj",
                "solve",
                "",
                "1",
                "_",
                "a\"; var b;",
                "a\nb",
                "\u02c6",
                "gr\u00f6\u00dfe",
                "/*",
                "#",
                "s.t.")) {
            terms.add(builder.continuous(name, -1e-7, 1e22));
        }
        String text = requireSameWhenLoaded(
                builder.minimize("to", Expression.sum(terms)).build());
        assertTrue(text.contains("var x_1 >=") && text.contains("var a_var_b \"a\"\"; var b;\" >="), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "o16 ",
                "o41 ",
                "o0 v1 ",
                "o5 v1 o16 ",
                "o3 v1 ",
                "o48 v1 ",
                "o35 o22 v0 v1 v1 ",
                "o34 o21 v1 ",
                "o20 v1 o21 v0 ",
                "o22 v1 "
            })
    void takesAnyDepth(String level) throws IOException {
        requireSameWhenLoaded(Samples.problem(folder.resolve("a.nl"), Samples.minimizing(level.repeat(10_000) + "v0")));
    }

    @Test
    void keepsEveryDigitOfRandomExpressions() throws IOException {
        Random random = new Random(1);
        int compared = 0;
        for (int round = 0; round < 300; round++) {
            ImportResult imported = Samples.read(folder.resolve("a.nl"), Samples.minimizing(expression(random, 5)));
            if (imported.problem().isPresent()) {
                String text = requireSameWhenLoaded(imported.problem().get());
                assertTrue(text.lines().allMatch(line -> line.length() <= 100), text);
                compared++;
            } else {
                Samples.assertRefused(imported, "undefined-value", "");
            }
        }
        assertTrue(compared > 200, "only " + compared);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.nl", "a.mop", "a.lp", "a.mof.json"})
    void aMutatedFileGivesAnErrorOrAProblemThatConverts(String name) throws IOException {
        Random random = new Random(2);
        int problems = 0;
        for (int round = 0; round < 2000; round++) {
            String text = Samples.ALL.get(name);
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                text = mutate(text, random);
            }
            ImportResult imported = Samples.read(folder.resolve(name), text);
            if (imported.problem().isPresent()) {
                requireSameWhenLoaded(imported.problem().get());
                problems++;
            } else {
                Samples.assertRefused(imported, "[a-z-]+", "");
            }
        }
        assertTrue(problems > 20 && problems < 1900, problems + " problems");
    }

    private static String mutate(String text, Random random) {
        List<String> parts = new ArrayList<>(List.of(text.split(random.nextBoolean() ? "\\b" : "(?<=\n)")));
        int index = random.nextInt(parts.size());
        switch (random.nextInt(4)) {
            case 0 -> parts.remove(index);
            case 1 -> parts.add(index, parts.get(random.nextInt(parts.size())));
            case 2 -> Collections.swap(parts, index, random.nextInt(parts.size()));
            default -> parts.set(index, WORDS.get(random.nextInt(WORDS.size())));
        }
        return String.join("", parts);
    }

    private static String expression(Random random, int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(3) - 1);
            return random.nextInt(3) > 0 ? "v" + random.nextInt(2) : "n" + number;
        }
        String[] operators = {"o16", "o15", "o41", "o0", "o1", "o2", "o2", "o3", "o5", "o6", "o54 3", "o11 3"};
        int choice = random.nextInt(operators.length);
        StringBuilder text = new StringBuilder(operators[choice]);
        for (int left = choice < 3 ? 1 : choice < 10 ? 2 : 3; left > 0; left--) {
            text.append(' ').append(expression(random, depth - 1));
        }
        return text.toString();
    }

    private static String requireSameWhenLoaded(Problem problem) {
        String text = ModelWriter.write(problem, "test");
        LoadResult result = new ModelLoader().load("a.momip", text);
        assertTrue(result.problem().isPresent(), () -> result.diagnostics() + "\n" + text);
        Problem loaded = result.problem().get();
        assertEquals(unnamed(problem), unnamed(loaded), text);
        assertEquals(Samples.senses(problem), Samples.senses(loaded), text);
        Random random = new Random(3);
        for (int round = 0; round < 3; round++) {
            double[] point =
                    random.doubles(problem.variables().size(), 0.1, 0.9).toArray();
            assertEquals(Samples.objectives(problem, point), Samples.objectives(loaded, point), text);
            assertEquals(Samples.slacks(problem, point), Samples.slacks(loaded, point), text);
        }
        return text;
    }

    private static List<Variable> unnamed(Problem problem) {
        return problem.variables().stream()
                .map(variable -> new Variable("", variable.lower() + 0.0, variable.upper() + 0.0, variable.integer()))
                .toList();
    }
}
