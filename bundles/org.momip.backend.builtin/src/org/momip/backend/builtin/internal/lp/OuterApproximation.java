package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.momip.backend.builtin.internal.lp.LinearSolver.Verdict;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Box;
import org.momip.core.backend.Relaxation;
import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.linear.SparseRows;

/**
 * Answers the solver's questions from a {@link RelaxedProgram}, adding tangents for as long as they raise the level.
 */
public final class OuterApproximation {
    private static final int MOST_ROUNDS = 40;

    /** A round counts as idle if it raises the level by less than this many epsilons, ... */
    private static final double LEAST_RISE = 0.02;

    /** ... plus this share of what is still missing to exclude the target. */
    private static final double LEAST_SHARE = 0.05;

    /** With one objective, a solve may stop at this level. With more, the optimal cut excludes other targets too. */
    private static final double CUTOFF = 0.1;

    /** A multiplier on a row of the unit program below this is rounding noise. */
    private static final double NOISE = 1e-11;

    /** What a backend adds to the loop. */
    public interface Separator {
        /** Gives a value to each column of the point that is NaN. */
        void complete(double[] point);

        /** Adds rows that cut the point off; false if there are none. */
        boolean separate(double[] point);

        /**
         * How many rounds without progress to allow: few, if the last point has a relaxation gap that tangents cannot
         * close.
         */
        int patience();
    }

    private final RelaxedProgram program;
    private final LinearSolver solver;
    private final Certificate certificate;
    private final BooleanSupplier stopped;
    private final int variables;
    private final double[] noTarget;
    private final double[] allowances;
    private final double[] unitPoint;
    private final double[] point;
    private double[] multipliers = new double[32];
    private double[] epsilon;
    private int certifiedRows;
    private boolean startPending;

    /** The target that is being asked about; none is finite while an objective is minimized. */
    private double[] excluding;

    /** The variables are the first columns. */
    public OuterApproximation(
            RelaxedProgram program, int variables, int objectives, LinearSolver solver, BooleanSupplier stopped) {
        this.program = program;
        int columns = program.lower.length;
        certificate = new Certificate(program, columns, objectives);
        this.solver = solver;
        this.stopped = stopped;
        this.variables = variables;
        noTarget = new double[objectives];
        Arrays.fill(noTarget, Double.POSITIVE_INFINITY);
        epsilon = noTarget;
        excluding = noTarget;
        allowances = new double[objectives];
        unitPoint = new double[columns + 1];
        point = new double[columns];
    }

    public RelaxedProgram program() {
        return program;
    }

    /** Starts an empty program on a box, with these ranges for the columns. */
    public void clear(Box box, double[] lower, double[] upper, double[] tolerances, WarmStart start) {
        epsilon = tolerances;
        double[] spans = new double[tolerances.length];
        for (int objective = 0; objective < spans.length; objective++) {
            spans[objective] = box.objectiveUpper()[objective] - box.objectiveLower()[objective];
        }
        program.clear(lower, upper, tolerances, spans, start);
        solver.reset();
        certifiedRows = 0;
        startPending = start != WarmStart.NONE;
    }

    /** The basis of the last answer. */
    public WarmStart basis() {
        return solver.vertex().map(program::toStart).orElse(WarmStart.NONE);
    }

    /** All columns' values at the last answer. The array is reused. */
    public double[] point() {
        return point;
    }

    /** The level of the last answer, in epsilons above its target. It is not certified. */
    public double level() {
        return program.level(unitPoint);
    }

    /**
     * For a {@link Separator}: how many epsilons the level lacks to exclude the target, or zero if there is none. It
     * brings {@link #addPrices} up to date.
     */
    public double assessShortfall() {
        certificate.bound(multipliers, excluding);
        return excluding == noTarget ? 0 : -level();
    }

    /** How many rows the program had at the last answer. */
    public int solvedRows() {
        return certifiedRows;
    }

    /**
     * Writes the multipliers on the {@link #solvedRows} whose sum has 1 for this column, and 0 for every other that is
     * basic in the last answer; false if there are none.
     */
    public boolean tableauRow(int column, double[] rowMultipliers) {
        if (program.unitColumnOf(column) == 0 || !solver.tableauRow(program.unitColumnOf(column), rowMultipliers)) {
            return false;
        }
        double width = program.width(column);
        for (int row = 0; row < certifiedRows; row++) {
            rowMultipliers[row] *= Math.abs(rowMultipliers[row]) > NOISE ? program.scales[row] * width : 0;
        }
        return true;
    }

    /** The value that the current point's level allows an objective. */
    public double allowance(int objective) {
        return allowances[objective];
    }

    /** One of the {@link #solvedRows}' multiplier in the last answer. */
    double multiplier(int row) {
        return certificate.multiplier(row);
    }

    /** Whether a row took part in the last answer. */
    public boolean isBinding(int row) {
        return row < certifiedRows && certificate.multiplier(row) > 0;
    }

    /**
     * Adds to each column's price its dual value in the rows that relax its own node: by how many epsilons the last
     * answer's level rises for each unit that those rows are tightened.
     */
    public void addPrices(int[] ownerOfRow, double[] prices) {
        double perEpsilon = 0;
        for (int objective = 0; objective < epsilon.length; objective++) {
            perEpsilon += certificate.weights()[objective] * epsilon[objective];
        }
        SparseRows rows = program.rows;
        for (int row = 0; row < certifiedRows && perEpsilon > 0; row++) {
            double multiplier = certificate.multiplier(row) / perEpsilon;
            for (int position = rows.starts[row]; multiplier > 0 && position < rows.starts[row + 1]; position++) {
                if (rows.columns[position] != ownerOfRow[row]) {
                    prices[rows.columns[position]] += multiplier * rows.entries[position];
                }
            }
        }
    }

    /** Reduced-cost tightening: see {@link Relaxation#narrow}. */
    public void narrow(Box box, double ceiling) {
        for (int variable = 0; variable < variables && Double.isFinite(ceiling); variable++) {
            double leeway = certificate.leeway(variable, ceiling);
            if (leeway > 0) {
                double end = Rounding.addUp(program.lower[variable], leeway);
                box.upper()[variable] =
                        Math.min(box.upper()[variable], program.isIntegral(variable) ? Math.floor(end) : end);
            } else if (leeway < 0) {
                double end = Rounding.addDown(program.upper[variable], leeway);
                box.lower()[variable] =
                        Math.max(box.lower()[variable], program.isIntegral(variable) ? Math.ceil(end) : end);
            }
        }
    }

    public Answer minimize(int objective, Separator separator) {
        double[] target = noTarget.clone();
        target[objective] = 0;
        Answer answer = solve(target, false, separator);
        double weight = answer.weights()[objective];
        answer.weights()[objective] = 1;
        if (answer.infeasible()) {
            return answer;
        }
        double bound = weight > 0 ? Rounding.divideDown(answer.bound(), weight) : Double.NEGATIVE_INFINITY;
        return new Answer(answer.weights(), bound, answer.minimizer());
    }

    public Answer reach(double[] target, Separator separator) {
        return solve(target, true, separator);
    }

    private Answer solve(double[] target, boolean toExclude, Separator separator) {
        double level = Double.NEGATIVE_INFINITY;
        int idleRounds = 0;
        double cutoff = toExclude && target.length == 1 ? CUTOFF : Double.POSITIVE_INFINITY;
        excluding = toExclude ? target : noTarget;
        for (int round = 1; ; round++) {
            Verdict verdict = solveProgram(target, cutoff);
            program.readPoint(unitPoint, point);
            separator.complete(point);
            if (verdict == Verdict.INFEASIBLE && certificate.bound(multipliers, noTarget) > 0) {
                return answer(Double.POSITIVE_INFINITY);
            }
            if (program.level(unitPoint) > cutoff && !excludes(target)) {
                // The simplex stopped at its cutoff, but the certificate does not confirm that the target is excluded.
                cutoff = Double.POSITIVE_INFINITY;
                continue;
            }
            double previous = level;
            level = program.level(unitPoint);
            for (int objective = 0; objective < allowances.length; objective++) {
                allowances[objective] = target[objective] + level * epsilon[objective];
            }
            double wanted = LEAST_RISE + (toExclude ? LEAST_SHARE * Math.abs(level) : 0);
            idleRounds = level - previous > wanted ? 0 : idleRounds + 1;
            boolean done = verdict != Verdict.OPTIMAL
                    || toExclude && level > LEAST_RISE
                    || round >= MOST_ROUNDS
                    || round > 1 && idleRounds > 0 && idleRounds >= separator.patience()
                    || stopped.getAsBoolean();
            if (!done) {
                done = !separator.separate(point);
            }
            if (done) {
                return answer(certificate.bound(multipliers, target));
            }
        }
    }

    /** Whether the last multipliers exclude a target, but for rounding. */
    private boolean excludes(double[] target) {
        double excess = certificate.bound(multipliers, target);
        for (int objective = 0; objective < target.length; objective++) {
            excess -= certificate.weights()[objective] > 0
                    ? certificate.weights()[objective] * (target[objective] + LEAST_RISE * epsilon[objective])
                    : 0;
        }
        return excess > 0;
    }

    private Verdict solveProgram(double[] target, double cutoff) {
        certifiedRows = program.rowCount();
        if (multipliers.length < certifiedRows) {
            multipliers = new double[2 * certifiedRows];
        }
        Arrays.fill(multipliers, 0, certifiedRows, 0);
        program.aim(target);
        program.cutOffAt(cutoff);
        if (startPending) {
            startPending = false;
            solver.suggest(program.unit, program.startingVertex());
        }
        return solver.solve(program.unit, unitPoint, multipliers);
    }

    private Answer answer(double bound) {
        return new Answer(certificate.weights().clone(), bound, Arrays.copyOf(point, variables));
    }
}
