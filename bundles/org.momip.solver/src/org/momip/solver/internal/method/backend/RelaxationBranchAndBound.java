package org.momip.solver.internal.method.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Expression;
import org.momip.core.Objective;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactAnswer;
import org.momip.core.backend.ExactSolver;
import org.momip.core.backend.Relaxation;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.local.DesignVerifier;
import org.momip.solver.internal.local.LocalSearch;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.branching.PseudoCosts;
import org.momip.solver.internal.method.branching.VariableSplit;
import org.momip.solver.internal.method.branching.ViolationBranching;

/** Exact answers from a backend that only relaxes: a best-first branch and bound on the one objective t. */
final class RelaxationBranchAndBound implements ExactSolver {
    /** A box is asked again while new points keep lowering the goal, but not for ever. */
    private static final int MOST_QUESTIONS = 4;

    private static final int DESCENT_STEPS = 20;

    private record Part(Box box, @Nullable Object state, double bound, int depth) implements Comparable<Part> {
        @Override
        public int compareTo(Part other) {
            int byBound = Double.compare(bound, other.bound);
            return byBound != 0 ? byBound : Integer.compare(other.depth, depth);
        }
    }

    private final SolveContext context;
    private final Relaxation relaxation;
    private final Propagator propagator;
    private final ViolationBranching branching;

    /** The context's backend offers relaxations. */
    RelaxationBranchAndBound(SolveContext context) {
        this.context = context;
        relaxation = new CheckedRelaxation(context, false);
        propagator = new Propagator(context.graph());
        branching = new ViolationBranching(
                context, relaxation, new PseudoCosts(context.graph().variableCount()), 1);
    }

    @Override
    public ExactAnswer minimize(Box box, double[] weights, double gap) {
        double[] target = new double[weights.length];
        double[] direction = new double[weights.length];
        List<Expression> terms = new ArrayList<>();
        boolean plain = true;
        for (int index = 0; index < weights.length; index++) {
            target[index] = weights[index] > 0 ? 0 : Double.POSITIVE_INFINITY;
            direction[index] = 1;
            if (weights[index] > 0) {
                Objective objective = context.graph().problem().objectives().get(index);
                terms.add(objective.expression().times(objective.sense().sign() * weights[index]));
                plain &= weights[index] == 1;
            }
        }
        if (plain && terms.size() == 1) {
            return reach(box, target, direction, gap);
        }
        try (RelaxationBranchAndBound single =
                new RelaxationBranchAndBound(context.withOnlyObjective(Expression.sum(terms)))) {
            Box whole = new Box(box.lower(), box.upper(), new double[] {Double.NEGATIVE_INFINITY}, new double[] {
                Double.POSITIVE_INFINITY
            });
            return single.reach(whole, new double[1], new double[] {1}, gap);
        }
    }

    @Override
    public ExactAnswer reach(Box box, double[] target, double[] direction, double gap) {
        return new Question(box, target, direction, gap).answer();
    }

    @Override
    public void close() {
        relaxation.close();
    }

    /** The state of one search. */
    private final class Question {
        private final double[] target;
        private final double[] direction;
        private final double gap;
        /** The direction, scaled so that the gap is one unit of it, which is the precision that backends work to. */
        private final double[] unit;

        private final LocalSearch search;
        private final DesignVerifier verifier;
        private final Queue<Part> open = new PriorityQueue<>();
        private double[] best = new double[0];
        private double bestLevel = Double.POSITIVE_INFINITY;
        /** The least bound of the parts that were too small to split. */
        private double unresolved = Double.POSITIVE_INFINITY;

        Question(Box box, double[] target, double[] direction, double gap) {
            this.target = target;
            this.direction = direction;
            this.gap = gap;
            unit = Arrays.stream(direction)
                    .map(size -> Math.max(size * gap, Double.MIN_NORMAL))
                    .toArray();
            search = new LocalSearch(context.graph(), box, context.control());
            verifier = new DesignVerifier(context.graph(), search, context.checker());
            open.add(new Part(box.copy(), null, Double.NEGATIVE_INFINITY, 0));
        }

        ExactAnswer answer() {
            while (!open.isEmpty()
                    && open.element().bound() < goal()
                    && !context.control().getAsBoolean()) {
                examine(open.remove());
            }
            double bound = Math.min(
                    goal(),
                    open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound());
            return new ExactAnswer(bound, bestLevel < Double.POSITIVE_INFINITY ? List.of(best) : List.of());
        }

        /** Only points below this level are still sought, so it is all that a closed part proves. It never rises. */
        private double goal() {
            return Math.min(bestLevel, unresolved) - gap;
        }

        /** Objective values that every point below the goal is under. */
        private double[] ceiling() {
            double[] ceiling = new double[target.length];
            Arrays.setAll(
                    ceiling,
                    index -> Double.isFinite(target[index])
                            ? Rounding.addUp(target[index], Rounding.multiplyUp(goal(), direction[index]))
                            : target[index]);
            return ceiling;
        }

        private void examine(Part part) {
            Box box = part.box();
            double[] ceiling = ceiling();
            Arrays.setAll(box.objectiveUpper(), index -> Math.min(box.objectiveUpper()[index], ceiling[index]));
            boolean feasible = true;
            if (!relaxation.propagates()) {
                feasible = propagator.tighten(box);
            }
            if (feasible) {
                feasible = relaxation.load(box, unit, part.state());
            }
            if (!feasible) {
                return;
            }
            double bound = Math.max(part.bound(), levelOfIdeal(box.objectiveLower()));
            for (int question = 1; bound < goal(); question++) {
                Answer answer = relaxation.reach(Double.isFinite(goal()) ? ceiling() : target);
                bound = answer.infeasible()
                        ? answer.bound()
                        : Math.max(bound, levelOf(answer.weights(), answer.bound()));
                if (!(bound < goal())) {
                    return;
                }
                boolean improved = searchFrom(answer.minimizer(), bound);
                if (!improved || question == MOST_QUESTIONS) {
                    split(part, bound, answer.minimizer());
                    return;
                }
            }
        }

        private void split(Part part, double bound, double[] minimizer) {
            VariableSplit split = branching.choose(part.box(), minimizer, 0);
            if (split == null) {
                unresolved = Math.min(unresolved, bound);
                return;
            }
            Object state = relaxation.state();
            for (Box half : split.apply(part.box())) {
                open.add(new Part(half, state, bound, part.depth() + 1));
            }
        }

        /** True if the local search finds a better point. */
        private boolean searchFrom(double[] guess, double bound) {
            boolean feasible = search.startAt(guess);
            if (!feasible || search.level(target, direction) >= bestLevel) {
                return false;
            }
            search.descend(target, unit, bound / gap, DESCENT_STEPS);
            double[] precision = new double[unit.length];
            Arrays.setAll(precision, index -> Double.isFinite(target[index]) ? unit[index] : Double.MAX_VALUE);
            FeasiblePoint point = verifier.verify(precision);
            double level = point == null ? bestLevel : -Dominance.shortestEdge(point.objectives(), target, direction);
            if (point == null || level >= bestLevel) {
                return false;
            }
            best = point.variables();
            bestLevel = level;
            return true;
        }

        private double levelOfIdeal(double[] ideal) {
            double level = Double.NEGATIVE_INFINITY;
            for (int index = 0; index < ideal.length; index++) {
                if (Double.isFinite(target[index])) {
                    level = Math.max(
                            level,
                            Rounding.divideDown(Rounding.addDown(ideal[index], -target[index]), direction[index]));
                }
            }
            return level;
        }

        /** From weights . f >= bound and f <= target + t * direction. */
        private double levelOf(double[] weights, double bound) {
            double rest = bound;
            Interval rate = Interval.ZERO;
            for (int index = 0; index < weights.length; index++) {
                rest = Rounding.addDown(rest, -Rounding.multiplyUp(weights[index], target[index]));
                rate = rate.plus(Interval.of(weights[index]).times(direction[index]));
            }
            return rate.lower() > 0 && rate.isFinite()
                    ? Rounding.quotientLower(rest, rest, rate.lower(), rate.upper())
                    : Double.NEGATIVE_INFINITY;
        }
    }
}
