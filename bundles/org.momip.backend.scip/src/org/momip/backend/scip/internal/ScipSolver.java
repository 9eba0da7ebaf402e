package org.momip.backend.scip.internal;

import static org.momip.backend.scip.internal.ScipException.check;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactAnswer;
import org.momip.core.backend.ExactSolver;
import org.momip.core.internal.point.PointChecker;

/** One SCIP instance. Each question is a new problem in it, so that no answer depends on an earlier one. */
final class ScipSolver implements ExactSolver {
    private static final int STATUS_INFEASIBLE = 2;
    private static final int STATUS_UNBOUNDED = 3;
    private static final int STATUS_INFEASIBLE_OR_UNBOUNDED = 4;
    private static final int SETTING_FAST = 2;
    private static final int SETTING_OFF = 3;
    private static final int MOST_POINTS = 4;

    /** SCIP's tolerance, magnified by a steep function, can exceed this share. Such a point is left out. */
    private static final double REPAIRABLE = 1e-4;

    private static final ExactAnswer INFEASIBLE = new ExactAnswer(Double.POSITIVE_INFINITY, List.of());
    private static final ExactAnswer UNKNOWN = new ExactAnswer(Double.NEGATIVE_INFINITY, List.of());

    private final ScipApi api;
    private final RangedGraph ranged;
    private final PointChecker checker;
    private final BooleanSupplier stopped;
    private final Pointer scip;
    private boolean closed;

    ScipSolver(ScipApi api, RangedGraph ranged, BooleanSupplier stopped) {
        this.api = api;
        this.ranged = ranged;
        this.stopped = stopped;
        ranged.objection().ifPresent(objection -> {
            throw new IllegalArgumentException(objection);
        });
        checker = new PointChecker(ranged.graph().problem());
        PointerByReference created = new PointerByReference();
        check(api.create(created));
        scip = created.getValue();
        try {
            configure();
        } catch (ScipException failure) {
            close();
            throw failure;
        }
    }

    private void configure() {
        api.setMessagehdlrQuiet(scip, 1);
        check(api.includeDefaultPlugins(scip));
        // Ctrl-C is the JVM's.
        check(api.setBoolParam(scip, "misc/catchctrlc", 0));
        // The questions are many and small: these halve the time of each.
        check(api.setHeuristics(scip, SETTING_OFF, 1));
        check(api.setPresolving(scip, SETTING_FAST, 1));
        check(api.setSeparating(scip, SETTING_FAST, 1));
    }

    @Override
    public ExactAnswer minimize(Box box, double[] weights, double gap) {
        return ranged.infeasible() ? INFEASIBLE : solve(box, LevelRows.ofSum(ranged, weights, gap), gap);
    }

    @Override
    public ExactAnswer reach(Box box, double[] target, double[] direction, double gap) {
        return ranged.infeasible() ? INFEASIBLE : solve(box, LevelRows.ofTarget(ranged, target, direction, gap), gap);
    }

    private ExactAnswer solve(Box box, LevelRows goal, double gap) {
        if (closed) {
            throw new IllegalStateException("this SCIP instance is closed");
        }
        if (stopped.getAsBoolean()) {
            return UNKNOWN;
        }
        try (ScipModel model = new ScipModel(api, scip)) {
            Pointer[] variables = new ScipTranslation(model, ranged, box).state(goal);
            check(api.setRealParam(scip, "limits/absgap", gap * goal.scale()));
            Interrupter interrupter = new Interrupter(stopped, () -> api.interruptSolve(scip));
            try {
                check(api.solve(scip));
            } finally {
                interrupter.finish();
            }
            return switch (api.getStatus(scip)) {
                case STATUS_INFEASIBLE -> INFEASIBLE;
                case STATUS_UNBOUNDED, STATUS_INFEASIBLE_OR_UNBOUNDED -> UNKNOWN;
                default -> new ExactAnswer(bound(goal), points(box, variables));
            };
        }
    }

    private double bound(LevelRows goal) {
        double level = api.getDualbound(scip);
        return Math.abs(level) < ScipApi.INFINITY ? goal.offset() + level / goal.scale() : Double.NEGATIVE_INFINITY;
    }

    private List<double[]> points(Box box, Pointer[] variables) {
        List<double[]> points = new ArrayList<>();
        int count = Math.min(MOST_POINTS, api.getNSols(scip));
        if (count == 0) {
            return points;
        }
        for (Pointer solution : api.getSols(scip).getPointerArray(0, count)) {
            double[] values = new double[variables.length];
            check(api.getSolVals(scip, solution, variables.length, variables, values));
            double[] point = new double[box.lower().length];
            for (int variable = 0; variable < point.length; variable++) {
                double own = values[variable] / ranged.magnification(variable);
                double value = Math.max(box.lower()[variable], Math.min(box.upper()[variable], own));
                point[variable] = ranged.graph().node(variable).integral ? Math.rint(value) : value;
            }
            if (!checker.isClearlyInfeasible(point, REPAIRABLE)) {
                points.add(point);
            }
        }
        return points;
    }

    /** The bytes that SCIP's own allocators have handed out and not got back. */
    long memoryInUse() {
        return api.getMemUsed(scip);
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            check(api.free(new PointerByReference(scip)));
        }
    }
}
