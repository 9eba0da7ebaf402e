package org.momip.backend.builtin.internal.polyhedral;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.momip.backend.builtin.internal.cuts.CutSelection;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;

/** Cuts that say that of some values of binaries, each two of which exclude each other, at most one is taken. */
final class CliqueCuts {
    private static final double FRACTIONAL = 1e-4;
    private static final double LEAST_EXCESS = 0.02;

    /** By literal: twice the binary's position, plus its value. */
    private final Map<Integer, BitSet> conflicts = new TreeMap<>();

    /** Notes that no feasible point has both values. */
    void addConflict(int binary, int value, int other, int otherValue) {
        conflictsOf(2 * binary + value).set(2 * other + otherValue);
        conflictsOf(2 * other + otherValue).set(2 * binary + value);
    }

    private BitSet conflictsOf(int literal) {
        return conflicts.computeIfAbsent(literal, absent -> new BitSet());
    }

    /** Grows a clique from each fractional literal, greedily by the point's values, and offers those that it breaks. */
    void separate(double[] point, CutSelection selection) {
        BitSet covered = new BitSet();
        for (int start : conflicts.keySet()) {
            if (value(start, point) > FRACTIONAL && value(start, point) < 1 - FRACTIONAL && !covered.get(start)) {
                BitSet clique = grow(start, point);
                if (clique.stream()
                                .mapToDouble(literal -> value(literal, point))
                                .sum()
                        > 1 + LEAST_EXCESS) {
                    covered.or(clique);
                    selection.offer(cut(clique));
                }
            }
        }
    }

    /** No binary is in it twice, since none is in conflict with itself. */
    private BitSet grow(int start, double[] point) {
        BitSet clique = new BitSet();
        BitSet candidates = (BitSet) conflictsOf(start).clone();
        for (int next = start; next >= 0; ) {
            clique.set(next);
            candidates.and(conflictsOf(next));
            next = candidates.nextSetBit(0);
            for (int other = next; other >= 0; other = candidates.nextSetBit(other + 1)) {
                next = value(other, point) > value(next, point) ? other : next;
            }
        }
        return clique;
    }

    private static double value(int literal, double[] point) {
        return literal % 2 == 1 ? point[literal / 2] : 1 - point[literal / 2];
    }

    private static CuttingPlane cut(BitSet clique) {
        return new CuttingPlane(
                clique.stream().map(literal -> literal / 2).toArray(),
                clique.stream()
                        .mapToDouble(literal -> literal % 2 == 1 ? 1 : -1)
                        .toArray(),
                1 - clique.stream().filter(literal -> literal % 2 == 0).count());
    }
}
