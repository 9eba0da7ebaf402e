package org.momip.solver.internal.method.backend;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Problem;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Box;
import org.momip.core.backend.Relaxation;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.graph.ValueList;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.presolve.ListedValues;

/**
 * Stands between the methods and a backend: counts the questions, and refuses malformed answers by name. It also keeps
 * both ends of a range on the variable's list of values, which the backend does not know.
 */
public final class CheckedRelaxation implements Relaxation {
    private final SolveContext context;
    private final Relaxation relaxation;
    private final boolean counted;

    /** Only if a variable has a list of values. */
    private final @Nullable Propagator propagator;

    /** Questions are not counted when they only serve an exact solve, which is counted as one. */
    public CheckedRelaxation(SolveContext context, boolean counted) {
        this.context = context;
        this.counted = counted;
        Problem widened = ListedValues.widen(context.graph().problem());
        propagator = widened == context.graph().problem() ? null : new Propagator(context.graph());
        relaxation = guard(() -> context.backend().relax(widened, context.control()::pollForBackend));
    }

    @Override
    public boolean load(Box box, double[] epsilon, @Nullable Object state) {
        Propagator own = propagator;
        if (own == null) {
            return loadOnce(box, epsilon, state);
        }
        // Each round but the last drops a value.
        boolean feasible = true;
        for (boolean moved = true; feasible && moved; ) {
            feasible = own.tighten(box);
            if (feasible) {
                feasible = loadOnce(box, epsilon, state);
            }
            if (feasible) {
                moved = moveEndsToValues(box);
                feasible = !moved || ordered(box.lower(), box.upper());
            }
        }
        return feasible;
    }

    /** Whether an end has moved. A range without a listed value becomes empty. */
    private boolean moveEndsToValues(Box box) {
        boolean moved = false;
        for (int variable = 0; variable < box.lower().length; variable++) {
            ValueList list = context.graph().values(variable);
            if (list != null) {
                double lower = Math.max(box.lower()[variable], list.atLeast(box.lower()[variable]));
                double upper = Math.min(box.upper()[variable], list.atMost(box.upper()[variable]));
                moved |= lower != box.lower()[variable] || upper != box.upper()[variable];
                box.lower()[variable] = lower;
                box.upper()[variable] = upper;
            }
        }
        return moved;
    }

    private boolean loadOnce(Box box, double[] epsilon, @Nullable Object state) {
        boolean open = guard(() -> relaxation.load(box, epsilon.clone(), state));
        if (open && !(ordered(box.lower(), box.upper()) && ordered(box.objectiveLower(), box.objectiveUpper()))) {
            throw failure("narrowed a range to one that is empty or not a number");
        }
        return open;
    }

    @Override
    public Answer minimize(int objective) {
        return checked(guard(() -> relaxation.minimize(objective)));
    }

    @Override
    public Answer reach(double[] target) {
        return checked(guard(() -> relaxation.reach(target.clone())));
    }

    @Override
    public void narrow(Box box, double ceiling) {
        Box before = propagator == null ? box : box.copy();
        guard(() -> {
            relaxation.narrow(box, ceiling);
            return box;
        });
        if (!ordered(box.lower(), box.upper())) {
            throw failure("narrowed a range to one that is empty or not a number");
        }
        // This call cannot close a box, so one that is left without a value stays as it was.
        if (before != box && moveEndsToValues(box) && !ordered(box.lower(), box.upper())) {
            System.arraycopy(before.lower(), 0, box.lower(), 0, box.lower().length);
            System.arraycopy(before.upper(), 0, box.upper(), 0, box.upper().length);
        }
    }

    @Override
    public boolean wantsPoints() {
        return guard(relaxation::wantsPoints);
    }

    @Override
    public boolean linearizeAt(double[] point) {
        return guard(() -> relaxation.linearizeAt(point));
    }

    @Override
    public boolean propagates() {
        return propagator != null || guard(relaxation::propagates);
    }

    @Override
    public @Nullable Object state() {
        return guard(() -> new @Nullable Object[] {relaxation.state()})[0];
    }

    @Override
    public void scoreBranching(double[] scores) {
        guard(() -> {
            relaxation.scoreBranching(scores);
            return scores;
        });
    }

    @Override
    public void close() {
        relaxation.close();
    }

    private Answer checked(Answer answer) {
        if (counted) {
            context.control().countSubproblem();
        }
        if (answer.infeasible()) {
            return answer;
        }
        if (answer.weights().length != context.graph().objectiveCount()
                || answer.minimizer().length != context.graph().variableCount()) {
            throw failure("answered with an array of the wrong length");
        }
        boolean numbers = !Double.isNaN(answer.bound());
        for (double weight : answer.weights()) {
            numbers &= weight >= 0 && weight < Double.POSITIVE_INFINITY;
        }
        for (double value : answer.minimizer()) {
            numbers &= !Double.isNaN(value);
        }
        if (!numbers) {
            throw failure("answered with a value that is not a number, or with a negative weight");
        }
        return answer;
    }

    private static boolean ordered(double[] lower, double[] upper) {
        for (int index = 0; index < lower.length; index++) {
            if (!(lower[index] <= upper[index])) {
                return false;
            }
        }
        return true;
    }

    private BackendFailure failure(String fault) {
        return new BackendFailure(context.backend(), fault);
    }

    private <T> T guard(Supplier<T> call) {
        return BackendFailure.guard(context.backend(), call);
    }
}
