package org.momip.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checkpoints and workers, as processes of the assembled jars. All addresses are loopback. */
class LongSolveTest {
    private static final Path LAUNCHER = Run.ROOT.resolve("releng/org.momip.launcher");
    private static final Path TOOLS = Path.of(System.getProperty("java.home"), "bin");
    private static final int ITEMS = 22;
    private static final int CAPACITY = 550;

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    /** The weights, and then the profits of each objective. */
    private final int[][] items = new Random(3)
            .longs(6)
            .mapToObj(seed -> new Random(seed).ints(ITEMS, 1, 100).toArray())
            .toArray(int[][]::new);

    @AfterEach
    void leaveNoProcess() {
        started.forEach(Process::destroyForcibly);
    }

    private Path model() throws IOException {
        StringBuilder text = new StringBuilder("var x {0.." + (ITEMS - 1) + "} binary;\n");
        for (int row = 0; row < items.length; row++) {
            int[] factors = items[row];
            String sum = IntStream.range(0, ITEMS)
                    .mapToObj(item -> factors[item] + "*x[" + item + "]")
                    .collect(Collectors.joining(" + "));
            text.append(row == 0 ? "s.t. weight: " + sum + " <= " + CAPACITY : "maximize p" + row + ": " + sum)
                    .append(";\n");
        }
        return Files.writeString(folder.resolve("model.momip"), text);
    }

    /** By enumeration. */
    private Set<List<Integer>> front() {
        List<int[]> front = new ArrayList<>();
        int[] sums = new int[items.length];
        for (int step = 1; step < 1 << ITEMS; step++) {
            // In a Gray code, each step takes or drops one item.
            int item = Integer.numberOfTrailingZeros(step);
            int sign = ((step ^ step >> 1) >> item & 1) == 1 ? 1 : -1;
            Arrays.setAll(sums, row -> sums[row] + sign * items[row][item]);
            if (sums[0] <= CAPACITY && front.stream().noneMatch(point -> covers(point, sums))) {
                front.removeIf(point -> covers(sums, point));
                front.add(0, sums.clone());
            }
        }
        return front.stream()
                .map(point -> Arrays.stream(point).skip(1).boxed().toList())
                .collect(Collectors.toSet());
    }

    private static boolean covers(int[] better, int[] worse) {
        for (int row = 1; row < better.length; row++) {
            if (better[row] < worse[row]) {
                return false;
            }
        }
        return true;
    }

    private void assertExactFront() throws IOException {
        assertEquals(
                front(),
                Run.json(folder.resolve("out.json")).getAsJsonArray("points").asList().stream()
                        .map(point -> point.getAsJsonObject().getAsJsonArray("f").asList().stream()
                                .map(JsonElement::getAsInt)
                                .toList())
                        .collect(Collectors.toSet()));
    }

    private Process start(String tool, String arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(TOOLS.resolve(tool).toString()));
        if (tool.equals("java")) {
            command.addAll(List.of(
                    "@" + LAUNCHER.resolve("jvm.options"),
                    "-jar",
                    LAUNCHER.resolve("target/app/momip.jar").toString()));
        }
        command.addAll(List.of(arguments.split(" ")));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        started.add(process);
        return process;
    }

    private static void awaitLine(Process process, String words) throws IOException {
        StringBuilder seen = new StringBuilder();
        for (String line = process.inputReader().readLine();
                line != null;
                line = process.inputReader().readLine()) {
            if (line.contains(words)) {
                return;
            }
            seen.append(line).append('\n');
        }
        fail("no '" + words + "' in: " + seen);
    }

    private static void signal(Process process, String name) throws IOException, InterruptedException {
        assertEquals(
                0,
                new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor());
    }

    private void clusterFile(String name, int port) throws IOException, InterruptedException {
        assertEquals(
                0,
                start(
                                "keytool",
                                "-genkeypair -keyalg EC -dname CN=" + name + " -storepass secret -keystore " + name
                                        + ".p12")
                        .waitFor());
        Files.writeString(
                folder.resolve(name),
                "addresses = 127.0.0.1:" + port + ".." + (port + 3) + "\nkeystore = " + name
                        + ".p12\npassword = secret\n");
    }

    @Test
    void aSolveOutlivesAKilledWorkerAndTakesANewOneButNoneWithAWrongKey() throws Exception {
        // Below the ports that systems hand out by themselves.
        int port = 20_000 + (int) (ProcessHandle.current().pid() % 50) * 200;
        clusterFile("right", port);
        clusterFile("wrong", port);
        model();
        Process first = start("java", "worker --cluster right --threads 1");
        Process second = start("java", "worker --cluster right --threads 1");
        awaitLine(first, "is ready");
        awaitLine(second, "is ready");
        Process stranger = start("java", "worker --cluster wrong");
        awaitLine(stranger, "do not trust each other's keys");
        assertEquals(2, stranger.waitFor());

        Process solve = start("java", "solve model.momip --eps 1 --cluster right --out out.json");
        awaitLine(solve, "solving on 2 workers");
        first.destroyForcibly().waitFor();
        awaitLine(solve, "solving on 1 worker");
        // The solve is held, so that it cannot end before the next worker has started.
        signal(solve, "STOP");
        awaitLine(start("java", "worker --cluster right --threads 1"), "is ready, as one of 2");
        signal(solve, "CONT");
        awaitLine(solve, "solving on 2 workers");
        assertEquals(0, solve.waitFor());
        assertExactFront();
    }

    @Test
    void aKilledSolveResumesToTheExactFront() throws Exception {
        Path model = model();
        Path saved = folder.resolve("saved");
        Process solve = start("java", "solve model.momip --eps 1 --threads 1 --checkpoint saved");
        while (solve.isAlive() && saved.toFile().length() < 20_000) {
            Thread.sleep(10);
        }
        solve.destroyForcibly().waitFor();
        Run.of("solve", model, "--resume", saved).exited(2).complained("epsilon 1,1,1,1,1, and not 1%");
        Run.of("solve", model, "--eps=1", "--resume", saved, "--out", folder.resolve("out.json"))
                .exited(0);
        assertExactFront();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            addresses = 192.0.2.1 | cluster:2: 192.0.2.1 is not a loopback address, and so needs TLS
            addresses = 127.0.0.1:80 | cluster:2: the ports
            addresses = | is not an address
            adresses = 127.0.0.1 | cluster:2: write NAME = VALUE
            keystore = none.p12 | needs both a keystore and its password
            """)
    void aBadClusterFileIsRefusedBeforeAnyConnection(String line, String words) throws IOException {
        Run.of("worker", "--cluster", Files.writeString(folder.resolve("cluster"), "# workers\r\n" + line))
                .exited(2)
                .complained(words);
    }
}
