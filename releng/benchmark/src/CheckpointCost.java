import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.language.ModelLoader;
import org.momip.solver.Backends;
import org.momip.solver.SolveMonitor;
import org.momip.solver.SolveOptions;
import org.momip.solver.Solver;
import org.momip.solver.Tolerance;

/**
 * The share of a solve's time in which it saves. The thread that saves also polls the monitor, so a save lies between
 * two polls that see different files. Arguments: the model, epsilon, and any NAME=VALUE.
 */
public final class CheckpointCost implements SolveMonitor {
    private final Path file;
    private long lastPoll = System.nanoTime();
    private long modified;
    private long saving;
    private long largest;
    private int saves;

    private CheckpointCost(Path file) {
        this.file = file;
        modified = file.toFile().lastModified();
    }

    public static void main(String[] arguments) throws IOException {
        Problem problem = new ModelLoader()
                .withParameters(List.of(arguments).subList(2, arguments.length))
                .load(Path.of(arguments[0]))
                .problem()
                .orElseThrow();
        CheckpointCost cost = new CheckpointCost(Files.createTempFile("momip", ".saved"));
        SolveOptions options = SolveOptions.defaults()
                .withThreads(1)
                .withTolerance(Tolerance.parse(arguments[1]))
                .withCheckpoint(cost.file);
        Result result = Solver.solve(problem, Backends.named("polyhedral").orElseThrow(), options, cost);
        Files.delete(cost.file);
        System.out.printf(
                Locale.ROOT,
                "%s in %.1f s; %d saves took %.1f%% of that, and the largest had %.0f MB%n",
                result.status(),
                result.statistics().seconds(),
                cost.saves,
                100 * cost.saving / 1e9 / result.statistics().seconds(),
                cost.largest / 1e6);
    }

    @Override
    public boolean cancelled() {
        long now = System.nanoTime();
        if (file.toFile().lastModified() != modified) {
            modified = file.toFile().lastModified();
            saving += now - lastPoll;
            largest = Math.max(largest, file.toFile().length());
            saves++;
        }
        lastPoll = now;
        return false;
    }
}
