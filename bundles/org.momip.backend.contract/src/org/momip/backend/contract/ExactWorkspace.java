package org.momip.backend.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactAnswer;
import org.momip.core.backend.ExactSolver;

/** The questions, as an {@link ExactSolver} takes them. */
final class ExactWorkspace implements BackendWorkspace {
    static final double GAP = 5e-3;

    /** Unequal, so that a backend which ignores it is noticed. */
    private static final double[] DIRECTION = {0.5, 2};

    private final SuiteModel model;
    private final ExactSolver solver;
    private Box box;

    ExactWorkspace(SuiteModel model, ExactSolver solver) {
        this.model = model;
        this.solver = solver;
        box = new SampleBoxes(model.problem(), 0).whole();
    }

    @Override
    public Box load(Box next) {
        box = next.copy();
        return next.copy();
    }

    @Override
    public List<BoundClaim> minimizeEach() {
        return List.of(minimize(1, 0), minimize(0, 1));
    }

    BoundClaim minimize(double... weights) {
        String call = "minimize(" + Arrays.toString(weights) + ")";
        Box passedBox = box.copy();
        double[] passed = weights.clone();
        ExactAnswer answer = solver.minimize(passedBox, passed, GAP);
        assertArrayEquals(weights, passed, call + " changed its argument weights");
        return claim(call, passedBox, BoundClaim.weighted(weights), answer);
    }

    @Override
    public BoundClaim reach(double[] target) {
        String call = "reach(" + Arrays.toString(target) + ", " + Arrays.toString(DIRECTION) + ")";
        Box passedBox = box.copy();
        double[] passed = target.clone();
        double[] direction = DIRECTION.clone();
        ExactAnswer answer = solver.reach(passedBox, passed, direction, GAP);
        assertArrayEquals(target, passed, call + " changed its argument target");
        assertArrayEquals(DIRECTION, direction, call + " changed its argument direction");
        return claim(
                call,
                passedBox,
                values -> Math.max((values[0] - target[0]) / DIRECTION[0], (values[1] - target[1]) / DIRECTION[1]),
                answer);
    }

    private BoundClaim claim(String call, Box passed, ToDoubleFunction<double[]> level, ExactAnswer answer) {
        String question = call + " of the model '" + model.name() + "' on " + SampleBoxes.describe(box);
        assertEquals(SampleBoxes.describe(box), SampleBoxes.describe(passed), question + " changed its argument box");
        assertFalse(Double.isNaN(answer.bound()), question + " has a bound that is not a number");
        return new BoundClaim(question, level, answer.bound(), answer.points());
    }

    @Override
    public void close() {
        solver.close();
    }
}
