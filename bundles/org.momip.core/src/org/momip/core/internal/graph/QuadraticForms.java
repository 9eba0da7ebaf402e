package org.momip.core.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.momip.core.internal.curve.Power;
import org.momip.core.internal.graph.Node.Kind;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.number.Real;

/**
 * Rewrites a convex or concave quadratic form with cross terms as a sum of squares, by a pivoted Cholesky
 * factorization. Its convexity then follows from the rules for sums, and it needs tangents instead of branching. What
 * rounding leaves over becomes a weight around zero on each variable's square, so the value is still enclosed, and as
 * tightly as the current box allows. Every test is relative to the diagonal, and so independent of the units.
 */
final class QuadraticForms {
    /** The factorization takes cubic time. */
    private static final int MOST_VARIABLES = 300;

    /** Entries below this share of the diagonal are rounding errors. */
    private static final double NEGLIGIBLE = 1e-13;

    /** The rewrite is kept only if it leaves less than this share of each square's weight over. */
    private static final double MOST_RESIDUE = 1e-10;

    /**
     * On an infinite range, the least residue or linear term would leave the form without any bound. So one of these
     * shares of the diagonal is kept back to absorb both, if the rest is still convex.
     */
    private static final double[] RESERVES = {0.25, 1e-2, 1e-5, 0};

    private final NodeTable table;
    private final List<Integer> variables = new ArrayList<>();
    private final Affine rest;
    private final Interval[][] matrix;

    /** The roots of the sizes of the diagonal's first entries. */
    private final double[] scales;

    private QuadraticForms(NodeTable table, Affine form, List<Integer> crossed) {
        this.table = table;
        variables.addAll(crossed);
        matrix = new Interval[crossed.size()][crossed.size()];
        for (Interval[] row : matrix) {
            Arrays.fill(row, Interval.ZERO);
        }
        rest = new Affine(form.constant());
        for (Map.Entry<Integer, Real> term : form.terms().entrySet()) {
            int[] factors = factors(table, term.getKey());
            int row = factors.length == 0 ? -1 : Collections.binarySearch(variables, factors[0]);
            if (row < 0) {
                rest.add(term.getValue(), Affine.of(term.getKey()));
            } else {
                int column = Collections.binarySearch(variables, factors[1]);
                matrix[row][column] =
                        matrix[row][column].plus(term.getValue().enclosure().times(row == column ? 1 : 0.5));
                matrix[column][row] = matrix[row][column];
            }
        }
        scales = new double[matrix.length];
        for (int index = 0; index < scales.length; index++) {
            scales[index] = Math.sqrt(matrix[index][index].magnitude());
        }
    }

    /** The form rewritten, or itself if its quadratic part has no cross terms or is indefinite. */
    static Affine rewrite(NodeTable table, Affine form) {
        Set<Integer> crossed = new TreeSet<>();
        for (int node : form.terms().keySet()) {
            int[] factors = factors(table, node);
            if (factors.length > 0
                    && (factors[0] != factors[1]
                            || isUnbounded(table, factors[0]) && form.terms().containsKey(factors[0]))) {
                crossed.addAll(List.of(factors[0], factors[1]));
            }
        }
        if (crossed.isEmpty() || crossed.size() > MOST_VARIABLES) {
            return form;
        }
        boolean unbounded = crossed.stream().anyMatch(variable -> isUnbounded(table, variable));
        for (double reserve : unbounded ? RESERVES : new double[] {0}) {
            Optional<Affine> squares = new QuadraticForms(table, form, new ArrayList<>(crossed)).asSquares(reserve);
            if (squares.isPresent()) {
                return squares.get();
            }
        }
        return form;
    }

    private static boolean isUnbounded(NodeTable table, int variable) {
        return !table.range(variable).isFinite();
    }

    /** The two variables of a product or a square of variables; none for any other node. */
    private static int[] factors(NodeTable table, int position) {
        Node node = table.node(position);
        if (node.kind != Kind.PRODUCT
                && !(node.kind == Kind.CURVE && node.curve() instanceof Power power && power.exponent() == 2)) {
            return new int[0];
        }
        int[] factors = {node.operands[0], node.operands[node.operands.length - 1]};
        return table.node(factors[0]).kind == Kind.VARIABLE && table.node(factors[1]).kind == Kind.VARIABLE
                ? factors
                : new int[0];
    }

    private Optional<Affine> asSquares(double reserve) {
        double sign = Math.signum(matrix[0][0].middle());
        for (int index = 0; index < scales.length; index++) {
            if (!(sign * matrix[index][index].middle() > 0) || !Double.isFinite(scales[index])) {
                return Optional.empty();
            }
        }
        double[] kept = new double[matrix.length];
        for (int index = 0; index < kept.length; index++) {
            kept[index] = reserve * matrix[index][index].middle();
            matrix[index][index] = matrix[index][index].minus(Interval.of(2 * kept[index]));
        }
        List<double[]> roots = new ArrayList<>();
        for (int pivot = pivot(sign); pivot >= 0 && roots.size() < matrix.length; pivot = pivot(sign)) {
            roots.add(eliminate(pivot, sign));
        }
        double[] residues = new double[matrix.length];
        for (int index = 0; index < residues.length; index++) {
            residues[index] = residue(index);
            boolean boxed = residues[index] == 0 || reserve > 0 || !isUnbounded(table, variables.get(index));
            if (!(residues[index] <= MOST_RESIDUE * scales[index] * scales[index]) || !boxed) {
                return Optional.empty();
            }
        }
        for (int index = 0; index < residues.length; index++) {
            rest.add(
                    Real.within(0, new Interval(-residues[index], residues[index]))
                            .plus(Real.ofBinary(kept[index])),
                    Affine.of(table.curve(new Power(2), variables.get(index))));
            if (kept[index] != 0) {
                completeSquare(variables.get(index), Real.ofBinary(kept[index]));
            }
        }
        for (double[] root : roots) {
            Affine base = new Affine(Real.ZERO);
            for (int index = 0; index < root.length; index++) {
                base.add(Real.ofBinary(root[index]), Affine.of(variables.get(index)));
            }
            rest.add(Real.ofBinary(sign), Affine.of(table.curve(new Power(2), table.linear(base))));
        }
        return Optional.of(rest);
    }

    /** Adds w x^2, and joins it with the term b x to w (x + b / 2w)^2 less a constant. */
    private void completeSquare(int variable, Real weight) {
        Real shift = rest.terms().getOrDefault(variable, Real.ZERO).dividedBy(weight.plus(weight));
        rest.terms().remove(variable);
        Affine square = Affine.of(
                table.curve(new Power(2), table.nodeOf(Affine.of(variable).plus(shift))));
        rest.add(weight, square.plus(shift.times(shift).negate()));
    }

    /** The diagonal entry of this sign that has kept the largest share of itself, if that is more than noise; or -1. */
    private int pivot(double sign) {
        int pivot = -1;
        double largest = NEGLIGIBLE;
        for (int index = 0; index < matrix.length; index++) {
            double share = sign * matrix[index][index].middle() / (scales[index] * scales[index]);
            // Ties, as at the start, go to the first, whatever rounding says.
            if (share > largest * (1 + MOST_RESIDUE)) {
                pivot = index;
                largest = share;
            }
        }
        return pivot;
    }

    /** Subtracts the square of a linear form, in intervals, so that the matrix goes on enclosing what is left. */
    private double[] eliminate(int pivot, double sign) {
        double[] root = new double[matrix.length];
        double diagonal = Math.sqrt(sign * matrix[pivot][pivot].middle());
        for (int index = 0; index < root.length; index++) {
            double entry = sign * matrix[pivot][index].middle() / diagonal;
            root[index] = Math.abs(entry) > NEGLIGIBLE * scales[index] ? entry : 0;
        }
        for (int row = 0; row < root.length; row++) {
            for (int column = 0; root[row] != 0 && column < root.length; column++) {
                matrix[row][column] =
                        matrix[row][column].minus(Interval.of(sign * root[row]).times(root[column]));
            }
        }
        return root;
    }

    /** One square's share of the matrix's form, since |x y| is at most (r x^2 + y^2 / r) / 2 for any r above zero. */
    private double residue(int row) {
        double residue = 0;
        for (int column = 0; column < matrix.length; column++) {
            double entry = Math.max(matrix[row][column].magnitude(), matrix[column][row].magnitude());
            residue =
                    Rounding.addUp(residue, Rounding.multiplyUp(entry, Rounding.divideUp(scales[row], scales[column])));
        }
        return residue;
    }
}
