package org.momip.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SolveTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"auto, polyhedral", "c0, alphabb", "c1, polyhedral"})
    void printsAndWritesTheFront(String method, String backend) throws IOException {
        Path csv = folder.resolve("out.csv");
        Run run = solve(
                Run.STAIRS, "--eps=0.5", "--method=" + method, "--backend=" + backend, "--threads=1", "--out=" + csv);
        run.exited(0).printed("Solved: 4 points.").printed("""
                  point  steps  miss  |  z
                      1      0     9  |  0
                      2      1     4  |  1
                      3      2     1  |  2
                      4      3     0  |  3
                """);
        assertEquals("", run.err());
        assertEquals(List.of("steps,miss,z", "0,9,0", "1,4,1", "2,1,2", "3,0,3"), Files.readAllLines(csv));
        assertEquals(method, result().get("method").getAsString());
        assertEquals(backend, result().get("backend").getAsString());
    }

    @Test
    void parametersAndAnEpsilonForEachObjectiveReachTheSolve() throws IOException {
        solve(Run.STAIRS, "--param=n=5", "--eps=0.5,5e-05").exited(0).printed("Solved: 6 points.");
        assertEquals(JsonParser.parseString("[0.5, 0.00005]"), result().get("epsilon"));
    }

    @Test
    void provenInfeasibleIsExitFour() throws IOException {
        solve(Run.STAIRS + "subject to never: z * z = 2;").exited(4).printed("Proven infeasible");
        assertEquals("infeasible", result().get("status").getAsString());
    }

    @Test
    void aTimeLimitThatPassesWhileReadingStillGivesAnEnclosure() throws IOException {
        solve(Run.ARC, "--eps=1e-12", "--time-limit=0").exited(3).printed("Stopped at the time limit");
        assertEquals("time_limit", result().get("status").getAsString());
        assertFalse(result().getAsJsonArray("optimistic").isEmpty());
    }

    @Test
    void aSignalCancels() throws IOException {
        Run.with(() -> true, "solve", model(Run.ARC), "--eps=1e-12", "--out", folder.resolve("out.json"))
                .exited(3)
                .printed("Cancelled");
        assertEquals("cancelled", result().get("status").getAsString());
    }

    @Test
    void faultsOfTheModelComeWithTheirPlacesAndWriteNothing() throws IOException {
        Run run =
                solve("var x >= 0, <= 1;\nminimize f: x + y;\nminimize g: w;\n").exited(2);
        run.complained("model.momip:2:17: error: ")
                .complained("model.momip:3:13: error: ")
                .complained("[unknown-name]");
        assertEquals("", run.out());
        assertFalse(Files.exists(folder.resolve("out.json")));
    }

    @Test
    void hugeModelsAreRefusedByTheirLimit() throws IOException {
        solve("var x >= 0, <= 1; minimize f: " + "(".repeat(50_000) + "x" + ")".repeat(50_000) + ";")
                .exited(2)
                .complained("[nesting-limit]");
        solve("var x {1..1000000000000} >= 0, <= 1; minimize f: x[1];")
                .exited(2)
                .complained("[size-limit]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --eps=0              | above 0
            --eps=fine           | is not an epsilon
            --eps=1,2,3          | 2 objectives
            --method=c3          | choose from auto, c0, c1, c2, direct, image
            --backend=none       | choose from polyhedral, alphabb
            --threads=0          | --threads needs a whole number
            --threads=1.5        | --threads needs a whole number
            --time-limit=-1      | --time-limit needs a number of seconds
            --time-limit=NaN     | --time-limit needs a number of seconds
            --param=m=1          | [bad-override]
            --out=front.docx     | must end in .json, .csv, .xlsx, .png, .svg or .html
            --out=missing/a.json | its folder does not exist
            --plugins=missing    | is not a folder
            --epsilon=1          | --eps
            values.csv           | is a table; name it in the model
            other.mod            | is a second model
            """)
    void aWrongArgumentIsNamed(String argument, String message) throws IOException {
        assertEquals(
                "", solve(Run.STAIRS, argument).exited(2).complained(message).out());
    }

    @Test
    void theModelIsNeverOverwritten() throws IOException {
        Path model = model(Run.STAIRS);
        Path alias = Files.createSymbolicLink(folder.resolve("alias.json"), model);
        Run.of("solve", model, "--out", alias).exited(2).complained("it is the model");
        assertEquals(Run.STAIRS, Files.readString(model));
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Run.ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".momip"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleSolvesWithoutAWarning(Path example) throws IOException {
        Run run = Run.of("solve", example, "--eps=20%", "--threads=1", "--out", folder.resolve("out.json"))
                .exited(0);
        assertEquals("", run.err());
        assertFalse(result().getAsJsonArray("points").isEmpty());
        assertTrue(result().get("gap").getAsDouble() < 1);
    }

    /** The build only warns if it does not, and every start is then slower. */
    @Test
    void theLaunchersTrainingModelSolves() {
        Run.of("solve", Run.ROOT.resolve("releng/org.momip.launcher/training.momip"), "--eps=5%")
                .exited(0);
    }

    private Run solve(String text, String... flags) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("solve", model(text), "--out", folder.resolve("out.json")));
        arguments.addAll(List.of(flags));
        return Run.of(arguments.toArray());
    }

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("model.momip"), text);
    }

    private JsonObject result() throws IOException {
        return Run.json(folder.resolve("out.json"));
    }
}
