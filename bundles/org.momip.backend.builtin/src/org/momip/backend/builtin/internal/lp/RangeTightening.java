package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.momip.core.backend.Box;
import org.momip.core.backend.Relaxation;
import org.momip.core.internal.interval.Rounding;

/**
 * Optimization-based bound tightening: minimizes and maximizes variables over a copy of a box's program, in which the
 * objectives are held to what still matters. Each end of a range is an objective of the copy, so that going from one to
 * the next only changes limits. Every new end has a {@link Certificate}.
 */
public final class RangeTightening {
    /** An end that some point of the program is within this share of the range from is not worth a solve. */
    private static final double REACHED = 0.01;

    /** The copy's tolerance for a variable, as a share of its range. It only scales the level. */
    private static final double TOLERANCE = 0.1;

    private final OuterApproximation source;
    private final RelaxedProgram program;
    private final Certificate certificate;
    private final LinearSolver solver;
    private final BooleanSupplier stopped;
    private final int[] variables;
    private final double[] unitPoint;
    private final double[] point;

    /** By end, the lower and the upper of each variable in turn. */
    private final double[] target;

    private final BitSet open = new BitSet();

    public RangeTightening(OuterApproximation source, int[] variables, LinearSolver solver, BooleanSupplier stopped) {
        int columns = source.point().length;
        this.source = source;
        this.variables = variables;
        this.solver = solver;
        this.stopped = stopped;
        program = new RelaxedProgram(columns, new BitSet());
        certificate = new Certificate(program, columns, 2 * variables.length);
        unitPoint = new double[columns + 1];
        point = new double[columns];
        target = new double[2 * variables.length];
    }

    /** Narrows the loaded box as {@link Relaxation#narrow} does, and returns the number of solves. */
    public int narrow(Box box, double ceiling) {
        double[] spans = new double[target.length];
        double[] tolerances = new double[target.length];
        RelaxedProgram original = source.program();
        for (int end = 0; end < target.length; end++) {
            spans[end] = original.upper[variables[end / 2]] - original.lower[variables[end / 2]];
            tolerances[end] = TOLERANCE * spans[end];
            open.set(
                    end,
                    tolerances[end] > 0
                            && RowBuilder.boxed(
                                    original.lower[variables[end / 2]], original.upper[variables[end / 2]]));
            tolerances[end] = open.get(end) ? tolerances[end] : 1;
        }
        program.clear(original.lower, original.upper, tolerances, spans, WarmStart.NONE);
        closeReached(source.point());
        if (open.isEmpty()) {
            return 0;
        }
        copyRows(original, box.objectiveUpper(), ceiling);
        solver.reset();
        int solves = 0;
        for (int end = open.nextSetBit(0); end >= 0 && !stopped.getAsBoolean(); end = open.nextSetBit(end + 1)) {
            solves++;
            if (!move(end, box)) {
                break;
            }
        }
        return solves;
    }

    private void copyRows(RelaxedProgram original, double[] caps, double ceiling) {
        for (int row = 0; row < original.rowCount(); row++) {
            program.next().addRow(original.rows, row, 1);
            program.next().addConstant(original.isConstraint(row) ? 0 : -caps[original.objectiveOf[row]]);
            program.addRow(RelaxedProgram.CONSTRAINT);
        }
        for (int row = 0; row < source.solvedRows(); row++) {
            if (!original.isConstraint(row) && source.isBinding(row)) {
                program.next().addRow(original.rows, row, source.multiplier(row));
            }
        }
        program.next().addConstant(-ceiling);
        program.addRow(RelaxedProgram.CONSTRAINT);
        for (int end = open.nextSetBit(0); end >= 0; end = open.nextSetBit(end + 1)) {
            program.next().add(variables[end / 2], sign(end), sign(end));
            open.set(end, program.addRow(end));
        }
    }

    /** Moves one end inwards as far as is proven; false if the program has no answer. */
    private boolean move(int end, Box box) {
        Arrays.fill(target, Double.POSITIVE_INFINITY);
        target[end] = 0;
        program.aim(target);
        double[] multipliers = new double[program.rowCount()];
        if (solver.solve(program.unit, unitPoint, multipliers) != LinearSolver.Verdict.OPTIMAL) {
            return false;
        }
        double bound = certificate.bound(multipliers, target);
        double weight = certificate.weights()[end];
        double least = weight > 0 ? Rounding.divideDown(bound, weight) : Double.NEGATIVE_INFINITY;
        int variable = variables[end / 2];
        double whole = source.program().isIntegral(variable) ? Math.ceil(least) : least;
        // This call cannot report infeasibility, so a range that would become empty is left as a single point.
        if (sign(end) > 0) {
            box.lower()[variable] = Math.min(Math.max(box.lower()[variable], whole), box.upper()[variable]);
        } else {
            box.upper()[variable] = Math.max(Math.min(box.upper()[variable], -whole), box.lower()[variable]);
        }
        program.readPoint(unitPoint, point);
        closeReached(point);
        return true;
    }

    private void closeReached(double[] reached) {
        for (int end = open.nextSetBit(0); end >= 0; end = open.nextSetBit(end + 1)) {
            int variable = variables[end / 2];
            double distance = sign(end) > 0
                    ? reached[variable] - program.lower[variable]
                    : program.upper[variable] - reached[variable];
            if (!(distance > REACHED * (program.upper[variable] - program.lower[variable]))) {
                open.clear(end);
            }
        }
    }

    private static int sign(int end) {
        return end % 2 == 0 ? 1 : -1;
    }
}
