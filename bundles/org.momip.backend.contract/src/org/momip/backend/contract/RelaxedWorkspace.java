package org.momip.backend.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Box;
import org.momip.core.backend.Relaxation;

/** The questions, as a {@link Relaxation} takes them. */
final class RelaxedWorkspace implements BackendWorkspace {
    private static final double[] EPSILON = {1e-3, 2e-3};

    private final SuiteModel model;
    private final Relaxation relaxation;
    private @Nullable Object inherited;
    private String place = "";
    private boolean open;

    RelaxedWorkspace(SuiteModel model, Relaxation relaxation) {
        this.model = model;
        this.relaxation = relaxation;
    }

    /** Later boxes must lie in the one that the parent has loaded. */
    void inheritFrom(RelaxedWorkspace parent) {
        inherited = parent.relaxation.state();
    }

    @Override
    public Box load(Box box) {
        place = " of the model '" + model.name() + "' on " + SampleBoxes.describe(box);
        Box narrowed = box.copy();
        double[] epsilon = EPSILON.clone();
        open = relaxation.load(narrowed, epsilon, inherited);
        assertArrayEquals(EPSILON, epsilon, "load" + place + " changed its argument epsilon");
        if (!open) {
            return box.copy();
        }
        assertTrue(
                SampleBoxes.within(narrowed.lower(), box.lower(), narrowed.upper(), 0)
                        && SampleBoxes.within(narrowed.upper(), narrowed.lower(), box.upper(), 0),
                "load" + place + " widened or emptied the box, to " + SampleBoxes.describe(narrowed));
        return narrowed;
    }

    @Override
    public List<BoundClaim> minimizeEach() {
        List<BoundClaim> claims = new ArrayList<>();
        for (int objective = 0; objective < EPSILON.length; objective++) {
            if (!open) {
                claims.add(refusal());
                continue;
            }
            String question = "minimize(" + objective + ")" + place;
            Answer answer = relaxation.minimize(objective);
            claims.add(claim(question, answer));
            for (int index = 0; index < EPSILON.length && !answer.infeasible(); index++) {
                assertEquals(index == objective ? 1 : 0, answer.weights()[index], 0, question + " has a wrong weight");
            }
        }
        return claims;
    }

    @Override
    public BoundClaim reach(double[] target) {
        if (!open) {
            return refusal();
        }
        String question = "reach(" + Arrays.toString(target) + ")" + place;
        double[] passed = target.clone();
        Answer answer = relaxation.reach(passed);
        assertArrayEquals(target, passed, question + " changed its argument target");
        return claim(question, answer);
    }

    private BoundClaim refusal() {
        return new BoundClaim("load" + place, values -> 0, Double.POSITIVE_INFINITY, List.of());
    }

    private BoundClaim claim(String question, Answer answer) {
        if (answer.infeasible()) {
            return new BoundClaim(question, values -> 0, answer.bound(), List.of());
        }
        int variables = model.problem().variables().size();
        assertFalse(Double.isNaN(answer.bound()), question + " has a bound that is not a number");
        assertTrue(
                answer.weights().length == EPSILON.length
                        && Arrays.stream(answer.weights()).allMatch(weight -> weight >= 0 && Double.isFinite(weight)),
                question + " has the malformed weights " + Arrays.toString(answer.weights()));
        assertTrue(
                answer.minimizer().length == variables
                        && Arrays.stream(answer.minimizer()).noneMatch(Double::isNaN),
                question + " has the malformed minimizer " + Arrays.toString(answer.minimizer()));
        double[] scores = new double[variables];
        relaxation.scoreBranching(scores);
        assertTrue(Arrays.stream(scores).noneMatch(Double::isNaN), question + " has a score that is not a number");
        return new BoundClaim(question, BoundClaim.weighted(answer.weights()), answer.bound(), List.of());
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
