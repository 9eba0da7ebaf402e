package org.momip.ui.results.internal.runs;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.core.Variable;
import org.momip.core.internal.point.PointChecker;
import org.momip.language.LoadResult;
import org.momip.language.SourceMap;

/**
 * The model behind a run, in the workspace or outside it, which gives the points their slacks and source lines.
 *
 * @param inputs its data files, included files and tables
 */
public record SourceModel(URI file, List<Path> inputs, Problem problem, SourceMap sourceMap, PointChecker checker) {
    /** For a result from a machine whose library functions round differently. */
    private static final double TOLERANCE = 1e-9;

    /** The loosest tolerance that a stored result may have used: this share of 1, or of a constraint's sides. */
    private static final double FEASIBILITY = 1e-6;

    /** For a load without errors. */
    public static SourceModel of(URI file, LoadResult loaded) {
        Problem problem = loaded.problem().orElseThrow();
        return new SourceModel(file, loaded.files(), problem, loaded.sourceMap(), new PointChecker(problem));
    }

    /** Whether the model reads this file, under whatever spelling or link. */
    public boolean reads(Path other) {
        return inputs.stream().anyMatch(input -> {
            try {
                return Files.isSameFile(input, other);
            } catch (IOException missing) {
                return false;
            }
        });
    }

    List<Result.Goal> goals() {
        return problem.objectives().stream()
                .map(objective -> new Result.Goal(objective.name(), objective.sense()))
                .toList();
    }

    List<String> variables() {
        return problem.variables().stream().map(Variable::name).toList();
    }

    /** Why the result cannot be one of this model; empty if the names agree and so does every point. */
    public Optional<String> mismatch(Result result) {
        if (!goals().equals(result.objectives())) {
            return Optional.of("its objectives are not those of the result");
        }
        if (!variables().equals(result.variables())) {
            return Optional.of("its variables are not those of the result");
        }
        Optional<ResultSource> source = result.source();
        if (source.isPresent() && source.get().describes(problem)) {
            return Optional.empty();
        }
        int number = 0;
        for (Point point : result.enclosure().points()) {
            number++;
            double[] variables = point.variables().toArray();
            double[] values = checker.objectivesAt(variables);
            if (checker.isClearlyInfeasible(variables, FEASIBILITY)
                    || !Arrays.stream(values).allMatch(Double::isFinite)) {
                return Optional.of("point " + number + " is not feasible in it");
            }
            for (int index = 0; index < values.length; index++) {
                Result.Goal goal = result.objectives().get(index);
                double stored = point.objectives().get(index);
                if (Math.abs(values[index] - stored) > TOLERANCE * Math.max(1, Math.abs(stored))) {
                    return Optional.of("it gives point " + number + " another value of " + goal.name());
                }
            }
        }
        return Optional.empty();
    }
}
