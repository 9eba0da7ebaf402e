import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.language.ide.internal.services.ModelText;

/** Times the editor services on a model of 5,001 lines, and prints a Markdown table of milliseconds. */
final class TypingBenchmark {
    private static final int RUNS = 41;

    private static final String UNIT = """
            # Unit K
            param pK := K + 1;
            var xK {1..3} >= 0, <= pK;
            var dK = sum {i in 1..3} xK[i]^2;
            subject to cK: dK + log(1 + xK[1]) <= pK;
            """;

    private TypingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        String units = IntStream.range(0, 1000)
                .mapToObj(k -> UNIT.replace("K", Integer.toString(k)))
                .collect(Collectors.joining());
        String text = units + "minimize f: d0 + d999;\n";
        int caret = text.lastIndexOf("999");
        Path folder = Files.createTempDirectory("typing");
        folder.toFile().deleteOnExit();
        Path file = folder.resolve("units.momip");

        System.out.println("| service | first | median |\n| --- | --- | --- |");
        time("analysis, with colouring and outline", () -> {
            ModelAnalysis analysis = ModelAnalysis.of(file, text, WorkspaceSnapshot.saved(), () -> false);
            analysis.highlights();
            analysis.outline();
        });
        time("tokens", () -> ModelText.of(file, text, WorkspaceSnapshot::saved).tokens());
        time("completion", () -> ModelText.of(file, text, WorkspaceSnapshot::saved)
                .proposals(caret));
        ModelAnalysis analysis = ModelAnalysis.of(file, text, WorkspaceSnapshot.saved(), () -> false);
        time("format", analysis::format);
        time("rename", () -> analysis.rename(caret, "total"));
    }

    private static void time(String service, Runnable call) {
        long[] millis = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            call.run();
            millis[run] = (System.nanoTime() - start) / 1_000_000;
        }
        long first = millis[0];
        Arrays.sort(millis);
        System.out.println("| " + service + " | " + first + " | " + millis[RUNS / 2] + " |");
    }
}
