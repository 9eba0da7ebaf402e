package org.momip.backend.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.momip.backend.contract.SampleBoxes.Sample;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;

/** Holds a workspace's answers about one model against the points that are known to be feasible. */
final class ClaimChecker {
    /** For a rigorous backend, only the rounding of the suite's own evaluator is allowed for. */
    private static final double OWN_ROUNDING = 1e-13;

    /** Ten times the usual feasibility tolerance of a solver. */
    private static final double SOLVER_TOLERANCE = 1e-5;

    /** How far below the least level a bound may be where it should be exact: the gap, and tolerances. */
    private static final double TIGHT = 2 * ExactWorkspace.GAP;

    private final SuiteModel model;
    private final SampleBoxes boxes;
    private final double tolerance;

    ClaimChecker(Backend backend, SuiteModel model, long seed) {
        this.model = model;
        boxes = new SampleBoxes(model.problem(), seed);
        tolerance = toleranceOf(backend);
    }

    static double toleranceOf(Backend backend) {
        return backend.rigorous() ? OWN_ROUNDING : SOLVER_TOLERANCE;
    }

    SampleBoxes boxes() {
        return boxes;
    }

    /** Asks for each objective's least value and for each target, and returns the claims, which are all valid. */
    List<BoundClaim> ask(BackendWorkspace workspace, Box box, double[]... targets) {
        List<Sample> samples = boxes.feasible(box);
        Box narrowed = workspace.load(box);
        for (Sample sample : samples) {
            assertTrue(
                    SampleBoxes.within(sample.point(), narrowed.lower(), narrowed.upper(), tolerance)
                            && SampleBoxes.within(
                                    sample.objectives(),
                                    narrowed.objectiveLower(),
                                    narrowed.objectiveUpper(),
                                    tolerance),
                    () -> "load of the model '" + model.name() + "' lost the feasible point "
                            + Arrays.toString(sample.point()) + " by narrowing to " + SampleBoxes.describe(narrowed));
        }
        List<BoundClaim> claims = new ArrayList<>(workspace.minimizeEach());
        for (double[] target : targets) {
            claims.add(workspace.reach(target));
        }
        for (BoundClaim claim : claims) {
            assertValid(claim, box, samples);
        }
        return claims;
    }

    void assertValid(BoundClaim claim, Box box, List<Sample> samples) {
        // A relaxation chooses the scale of its weights.
        double scale = Math.abs(claim.levelOf(new double[] {1, 1}) - claim.levelOf(new double[] {0, 0}));
        for (Sample sample : samples) {
            double level = claim.levelOf(sample.objectives());
            double size = Math.max(1, Math.max(Math.abs(sample.objectives()[0]), Math.abs(sample.objectives()[1])));
            assertTrue(
                    claim.bound() <= level + tolerance * scale * size,
                    () -> claim.question() + " claims the bound " + claim.bound() + ", but the feasible point "
                            + Arrays.toString(sample.point()) + " has " + level);
        }
        for (double[] point : claim.points()) {
            assertTrue(
                    objectivesOf(point, box).isPresent(),
                    () -> claim.question() + " gave " + Arrays.toString(point) + ", which is not feasible in the box");
        }
    }

    /** For an exact solve that was not stopped. */
    void assertGapClosed(BoundClaim claim, Box box) {
        if (!claim.points().isEmpty()) {
            assertTight(claim, objectivesOf(claim.points().get(0), box).orElseThrow());
        }
    }

    /** The objectives are those of a best point of the box, or nearly. */
    static void assertTight(BoundClaim claim, double[] objectives) {
        double level = claim.levelOf(objectives);
        assertTrue(
                claim.bound() >= level - TIGHT,
                () -> claim.question() + " has the bound " + claim.bound() + ", far below the best value " + level);
    }

    /** Even a rigorous backend's points need only be feasible to a tolerance: the solver repairs them. */
    private Optional<double[]> objectivesOf(double[] point, Box box) {
        boolean placed = point.length == box.lower().length
                && SampleBoxes.within(point, box.lower(), box.upper(), SOLVER_TOLERANCE);
        for (int index = 0; placed && index < point.length; index++) {
            placed = !model.problem().variables().get(index).integer()
                    || Math.abs(point[index] - Math.rint(point[index])) <= SOLVER_TOLERANCE;
        }
        return placed ? ReferenceEvaluator.objectives(model.problem(), point, SOLVER_TOLERANCE) : Optional.empty();
    }
}
