package org.momip.backend.contract;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactAnswer;
import org.momip.core.backend.ExactSolver;
import org.momip.core.backend.Offer;

/** Solves integer problems exactly, and passes each answer through a distortion. */
record Enumerating(UnaryOperator<ExactAnswer> distortion, boolean rigorous, boolean scribbles) implements Backend {
    @Override
    public String id() {
        return "enumerating";
    }

    @Override
    public String description() {
        return "Tries every point";
    }

    @Override
    public Set<Offer> offers() {
        return Set.of(Offer.EXACT);
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return problem.variables().stream().allMatch(Variable::integer)
                ? Optional.empty()
                : Optional.of("it has a continuous variable");
    }

    @Override
    public ExactSolver exact(Problem problem, BooleanSupplier stopped) {
        return new ExactSolver() {
            @Override
            public ExactAnswer minimize(Box box, double[] weights, double gap) {
                return least(box, values -> weights[0] * values[0] + weights[1] * values[1]);
            }

            @Override
            public ExactAnswer reach(Box box, double[] target, double[] direction, double gap) {
                return least(
                        box,
                        values -> Math.max(
                                (values[0] - target[0]) / direction[0], (values[1] - target[1]) / direction[1]));
            }

            private ExactAnswer least(Box box, ToDoubleFunction<double[]> level) {
                ExactAnswer answer = new SampleBoxes(problem, 0)
                        .feasible(box).stream()
                                .min(Comparator.comparingDouble(sample -> level.applyAsDouble(sample.objectives())))
                                .map(best ->
                                        new ExactAnswer(level.applyAsDouble(best.objectives()), List.of(best.point())))
                                .orElse(new ExactAnswer(Double.POSITIVE_INFINITY, List.of()));
                if (scribbles) {
                    box.upper()[0]++;
                }
                return distortion.apply(answer);
            }
        };
    }
}
