package org.momip.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Vector;
import org.momip.language.ModelLoader;
import org.momip.report.ResultFile;

/** Limits, sweeps, starts, covers and reports, from the command line. */
class QuestionsTest {
    @TempDir
    private Path folder;

    private Path stairs() throws IOException {
        return Files.writeString(
                folder.resolve("stairs.momip"),
                Run.STAIRS + "var twice = 2 * z; # </pre><script>document.title='run'</script>\n");
    }

    @Test
    void aResultNamesItsSourceAndReadsBackWhole() throws IOException {
        Path out = folder.resolve("a.json");
        Run.of("solve", stairs(), "--param", "n=5", "--within", "twice<=4", "--cover", "50%", "--out", out)
                .exited(0)
                .printed("Parameters: n = 5.")
                .printed("z from 0 to 2");
        JsonObject source = Run.json(out).getAsJsonObject("source");
        assertEquals("stairs.momip", source.get("model").getAsString());
        assertEquals("{\"n\":5}", source.get("parameters").toString());
        Result read = ResultFile.at(out).read();
        assertEquals(
                new Point(Vector.of(2, 9), Vector.of(2), Vector.of(4)),
                read.enclosure().points().get(2));
        assertTrue(read.source()
                .orElseThrow()
                .describes(new ModelLoader()
                        .withParameters(List.of("n=5"))
                        .load(stairs())
                        .problem()
                        .orElseThrow()));
        assertFalse(read.source()
                .orElseThrow()
                .describes(new ModelLoader().load(stairs()).problem().orElseThrow()));
        Run.of("report", out, "--out", folder.resolve("b.json")).exited(0);
        assertEquals(Files.readString(out), Files.readString(folder.resolve("b.json")));
        Run.of("solve", stairs(), "--start", out).exited(0).printed("Solved: 4 points");
    }

    @Test
    void aSweepWritesAResultForEachValueAndOneTable() throws IOException {
        Run.of(
                        "solve",
                        stairs(),
                        "--sweep",
                        "n=1,2",
                        "--out",
                        folder.resolve("s.json"),
                        "--out",
                        folder.resolve("s.csv"))
                .exited(0);
        String table = "run,steps,miss,z,twice\r\nn = 1,0,1,0,0\r\nn = 1,1,0,1,2\r\n"
                + "n = 2,0,4,0,0\r\nn = 2,1,1,1,2\r\nn = 2,2,0,2,4\r\n";
        assertEquals(table, Files.readString(folder.resolve("s.csv")));
        Run.of("report", folder.resolve("s-n-1.json"), folder.resolve("s-n-2.json"), "--out", folder.resolve("r.csv"))
                .exited(0);
        assertEquals(table, Files.readString(folder.resolve("r.csv")));
    }

    @Test
    void badQuestionsAreRefusedWithTheirCause() throws IOException {
        Run.of("solve", stairs(), "--within", "steps<2").exited(2).complained("is not a limit");
        Run.of("solve", stairs(), "--within", "step<=2").exited(2).complained("it has steps, miss, z, twice");
        Run.of("solve", stairs(), "--within", "steps>=9").exited(4).complained("limit steps >= 9");
        Run.of("solve", stairs(), "--sweep", "n=1,x").exited(2).complained("not a number");
        Run.of("solve", stairs(), "--sweep", "n=1,2", "--param", "n=3")
                .exited(2)
                .complained("both set and swept");
        Run.of("solve", stairs(), "--cover", "2").exited(2).complained("such as 2%");
        Run.of("solve", stairs(), "--start", stairs()).exited(2).complained("cannot read");
    }

    /** Every field of a file that the first release stored comes back as it was. */
    @Test
    void theStoredResultsOfTheFirstReleaseOpenWhole() throws IOException {
        for (String name : List.of("long.json", "heat-sink.json", "cantilever.json")) {
            Path stored = Run.ROOT.resolve("tests/stored/029051c").resolve(name);
            Run.of("report", stored, "--out", folder.resolve(name), "--out", folder.resolve("r.html"))
                    .exited(0);
            JsonObject again = Run.json(folder.resolve(name));
            Run.json(stored)
                    .entrySet()
                    .forEach(field ->
                            assertEquals(field.getValue(), again.get(field.getKey()), name + " " + field.getKey()));
        }
    }

    @Test
    void theReportHoversChoosesAndSortsInChromium() throws IOException, InterruptedException {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(entry -> Path.of(entry, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        Assumptions.assumeTrue(chromium.isPresent(), "chromium is not on the PATH");
        Path page = folder.resolve("report.html");
        Run.of("solve", stairs(), "--out", page).exited(0);
        Files.writeString(page, """
                <script>
                const [x, y] = stops.get(rows[3])[0];
                const at = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
                ["mousemove", "click"].forEach(
                    type => svg.dispatchEvent(new MouseEvent(type, {clientX: at.x, clientY: at.y})));
                headings[3].click();
                document.title = [document.title, tip.textContent.split("\\n")[2],
                    document.querySelector("#chosen .differs").textContent,
                    [...table.tBodies[0].rows].map(row => row.cells[3].textContent).join("")].join("|");
                </script>
                """, StandardOpenOption.APPEND);
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root otherwise.
            command.add(1, "--no-sandbox");
        }
        Run.finish(new ProcessBuilder(command)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start())
                .printed("<title>Pareto front of stairs|steps: 3|steps13|0149</title>")
                .printed("&lt;/pre&gt;&lt;script&gt;");
    }
}
