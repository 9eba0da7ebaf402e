package org.momip.backend.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.momip.backend.contract.SampleBoxes.Sample;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.backend.Offer;

/**
 * What the solver relies on in a backend. Extend it in a JUnit 5 test class, and implement {@link #backend()}.
 *
 * <p>It covers the offers that the backend makes, on the models that it takes. Every answer in every test must be well
 * formed and valid, its points feasible, and its arguments unchanged. A test that does not apply is skipped with the
 * reason, and so are all if the backend is unavailable. Boxes and samples are seeded.
 */
public abstract class BackendContract {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final int THREADS = 4;

    /** The backend to test. It is asked for once in each test. */
    protected abstract Backend backend();

    /** How long a stopped call or a whole solve may take before it counts as hanging. */
    protected Duration patience() {
        return Duration.ofSeconds(60);
    }

    @Test
    public void describesItself() {
        Backend backend = available();
        assertTrue(backend.id().matches("\\S+"), "the id must be one word");
        assertEquals(1, backend.description().strip().lines().count(), "the description must be one line");
        assertFalse(backend.offers().isEmpty(), "it must make an offer");
    }

    @Test
    public void boundsAreValidOnRandomBoxes() {
        onEach(available(), SuiteModels.all(), 1, (judge, workspace) -> askRandomBoxes(judge, workspace, 4));
    }

    @Test
    public void boundsAreValidWithinObjectiveRanges() {
        onEach(
                available(),
                List.of(SuiteModels.maximized(), SuiteModels.integers(), SuiteModels.ring()),
                2,
                (judge, workspace) -> {
                    for (int round = 0; round < 3; round++) {
                        double[] values = judge.boxes().feasiblePoint().objectives();
                        Box box = judge.boxes().whole();
                        Arrays.setAll(box.objectiveLower(), index -> values[index] - 1);
                        Arrays.setAll(box.objectiveUpper(), index -> values[index] + 0.5);
                        judge.ask(workspace, box, values);
                    }
                });
    }

    @Test
    public void boundsAreTightOnTinyBoxes() {
        onEach(available(), SuiteModels.all(), 3, (judge, workspace) -> askAround(judge, workspace, 1e-6));
    }

    @Test
    public void takesFixedVariables() {
        onEach(available(), SuiteModels.all(), 4, (judge, workspace) -> askAround(judge, workspace, 0));
    }

    @Test
    public void negatesMaximizedObjectives() {
        onEach(available(), List.of(SuiteModels.maximized()), 5, (judge, workspace) -> {
            List<BoundClaim> claims = judge.ask(workspace, judge.boxes().around(new double[] {2, 1}, 0));
            claims.forEach(claim -> ClaimChecker.assertTight(claim, new double[] {-8, 12}));
        });
    }

    @Test
    public void anInfiniteTargetLeavesItsObjectiveFree() {
        onEach(
                available(),
                List.of(SuiteModels.linear(), SuiteModels.maximized(), SuiteModels.ring()),
                6,
                (judge, workspace) -> {
                    Sample sample = judge.boxes().feasiblePoint();
                    for (int free = 0; free < 2; free++) {
                        double[] target = below(sample.objectives());
                        target[free] = FREE;
                        judge.ask(workspace, judge.boxes().whole(), target);
                        assertExcludes(judge, workspace, judge.boxes().around(sample.point(), 1e-6), target);
                    }
                });
    }

    @Test
    public void provesBoxesInfeasible() {
        onEach(available(), List.of(SuiteModels.linear(), SuiteModels.ring()), 7, (judge, workspace) -> {
            Box box = judge.boxes().around(new double[] {0.125, 0.125, 0}, 1e-3);
            for (BoundClaim claim : judge.ask(workspace, box, new double[] {0, 0})) {
                assertEquals(FREE, claim.bound(), claim.question() + " does not see that no point is feasible");
            }
            // The verdict must not stick to the workspace.
            judge.ask(workspace, judge.boxes().whole());
        });
    }

    @Test
    public void rigorousBoundsSurviveRounding() {
        Backend backend = available();
        assumeTrue(backend.rigorous(), "the backend is not rigorous");
        onEach(backend, List.of(SuiteModels.sum()), 8, (judge, workspace) -> {
            Random random = new Random(8);
            for (int round = 0; round < 30; round++) {
                double[] point = random.doubles(3).toArray();
                BigDecimal sum =
                        Arrays.stream(point).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
                for (BoundClaim claim : judge.ask(workspace, judge.boxes().around(point, 0))) {
                    assertTrue(
                            claim.bound() == -FREE || new BigDecimal(claim.bound()).compareTo(sum) <= 0,
                            claim.question() + " rounds its bound " + claim.bound() + " above the value " + sum);
                    sum = sum.negate();
                }
            }
        });
    }

    @Test
    public void stateServesInnerBoxesInOtherWorkspaces() {
        Backend backend = available();
        assumeTrue(backend.offers().contains(Offer.RELAXED), "the backend does not relax");
        for (SuiteModel model : fitting(backend, SuiteModels.all())) {
            ClaimChecker judge = new ClaimChecker(backend, model, 9);
            try (RelaxedWorkspace parent = new RelaxedWorkspace(model, backend.relax(model.problem(), () -> false));
                    RelaxedWorkspace child = new RelaxedWorkspace(model, backend.relax(model.problem(), () -> false))) {
                judge.ask(parent, judge.boxes().whole());
                child.inheritFrom(parent);
                askRandomBoxes(judge, child, 3);
            }
        }
    }

    @Test
    public void exactSolvesAgreeWithEnumeration() {
        Backend backend = available();
        assumeTrue(backend.offers().contains(Offer.EXACT), "the backend does not solve exactly");
        SuiteModel model = fitting(backend, List.of(SuiteModels.integers())).get(0);
        ClaimChecker judge = new ClaimChecker(backend, model, 10);
        try (ExactWorkspace workspace = new ExactWorkspace(model, backend.exact(model.problem(), () -> false))) {
            for (int round = 0; round < 8; round++) {
                Box box = round == 0 ? judge.boxes().whole() : judge.boxes().random();
                List<Sample> all = judge.boxes().feasible(box);
                workspace.load(box);
                for (BoundClaim claim :
                        List.of(workspace.minimize(0.25, 1.5), workspace.reach(new double[] {round, -4}))) {
                    judge.assertValid(claim, box, all);
                    ClaimChecker.assertTight(
                            claim,
                            all.stream()
                                    .map(Sample::objectives)
                                    .min(Comparator.comparingDouble(claim::levelOf))
                                    .orElse(new double[] {FREE, FREE}));
                }
            }
        }
    }

    @Test
    public void returnsWhatItHasWhenStopped() {
        Backend backend = available();
        SuiteModel model = fitting(backend, List.of(SuiteModels.marketSplit())).get(0);
        ClaimChecker judge = new ClaimChecker(backend, model, 11);
        Box box = judge.boxes().whole();
        double[] planted = new double[box.lower().length];
        Arrays.setAll(planted, index -> index < SuiteModels.MARKET_ITEMS ? index % 2 : 0);
        List<Sample> known = List.of(new Sample(planted, new double[] {0, 0}));
        for (Offer offer : backend.offers()) {
            // Before the first call, and in the middle of one.
            for (int milliseconds : new int[] {0, 200}) {
                CompletableFuture<Boolean> stop = milliseconds == 0
                        ? CompletableFuture.completedFuture(true)
                        : new CompletableFuture<Boolean>().completeOnTimeout(true, milliseconds, TimeUnit.MILLISECONDS);
                assertTimeoutPreemptively(
                        patience(),
                        () -> {
                            try (BackendWorkspace workspace =
                                    BackendWorkspace.open(backend, offer, model, stop::isDone)) {
                                for (BoundClaim claim : judge.ask(workspace, box, new double[] {-1, -1})) {
                                    judge.assertValid(claim, box, known);
                                }
                            }
                        },
                        "the backend did not stop");
            }
        }
    }

    @Test
    public void workspacesRunSideBySide() {
        Backend backend = available();
        List<SuiteModel> models =
                fitting(backend, List.of(SuiteModels.linear(), SuiteModels.integers(), SuiteModels.ring()));
        List<CompletableFuture<Void>> threads = IntStream.range(0, THREADS)
                .mapToObj(seed -> CompletableFuture.runAsync(
                        () -> onEach(backend, models, seed, (judge, workspace) -> {
                            askRandomBoxes(judge, workspace, 3);
                            askAround(judge, workspace, 1e-6);
                        }),
                        work -> new Thread(work, "contract-" + seed).start()))
                .toList();
        CompletableFuture.allOf(threads.toArray(new CompletableFuture<?>[0])).join();
    }

    @Test
    public void aWholeSolveEnclosesAKnownFront() {
        Backend backend = available();
        WholeSolve.check(
                backend, fitting(backend, List.of(SuiteModels.arches())).get(0), patience());
    }

    private Backend available() {
        Backend backend = backend();
        Optional<String> reason = backend.unavailableReason();
        assumeTrue(reason.isEmpty(), () -> "the backend '" + backend.id() + "' is unavailable: " + reason.get());
        return backend;
    }

    private static List<SuiteModel> fitting(Backend backend, List<SuiteModel> models) {
        List<SuiteModel> taken =
                models.stream().filter(model -> model.fits(backend)).toList();
        assumeFalse(taken.isEmpty(), "the backend takes none of this test's models");
        return taken;
    }

    private static void onEach(
            Backend backend, List<SuiteModel> models, long seed, BiConsumer<ClaimChecker, BackendWorkspace> test) {
        for (SuiteModel model : fitting(backend, models)) {
            for (Offer offer : backend.offers()) {
                try (BackendWorkspace workspace = BackendWorkspace.open(backend, offer, model, () -> false)) {
                    test.accept(
                            new ClaimChecker(
                                    backend, model, 31 * seed + model.name().hashCode()),
                            workspace);
                }
            }
        }
    }

    private static void askRandomBoxes(ClaimChecker judge, BackendWorkspace workspace, int count) {
        for (int round = 0; round < count; round++) {
            Box box = round == 0 ? judge.boxes().whole() : judge.boxes().random();
            for (BoundClaim claim :
                    judge.ask(workspace, box, judge.boxes().feasiblePoint().objectives())) {
                judge.assertGapClosed(claim, box);
            }
        }
    }

    private static void askAround(ClaimChecker judge, BackendWorkspace workspace, double radius) {
        Sample sample = judge.boxes().feasiblePoint();
        Box box = judge.boxes().around(sample.point(), radius);
        List<BoundClaim> claims = assertExcludes(judge, workspace, box, below(sample.objectives()));
        for (BoundClaim claim : claims.subList(0, 2)) {
            judge.assertValid(claim, box, List.of(sample));
            ClaimChecker.assertTight(claim, sample.objectives());
        }
    }

    /** The target is out of reach on the box, and the answer must show it. */
    private static List<BoundClaim> assertExcludes(
            ClaimChecker judge, BackendWorkspace workspace, Box box, double[] target) {
        List<BoundClaim> claims = judge.ask(workspace, box, target);
        BoundClaim claim = claims.get(2);
        // At the target itself, an exact solve's level is 0, which its formula cannot say of a free objective.
        double level = workspace instanceof ExactWorkspace ? 0 : claim.levelOf(target);
        assertTrue(claim.bound() > level, claim.question() + " does not show that the target is out of reach");
        return claims;
    }

    private static double[] below(double[] objectives) {
        return new double[] {objectives[0] - 0.25, objectives[1] - 0.25};
    }
}
