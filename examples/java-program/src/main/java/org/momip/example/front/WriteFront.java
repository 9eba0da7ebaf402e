package org.momip.example.front;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.language.LoadResult;
import org.momip.language.ModelLoader;
import org.momip.report.ResultFile;
import org.momip.solver.Backends;
import org.momip.solver.SolveOptions;
import org.momip.solver.Solver;

/** Solves the model that the first argument names, and writes its front to each file after it. */
public final class WriteFront {
    private WriteFront() {}

    public static void main(String[] arguments) throws IOException {
        LoadResult loaded = new ModelLoader().load(Path.of(arguments[0]));
        loaded.diagnostics().forEach(System.err::println);
        Problem problem = loaded.problem().orElseThrow();
        Result result = Solver.solve(problem, Backends.named("polyhedral").orElseThrow(), SolveOptions.defaults());
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            ResultFile.at(Path.of(name)).write(List.of(result), solved -> Optional.of(problem));
        }
        System.out.println(result.status() + ": " + result.enclosure().points().size() + " points");
    }
}
