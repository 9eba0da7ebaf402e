package org.momip.solver.internal.method.heuristic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.branching.ViolationBranching;

/**
 * Makes small boxes that are likely to hold good points, by fixing variables at a relaxation's minimizer. Nothing here
 * bears on a bound.
 */
public final class NeighbourhoodBoxes {
    /** A factor keeps this share of its range, since the minimizer meets the constraints only to a tolerance. */
    private static final double FACTOR_SHARE = 1e-7;

    /** How a box is made. */
    public enum Kind {
        /** Berthold's RENS: the discrete variables that need no rounding are fixed. */
        ROUNDINGS,
        /** Danna, Rothberg and Le Pape's RINS: those are fixed that a known point agrees on. */
        AGREEMENT,
        /** Berthold and Gleixner's Undercover: a factor of each product is fixed, which makes the relaxation exact. */
        FACTORS
    }

    private final SolveContext context;
    private final BitSet factors = new BitSet();

    public NeighbourhoodBoxes(SolveContext context) {
        this.context = context;
        Graph graph = context.graph();
        List<int[]> products = new ArrayList<>();
        int[] uses = new int[graph.variableCount()];
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            int[] operands = graph.node(position).operands;
            if (graph.node(position).kind == Node.Kind.PRODUCT
                    && isContinuous(operands[0])
                    && isContinuous(operands[1])) {
                products.add(operands);
                uses[operands[0]]++;
                uses[operands[1]]++;
            }
        }
        for (int[] pair : products) {
            if (!factors.get(pair[0]) && !factors.get(pair[1])) {
                factors.set(uses[pair[0]] >= uses[pair[1]] ? pair[0] : pair[1]);
            }
        }
    }

    private boolean isContinuous(int node) {
        return node < context.graph().variableCount() && !context.graph().isDiscrete(node);
    }

    /** How many variables a box of the kind {@link Kind#FACTORS} fixes. */
    public int factorCount() {
        return factors.cardinality();
    }

    /**
     * A part of a box; null if it would not be much smaller.
     *
     * @param known the variables of a feasible point, or none
     */
    @Nullable
    public Box within(Box box, Kind kind, double[] minimizer, double[] known) {
        Box part = box.copy();
        int open = 0;
        int fixed = 0;
        for (int variable = 0; variable < context.original().variableCount(); variable++) {
            double lower = box.lower()[variable];
            double upper = box.upper()[variable];
            double value = Math.min(Math.max(context.graph().round(variable, minimizer[variable]), lower), upper);
            if (lower < upper
                    && (kind == Kind.FACTORS
                            ? factors.get(variable)
                            : context.graph().node(variable).integral)) {
                open++;
                if (ViolationBranching.fractionality(context, minimizer, variable) == 0
                        && (kind != Kind.AGREEMENT || known.length > 0 && known[variable] == value)) {
                    double radius = kind == Kind.FACTORS ? FACTOR_SHARE * (upper - lower) : 0;
                    part.lower()[variable] = Math.max(value - radius, lower);
                    part.upper()[variable] = Math.min(value + radius, upper);
                    fixed++;
                }
            }
        }
        return 3 * fixed > open && (fixed < open || kind == Kind.FACTORS) ? part : null;
    }
}
