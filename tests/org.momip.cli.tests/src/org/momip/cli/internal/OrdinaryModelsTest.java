package org.momip.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small models as engineers type them, solved with the defaults and held against their fronts in closed form. */
@Timeout(120)
class OrdinaryModelsTest {
    private static final int SAMPLES = 1_500;

    @TempDir
    private Path folder;

    /** The true front has the model's own signs. */
    private record Case(String model, List<double[]> front) {}

    private static Named<Case> points(String model, double[]... front) {
        return Named.of(model, new Case(model, List.of(front)));
    }

    private static Named<Case> optimum(String model, double value) {
        return points(model, at(value));
    }

    private static Named<Case> curve(String model, double from, double to, DoubleFunction<double[]> front) {
        return points(
                model,
                IntStream.rangeClosed(0, SAMPLES)
                        .mapToObj(step -> front.apply(from + (to - from) * step / SAMPLES))
                        .toArray(double[][]::new));
    }

    private static double[] at(double... values) {
        return values;
    }

    private static double entropy(double share) {
        return share == 0 ? 0 : share * Math.log(share);
    }

    static List<Named<Case>> decimalData() {
        String count = "var n integer >= 0, <= 200; ";
        return List.of(
                optimum(count + "maximize f: n; c: 0.1 * n + 1000.1 = 1000.4;", 3),
                optimum(count + "maximize f: n; c: 0.1 * n + 1000.1 <= 1000.4;", 3),
                optimum(count + "param left := 1000.4 - 1000.1; maximize f: n; c: 0.1 * n <= left;", 3),
                optimum(count + "minimize f: n; c: 19.99 * n - 19.98 * n >= 1;", 100),
                optimum(count + "param third := 1 / 3; minimize f: n; c: third * n >= 7;", 21),
                optimum(count + "maximize f: n; c: sqrt(0.3 - 0.1 * n) >= 0;", 3),
                optimum(count + "maximize f: n; c: 1000000.01 * n <= 3000000.02;", 2),
                optimum("var d in {25.3, 25.4, 25.5}; minimize f: d; c: abs(d - 25.41) <= 0.01;", 25.4),
                optimum("var x >= 0.2, <= 1; minimize f: x; c: x + 0.1 <= 0.3;", 0.2),
                optimum("var d in 0..0.3 by 0.1; maximize f: d;", 0.3),
                optimum("var d in {0.1, 0.3} >= 0.1 + 0.2; minimize f: d;", 0.3),
                optimum("var k integer >= 0, <= 1000^(1/3); maximize f: k;", 10),
                optimum("var k integer >= 0, <= log(1000) / log(10); maximize f: k;", 3),
                points(
                        "var k integer >= 0, <= 0.3 / 0.1; maximize items: k; minimize spent: 0.1 * k;",
                        at(0, 0),
                        at(1, 0.1),
                        at(2, 0.2),
                        at(3, 0.3)),
                curve(
                        "var k integer >= 2.1 / 0.3, <= 7; var x >= 0, <= 1; minimize a: k + x; minimize b: -x;",
                        0,
                        1,
                        x -> at(7 + x, -x)),
                points(
                        "NAME\nROWS\n N items\n N spent\nCOLUMNS\n M 'MARKER' 'INTORG'\n k items -1 spent 0.1\n"
                                + " M 'MARKER' 'INTEND'\nBOUNDS\n UP B k 2.9999999999999996\nENDATA\n",
                        at(0, 0),
                        at(-1, 0.1),
                        at(-2, 0.2),
                        at(-3, 0.3)));
    }

    static List<Named<Case>> unitsAndSigns() {
        String wide = "var x >= -1e9, <= 1e9; var y >= -1e9, <= 1e9; ";
        return List.of(
                points(
                        "var b in {0.01, 0.02, 0.03, 0.04}; var h in {0.02, 0.03, 0.04, 0.05, 0.06, 0.08};"
                                + " minimize area: b * h; minimize height: h; inertia: b * h^3 / 12 >= 2e-7;",
                        at(0.0008, 0.08),
                        at(0.001, 0.05),
                        at(0.0016, 0.04)),
                optimum(wide + "minimize f: 3*x^2 + x*y + y^2 - x;", -1.0 / 11),
                optimum(wide + "minimize f: 1e-9 * (3*x^2 + x*y + y^2 - x);", -1e-9 / 11),
                optimum("var x >= 0, <= 2000; minimize f: (x - 1000)^2 + 0.001;", 0.001),
                curve(
                        "var x >= 0, <= 1e9; var y >= 0, <= 1e9; maximize f: x; maximize g: y;"
                                + " c: 3*x^2 + x*y + y^2 <= 10;",
                        0,
                        Math.sqrt(10.0 / 3),
                        x -> at(x, (Math.sqrt(40 - 11 * x * x) - x) / 2)),
                curve(
                        wide + "minimize a: x; minimize b: y; c: x^2 + x*y + y^2 = 3;",
                        -2,
                        1,
                        x -> at(x, (-x - Math.sqrt(12 - 3 * x * x)) / 2)),
                curve(
                        "var x >= 0, <= 1; suffix objweight IN; minimize f: x; minimize g: 2 * x;"
                                + " let f.objweight := -1; let g.objweight := 1;",
                        0,
                        1,
                        x -> at(x, 2 * x)));
    }

    static List<Named<Case>> singularities() {
        String ends = "var a >= 10, <= 50; var b >= 10, <= 50; minimize loss: a + b; minimize area: 100 / ";
        String queue =
                "var l >= 0, <= 1; var m >= 0, <= 2; minimize size: m; maximize load: l; wait: 1 / (m - l) <= 10;";
        String pair = "var x >= 0, <= 5; var y >= 0, <= 5; minimize size: x + y; maximize f: ";
        String share = "var p >= 0, <= 1; minimize g: p; minimize f: ";
        String wave = "var x >= -3, <= 3; maximize g: x; maximize f: ";
        DoubleFunction<double[]> sinc = x -> at(x, x == 0 ? 1 : Math.sin(x) / x);
        return List.of(
                curve(ends + "((a - b) / log(a / b));", 10, 50, a -> at(2 * a, 100 / a)),
                curve(ends + "((b - a) / (log(b) - log(a)));", 10, 50, a -> at(2 * a, 100 / a)),
                curve(
                        ends + "(if abs(a - b) <= 1e-3 then a else (a - b) / log(a / b));",
                        10,
                        50,
                        a -> at(2 * a, 100 / a)),
                curve(ends + "(if a = b then a else (a - b) / log(a / b));", 10, 50, a -> at(2 * a, 100 / a)),
                curve(queue + " stable: m >= l;", 0, 1, l -> at(l + 0.1, l)),
                curve(queue + " stable: 2 * l <= 2 * m;", 0, 1, l -> at(l + 0.1, l)),
                curve(pair + "x * y / (x + y);", 0, 10, size -> at(size, size / 4)),
                curve(pair + "if x + y > 0 then x * y / (x + y) else 0;", 0, 10, size -> at(size, size / 4)),
                optimum("var x >= 0, <= 5; var y >= 0, <= 5; maximize f: (3 * x + 5 * y) / (x + y);", 5),
                curve(share + "p * log(p);", 0, 1 / Math.E, p -> at(p, entropy(p))),
                curve(share + "if p > 0 then p * log(p) else 0;", 0, 1 / Math.E, p -> at(p, entropy(p))),
                curve(share + "p * log(p) + (1 - p) * log(1 - p);", 0, 0.5, p -> at(p, entropy(p) + entropy(1 - p))),
                // The Gibbs distribution, with the weights 1, w and w^2.
                curve(
                        "var p {1..3} >= 0, <= 1; maximize entropy: -sum {i in 1..3} p[i] * log(p[i]);"
                                + " minimize energy: sum {i in 1..3} i * p[i]; one: sum {i in 1..3} p[i] = 1;",
                        0,
                        1,
                        w -> {
                            double all = 1 + w + w * w;
                            return at(
                                    -entropy(1 / all) - entropy(w / all) - entropy(w * w / all),
                                    (1 + 2 * w + 3 * w * w) / all);
                        }),
                curve(wave + "sin(x) / x;", 0, 3, sinc),
                curve(wave + "if x = 0 then 1 else sin(x) / x;", 0, 3, sinc),
                curve(
                        "var k >= 0, <= 3; maximize g: k; maximize f: (1 - exp(-2 * k)) / k;",
                        0,
                        3,
                        k -> at(k, k == 0 ? 2 : -Math.expm1(-2 * k) / k)));
    }

    static List<Named<Case>> jumps() {
        String count = "var n integer >= 0, <= 8; maximize b: n; minimize a: ";
        return List.of(
                points(count + "floor(n / 3);", at(2, 0), at(5, 1), at(8, 2)),
                points(count + "if n / 10 >= 0.7 then 1 else 0;", at(6, 0), at(8, 1)),
                points(count + "if 0.1 * n <= 0.3 then 0 else 1;", at(3, 0), at(8, 1)),
                points(
                        "var n integer >= 1, <= 7; minimize b: n; minimize a: ceil(12 / n);",
                        at(1, 12),
                        at(2, 6),
                        at(3, 4),
                        at(4, 3),
                        at(6, 2)),
                points(
                        "var d in 0.1..1 by 0.1; maximize b: d; minimize a: floor(d / 0.3);",
                        at(0.2, 0),
                        at(0.5, 1),
                        at(0.8, 2),
                        at(1, 3)),
                optimum("var x >= 0, <= 0.3; maximize a: ceil(x / 0.1);", 3),
                curve(
                        "var x >= 0, <= 1000; minimize a: if x <= 5 then exp(x) else 150 + x; maximize b: x;",
                        0,
                        Math.sqrt(1000),
                        root -> at(root * root <= 5 ? Math.exp(root * root) : 150 + root * root, root * root)));
    }

    private JsonObject solve(String model, int exitCode, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve(model.startsWith("NAME") ? "model.mop" : "model.mod"), model);
        Path out = folder.resolve("result.json");
        Run.of(Stream.concat(Stream.of("solve", file, "--threads", 1, "--out", out), Stream.of(flags))
                        .toArray())
                .exited(exitCode);
        return Run.json(out);
    }

    @ParameterizedTest
    @MethodSource({"decimalData", "unitsAndSigns", "singularities", "jumps"})
    void theTrueFrontIsFoundAndEnclosed(Case known) throws IOException {
        assertFront(solve(known.model(), 0), known.front(), true);
    }

    @Test
    void scipIsGivenSmallArgumentsMagnified() throws IOException {
        Case known = curve(
                        "var x >= 1e-10, <= 1; minimize a: log(x); maximize b: x;",
                        Math.log(1e-10),
                        0,
                        a -> at(a, Math.exp(a)))
                .getPayload();
        JsonObject result = solve(known.model(), 0, "--backend", "scip");
        assertFront(result, known.front(), true);
        assertFalse(result.has("message"), result.toString());
        Path file = Files.writeString(folder.resolve("wide.mod"), "var x >= 1e-30, <= 1; minimize a: log(x);");
        Run.of("solve", file, "--backend", "scip").exited(2).complained("the argument of log");
    }

    @Test
    void aStallLeavesNoHoleElsewhere() throws IOException {
        // The last term is below 1e-20, but no enclosure of it around p = 0 is finite.
        Case known = curve(
                        "var p >= 0, <= 1; var q >= 0, <= 1; minimize g: p + q;"
                                + " minimize f: (1 - p)^2 + (1 - q)^2 - 1e-20 * exp(-1 / p) / p;",
                        0,
                        1,
                        p -> at(2 * p, 2 * (1 - p) * (1 - p)))
                .getPayload();
        JsonObject result = solve(known.model(), 3);
        assertEquals("stalled", result.get("status").getAsString());
        assertFront(result, known.front(), false);
    }

    @Test
    void noPointOwesItsValueToARoundingErrorBeyondAJump() throws IOException {
        JsonObject result = solve(
                "var x >= 0, <= 1; var y >= 0, <= 1; minimize f: if x > 0.3 then 0 else 5; c: x + y = 1; d: y >= 0.7;",
                3);
        assertFront(result, List.<double[]>of(at(5)), false);
    }

    @Test
    void epsilonFollowsASingleObjectivesSize() throws IOException {
        String model = "var x >= 0, <= 1; minimize f: 1e-5 * (2 + (x - 0.3)^2);";
        assertEquals(2e-9, numbers(solve(model, 0).get("epsilon"))[0], 1e-12);
        assertEquals(2e-10, numbers(solve(model, 0, "--eps", "0.001%").get("epsilon"))[0], 1e-13);
        JsonObject fit = solve(
                "param y {t in 0..9} := 0.002 * sin(2.3 * t); var a >= 0, <= 0.01; var k >= 0, <= 3;"
                        + " minimize sse: sum {t in 0..9} (a * sin(k * t) - y[t])^2;",
                0);
        assertEquals(
                0, numbers(fit.getAsJsonArray("points").get(0).getAsJsonObject().get("f"))[0], 1e-10);
    }

    @Test
    void anUnboundedFrontIsNamedAndKeepsAUsefulEpsilon() throws IOException {
        JsonObject result = solve("var q >= 0, <= 1000; minimize cost: 5000 / q + 0.2 * q; minimize space: q;", 0);
        String message = result.get("message").getAsString();
        assertTrue(
                message.contains("cost grows without limit towards q = 0") && message.contains("keep cost below"),
                message);
        double leastCost = 2 * Math.sqrt(5000 * 0.2);
        assertTrue(
                numbers(result.get("epsilon"))[0] < 0.1 * leastCost,
                result.get("epsilon").toString());
    }

    /** Measures in a sensible epsilon: 1% of the true range, or 0.01% of a single optimum. */
    private static void assertFront(JsonObject result, List<double[]> front, boolean solved) {
        double[] scales = new double[front.get(0).length];
        for (int objective = 0; objective < scales.length; objective++) {
            int index = objective;
            double[] values =
                    front.stream().mapToDouble(point -> point[index]).sorted().toArray();
            double range = values[values.length - 1] - values[0];
            String sense = result.getAsJsonArray("objectives")
                    .get(index)
                    .getAsJsonObject()
                    .get("sense")
                    .getAsString();
            scales[index] =
                    (sense.equals("minimize") ? 1 : -1) / (range > 0 ? 0.01 * range : 1e-4 * Math.abs(values[0]));
        }
        List<double[]> points = result.getAsJsonArray("points").asList().stream()
                .map(point -> numbers(point.getAsJsonObject().get("f")))
                .toList();
        assertTrue(shortfall(front, points, scales) < 0.4, "a point beats every real design");
        assertTrue(shortfall(points, front, scales) < 1.5, "the points miss the front");
        if (solved) {
            List<double[]> bounds = result.getAsJsonArray("optimistic").asList().stream()
                    .map(OrdinaryModelsTest::numbers)
                    .toList();
            assertTrue(shortfall(bounds, front, scales) < 1e-6, "a true point lies outside the bounds");
        }
    }

    private static double[] numbers(JsonElement array) {
        return ((JsonArray) array)
                .asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
    }

    /** By how much the first vectors must get better to cover all the others. */
    private static double shortfall(List<double[]> covering, List<double[]> covered, double[] scales) {
        double worst = Double.NEGATIVE_INFINITY;
        for (double[] target : covered) {
            double least = Double.POSITIVE_INFINITY;
            for (double[] vector : covering) {
                double excess = Double.NEGATIVE_INFINITY;
                for (int index = 0; index < scales.length; index++) {
                    excess = Math.max(excess, (vector[index] - target[index]) * scales[index]);
                }
                least = Math.min(least, excess);
            }
            worst = Math.max(worst, least);
        }
        return worst;
    }
}
