package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.core.Limit;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Statistics;
import org.momip.core.Status;
import org.momip.core.backend.Backend;
import org.momip.solver.internal.checkpoint.CheckpointEditor;

class CheckpointTest {
    private static final Problem KNAPSACK = Knapsacks.of(7, 12, 3);
    private static final List<double[]> IMAGES = Oracle.enumerate(KNAPSACK);
    private static final SolveOptions EXACT =
            SolveOptions.defaults().withThreads(1).withTolerance(Tolerance.absolute(1));
    private static final Backend BACKEND = Backends.named("polyhedral").orElseThrow();

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();
    private final SolveMonitor listener = new SolveMonitor() {
        @Override
        public void notice(String text) {
            notices.add(text);
        }
    };

    private Path stopped() {
        Path file = folder.resolve("saved");
        assertEquals(
                Status.CANCELLED,
                Budget.solve(KNAPSACK, "polyhedral", EXACT.withCheckpoint(file), 60)
                        .status());
        return file;
    }

    /** Stops it after ever more questions, and resumes it, on one and two threads in turn. */
    private Result solveInPieces(
            Problem problem, SolveOptions options, List<double[]> witnesses, int questions, int mostPieces)
            throws IOException {
        Path file = Files.createTempFile(folder, "saved", "");
        Result result = Budget.solve(problem, "polyhedral", options.withCheckpoint(file), questions);
        for (int piece = 1; piece < mostPieces && result.status() == Status.CANCELLED; piece++) {
            Statistics before = result.statistics();
            result = Budget.solve(
                    problem,
                    "polyhedral",
                    options.withResume(file).withThreads(1 + piece % 2),
                    questions * (piece + 1));
            assertTrue(result.statistics().nodes() >= before.nodes());
            Oracle.assertValid(problem, result, witnesses, "piece " + piece);
        }
        return result;
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "3, 1", "5, 1", "3, 2%"})
    void aSolveInPiecesGivesTheWholeFront(int objectives, String epsilon) throws IOException {
        Problem problem = Knapsacks.of(objectives, 10, objectives);
        assertEquals(
                Status.SOLVED,
                solveInPieces(
                                problem,
                                EXACT.withTolerance(Tolerance.parse(epsilon)),
                                Oracle.enumerate(problem),
                                15,
                                100)
                        .status());
    }

    @Test
    void noPieceOfARandomProblemMissesADesign() throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            Problem problem = RandomProblems.mixed(seed);
            solveInPieces(problem, SolveOptions.defaults().withThreads(1), Oracle.sample(problem, seed, 200), 6, 4);
        }
        for (int seed = 0; seed < 2; seed++) {
            solveInPieces(
                    SwitchedProblems.of(seed, false), EXACT, Oracle.enumerate(SwitchedProblems.of(seed, true)), 4, 3);
        }
    }

    @Test
    void aFinishedSolveResumesToItsResult() {
        Path file = folder.resolve("saved");
        Solver.solve(KNAPSACK, BACKEND, EXACT.withCheckpoint(file));
        Result result = Solver.solve(KNAPSACK, BACKEND, EXACT.withResume(file), listener);
        assertEquals(Status.SOLVED, result.status());
        Oracle.assertValid(KNAPSACK, result, IMAGES, "resumed");
        assertEquals(List.of(), notices);
    }

    private static void assertRefused(String cause, Problem problem, SolveOptions options) {
        String message = assertThrows(SolveRefusedException.class, () -> Solver.solve(problem, BACKEND, options))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void anotherQuestionIsRefusedAndLeavesTheFile() throws IOException {
        Path file = stopped();
        byte[] before = Files.readAllBytes(file);
        assertRefused("another model", Knapsacks.of(8, 12, 3), EXACT.withResume(file));
        assertRefused("without limits", KNAPSACK.within(Limit.parseAll("x0 <= 0")), EXACT.withResume(file));
        assertRefused(
                "epsilon 1,1,1, and not 1%", KNAPSACK, SolveOptions.defaults().withResume(file));
        assertRefused("needs the method auto", KNAPSACK, EXACT.withResume(file).withMethod(Method.C1));
        assertRefused("no such file", KNAPSACK, EXACT.withResume(folder.resolve("none")));
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    @Test
    void everyDamageIsRefused() throws IOException {
        Path file = stopped();
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            int place = random.nextInt(whole.length);
            byte[] damaged = Arrays.copyOf(whole, trial % 2 == 0 ? place : whole.length);
            if (place < damaged.length) {
                damaged[place] ^= (byte) (1 << random.nextInt(8));
            }
            Files.write(file, damaged);
            assertRefused(place < 19 ? "cannot resume" : "damaged", KNAPSACK, EXACT.withResume(file));
        }
        Files.writeString(file, "momip-checkpoint/2\n");
        assertRefused("later release", KNAPSACK, EXACT.withResume(file));
    }

    @Test
    void aNewSolveReplacesNoFileForGood() throws IOException {
        Path file = stopped();
        byte[] before = Files.readAllBytes(file);
        Solver.solve(KNAPSACK, BACKEND, EXACT.withCheckpoint(file));
        assertArrayEquals(before, Files.readAllBytes(folder.resolve("saved.old")));
        assertRefused(
                "is not a checkpoint",
                KNAPSACK,
                EXACT.withCheckpoint(Files.writeString(folder.resolve("model"), "var x;")));
    }

    @Test
    void anotherPresolveKeepsThePointsAndStartsAgain() throws IOException {
        Path file = stopped();
        int points = CheckpointEditor.changeFingerprint(file);
        Result kept = Solver.solve(
                KNAPSACK,
                BACKEND,
                EXACT.withResume(file).withCheckpoint(folder.resolve("other")).withTimeLimit(Duration.ZERO),
                listener);
        assertTrue(points > 0);
        assertEquals(points, kept.enclosure().points().size());
        assertTrue(notices.get(0).contains("starts again"), notices.toString());
        Result result = Solver.solve(KNAPSACK, BACKEND, EXACT.withResume(file));
        assertEquals(Status.SOLVED, result.status());
        Oracle.assertValid(KNAPSACK, result, IMAGES, "restarted");
    }

    @Test
    void theFirstFormatStillOpens() {
        Path stored = Path.of(System.getProperty("momip.root"), "tests/stored/knapsack-1.checkpoint");
        Result result =
                Solver.solve(KNAPSACK, BACKEND, EXACT.withResume(stored).withCheckpoint(folder.resolve("saved")));
        assertEquals(Status.SOLVED, result.status());
        Oracle.assertValid(KNAPSACK, result, IMAGES, "stored");
    }
}
