package org.momip.solver.internal.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.point.PointChecker;
import org.momip.core.internal.point.PointValues;
import org.momip.solver.internal.front.FeasiblePoint;

/**
 * Turns the local search's point into a design that may be listed: one whose values are not rounding noise, which meets
 * its inequalities exactly if such a design is near, and which gains nothing from the tolerance otherwise. It may move
 * the search's point a little. One instance serves one thread.
 */
public final class DesignVerifier {
    /** Tidying is undone if it changes an objective by more than this share of epsilon, as it can next to a pole. */
    private static final double TIDYING_LOSS = 1e-3;

    /** Or if it breaks a constraint by more than this share of its size. */
    private static final double TIDYING_EXCESS = 1e-12;

    /** An objective's value is sharp if its error is below this share of it, plus that share of epsilon. */
    private static final double SHARP_OF_VALUE = 1e-9;

    private static final double SHARP_OF_EPSILON = 1e-7;

    /** Where no point nearby has sharp values, errors up to this share of epsilon are borne. */
    private static final double BEARABLE = 1e-3;

    /** The move to a point with sharp values may cost this share of epsilon. */
    private static final double SHARPENING_LOSS = 0.02;

    /** How far a point steps inside the inequalities that it may break, in shares of their sizes for each term. */
    private static final double[] MARGINS = {1e-15, 1e-13, 1e-11};

    private final Graph graph;
    private final LocalSearch search;
    private final PointChecker checker;
    private final NoiseRounding tidying;
    private final ToleranceGuard guard;

    private record Checked(double[] variables, PointValues values) {}

    /** The checker is that of the graph's problem. */
    public DesignVerifier(Graph graph, LocalSearch search, PointChecker checker) {
        this.graph = graph;
        this.search = search;
        this.checker = checker;
        tidying = new NoiseRounding(graph, search.ranges());
        guard = new ToleranceGuard(graph, search.ranges());
    }

    /** Whether a point's values, checked for a coarser epsilon, are accurate enough for this one. */
    public static boolean isAccurate(PointValues values, double[] epsilon) {
        return hasErrorsWithin(values, epsilon, BEARABLE);
    }

    private static boolean hasErrorsWithin(PointValues values, double[] epsilon, double share) {
        for (int objective = 0; objective < epsilon.length; objective++) {
            double allowed = SHARP_OF_VALUE * Math.abs(values.objectives()[objective]) + share * epsilon[objective];
            if (values.errors()[objective] > allowed) {
                return false;
            }
        }
        return true;
    }

    /** Null if there is no such design at or next to the search's point. */
    public @Nullable FeasiblePoint verify(double[] epsilon) {
        double[] start = search.point().clone();
        double[] estimate = new double[epsilon.length];
        Arrays.setAll(estimate, search::objective);
        Checked chosen = settle(estimate, epsilon);
        if (chosen == null
                ? !checker.isDefinedAt(start)
                : !hasErrorsWithin(chosen.values(), epsilon, SHARP_OF_EPSILON)) {
            chosen = sharpen(start, chosen != null && isAccurate(chosen.values(), epsilon) ? chosen : null, epsilon);
        }
        if (chosen == null || !guard.admits(chosen.variables(), chosen.values(), epsilon)) {
            return null;
        }
        return new FeasiblePoint(chosen.values().objectives(), chosen.variables());
    }

    /** Steps away from where rounding decides, as at 0/0, until the values are sharp or the step costs too much. */
    private @Nullable Checked sharpen(double[] start, @Nullable Checked bearable, double[] epsilon) {
        Checked chosen = bearable;
        double[] estimate = new double[epsilon.length];
        for (int rung = 0; rung < LocalSearch.NUDGES.length && search.startNear(start, rung); rung++) {
            Arrays.setAll(estimate, search::objective);
            Checked moved = settle(estimate, epsilon);
            if (moved != null && isAccurate(moved.values(), epsilon)) {
                if (chosen != null
                        && !isWithin(moved.values(), chosen.values().objectives(), epsilon, SHARPENING_LOSS)) {
                    break;
                }
                chosen = moved;
                if (hasErrorsWithin(moved.values(), epsilon, SHARP_OF_EPSILON)) {
                    break;
                }
            }
        }
        return chosen;
    }

    /** The search's point, tidied and then moved inside its inequalities, as far as either can be done. */
    private @Nullable Checked settle(double[] estimate, double[] epsilon) {
        double[] raw = search.point().clone();
        Checked likely = tidiedInside(raw);
        if (likely != null && !hasInexactInequality(likely.values()) && isTidy(likely, estimate, epsilon)) {
            return likely;
        }
        Checked tidied = tidied(raw, estimate, epsilon);
        Checked current = tidied;
        BitSet doubtful = new BitSet();
        for (double margin : MARGINS) {
            if (current == null || !hasInexactInequality(current.values())) {
                break;
            }
            doubtful.or(current.values().inexact());
            current = search.stepInside(current.variables(), doubtful, margin)
                    ? check(search.point().clone())
                    : null;
        }
        return current == null || hasInexactInequality(current.values()) ? tidied : current;
    }

    /** Mostly it is plain which inequalities need a step, and then one check is enough. Null if none does. */
    private @Nullable Checked tidiedInside(double[] raw) {
        double[] tidy = tidying.tidy(raw);
        BitSet tight = graph.constraintCount() == 0
                ? new BitSet()
                : search.tightInequalities(tidy, tidying.unround(tidy), MARGINS[0]);
        return !tight.isEmpty() && search.stepInside(tidy, tight, MARGINS[0])
                ? check(search.point().clone())
                : null;
    }

    private static boolean isTidy(Checked checked, double[] estimate, double[] epsilon) {
        return checked.values().excess() <= TIDYING_EXCESS
                && isWithin(checked.values(), estimate, epsilon, TIDYING_LOSS);
    }

    private @Nullable Checked tidied(double[] raw, double[] estimate, double[] epsilon) {
        double[] tried = raw;
        for (double[] tidy : List.of(tidying.tidy(raw), tidying.withZeros(raw))) {
            Checked checked = Arrays.equals(tidy, raw) || Arrays.equals(tidy, tried) ? null : check(tidy);
            tried = tidy;
            if (checked != null && isTidy(checked, estimate, epsilon)) {
                return checked;
            }
        }
        Checked checked = check(raw.clone());
        // A balance of flows that are all but zero holds only if they are zero.
        return checked == null && tried != raw ? check(tried) : checked;
    }

    private @Nullable Checked check(double[] variables) {
        PointValues values = checker.check(variables);
        return values == null ? null : new Checked(variables, values);
    }

    private boolean hasInexactInequality(PointValues values) {
        BitSet inexact = values.inexact();
        for (int constraint = inexact.nextSetBit(0); constraint >= 0; constraint = inexact.nextSetBit(constraint + 1)) {
            if (graph.boundedAbove(constraint) != graph.boundedBelow(constraint)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isWithin(PointValues values, double[] reference, double[] epsilon, double share) {
        for (int objective = 0; objective < epsilon.length; objective++) {
            if (!(values.objectives()[objective] <= reference[objective] + share * epsilon[objective])) {
                return false;
            }
        }
        return true;
    }
}
