package org.momip.solver.internal.run;

import java.util.Optional;
import java.util.Set;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.ProblemAnalysis;
import org.momip.core.Variable;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Offer;
import org.momip.core.internal.graph.Expressions;
import org.momip.solver.Method;
import org.momip.solver.SolveOptions;
import org.momip.solver.internal.checkpoint.CheckpointKeeper;
import org.momip.solver.internal.presolve.ListedValues;

/** The reasons to refuse a solve before it starts, in words for the user. */
public final class SolvePreconditions {
    private SolvePreconditions() {}

    public static Optional<String> objection(Problem problem, Backend backend, SolveOptions options) {
        if (problem.objectives().isEmpty()) {
            return Optional.of("the model has no objective: add one to minimize or to maximize");
        }
        String name = "the backend '" + backend.id() + "'";
        Optional<String> unavailable = backend.unavailableReason();
        if (unavailable.isPresent()) {
            return Optional.of(name + " is unavailable: " + unavailable.get());
        }
        Optional<String> misfit = misfit(problem, backend);
        if (misfit.isPresent()) {
            return Optional.of(name + " " + misfit.get() + ": choose " + another(problem, options));
        }
        Optional<String> unanswerable = startObjection(problem, options)
                .or(() -> coverObjection(problem, backend, options))
                .or(() -> longSolveObjection(backend, options));
        if (unanswerable.isPresent()) {
            return unanswerable;
        }
        Method method = options.method();
        boolean needsRelaxation = method == Method.C0
                || method == Method.C1
                || method == Method.C2 && companion(problem, backend, options).isEmpty();
        if (needsRelaxation && !backend.offers().contains(Offer.RELAXED)) {
            return Optional.of("the method " + method.id() + " needs relaxations, which " + name
                    + " does not offer: choose the method auto, or " + another(problem, options));
        }
        return Optional.empty();
    }

    private static Optional<String> longSolveObjection(Backend backend, SolveOptions options) {
        boolean saves = options.checkpoint().or(options::resume).isPresent();
        return (saves || options.cluster().isPresent()) && !CheckpointKeeper.canSave(backend, options.method())
                ? Optional.of((saves ? "a checkpoint" : "a cluster")
                        + " needs the method auto, on a rigorous backend that relaxes, such as the default")
                : Optional.empty();
    }

    private static Optional<String> startObjection(Problem problem, SolveOptions options) {
        return options.start()
                .map(earlier -> Set.copyOf(earlier.variables()))
                .filter(names -> !names.isEmpty()
                        && problem.variables().stream().map(Variable::name).noneMatch(names::contains))
                .map(names ->
                        "the result to start from has none of this model's variables: name one of the same model");
    }

    private static Optional<String> coverObjection(Problem problem, Backend backend, SolveOptions options) {
        if (options.cover().isEmpty()) {
            return Optional.empty();
        }
        if (!backend.offers().contains(Offer.RELAXED)
                && companion(problem, backend, options).isEmpty()) {
            return Optional.of("a cover needs relaxations, which the backend '" + backend.id()
                    + "' does not offer: choose another backend");
        }
        return ProblemAnalysis.of(problem).unboundedVariables().stream()
                .findFirst()
                .map(variable -> "a cover needs a finite range for each variable, and "
                        + problem.variables().get(variable).name() + " has none: give it bounds");
    }

    /** The backend that stands by one which is not rigorous, or does not relax. */
    public static Optional<Backend> companion(Problem problem, Backend backend, SolveOptions options) {
        return backend.offers().contains(Offer.EXACT) || !backend.rigorous()
                ? firstRelaxing(problem, options)
                : Optional.empty();
    }

    private static String another(Problem problem, SolveOptions options) {
        return firstRelaxing(problem, options)
                .map(other -> "the backend '" + other.id() + "'")
                .orElse("another backend");
    }

    private static Optional<Backend> firstRelaxing(Problem problem, SolveOptions options) {
        return options.companions().stream()
                .filter(other -> other.rigorous()
                        && other.offers().contains(Offer.RELAXED)
                        && other.unavailableReason().isEmpty()
                        && misfit(problem, other).isEmpty())
                .findFirst();
    }

    private static Optional<String> misfit(Problem problem, Backend backend) {
        Set<MathFunction> taken = backend.functions();
        for (Expression expression : Expressions.operandsFirst(Expressions.roots(problem))) {
            if (expression.operator() == Operator.CALL && !taken.contains(expression.function())) {
                return Optional.of(
                        "does not take the function " + expression.function().symbol());
            }
            if (expression.operator() == Operator.CONDITIONAL && !backend.takesConditionals()) {
                return Optional.of("does not take atan2, or 'if' on a variable's value");
            }
        }
        Optional<String> objection = backend.objection(
                backend.offers().contains(Offer.EXACT)
                        ? ListedValues.withChoices(problem)
                        : ListedValues.widen(problem));
        return objection.isPresent() ? Optional.of("does not take this model, since " + objection.get()) : objection;
    }
}
