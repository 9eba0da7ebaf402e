package org.momip.report.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.internal.point.PointChecker;

/**
 * The slacks of several runs' points, with a column for each name of a constraint. A range has that of its nearer side.
 */
final class SlackTable {
    private final List<Optional<Problem>> problems;
    private final List<Optional<PointChecker>> checkers;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** @param problems for each run, if it is known */
    SlackTable(List<Optional<Problem>> problems) {
        this.problems = problems.stream()
                .map(known -> known.map(Problem::withoutLimits))
                .toList();
        checkers = this.problems.stream()
                .map(known -> known.map(PointChecker::new))
                .toList();
        this.problems.stream()
                .flatMap(Optional::stream)
                .flatMap(problem -> problem.constraints().stream())
                .forEach(constraint -> columns.putIfAbsent(constraint.name(), columns.size()));
    }

    List<String> names() {
        return List.copyOf(columns.keySet());
    }

    /** NaN stands for a slack that is not known. */
    double[] row(int run, Point point) {
        double[] row = new double[columns.size()];
        Arrays.fill(row, Double.NaN);
        List<PointChecker.Sides> sides = checkers.get(run)
                .map(checker -> checker.constraintsAt(point.variables().toArray()))
                .orElse(List.of());
        for (int index = 0; index < sides.size(); index++) {
            int column = Objects.requireNonNull(columns.get(
                    problems.get(run).orElseThrow().constraints().get(index).name()));
            double slack = sides.get(index).active() ? 0 : sides.get(index).slack();
            row[column] = Double.isNaN(row[column]) ? slack : Math.min(row[column], slack);
        }
        return row;
    }
}
