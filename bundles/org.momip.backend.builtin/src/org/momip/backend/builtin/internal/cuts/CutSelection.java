package org.momip.backend.builtin.internal.cuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.backend.builtin.internal.lp.RelaxedProgram;

/** Chooses the deep, short and unlike ones among the cuts of one round. Nothing here bears on their validity. */
public final class CutSelection {
    private static final double LEAST_DEPTH = 1e-5;

    /** A cut that is more nearly parallel than this to a deeper one adds little. */
    private static final double PARALLEL = 0.9;

    /** A round takes this many cuts, plus that share of the columns. */
    private static final int MOST_TAKEN = 60;

    private static final double MOST_TAKEN_SHARE = 0.1;

    /** A cut may have this many terms, plus that share of the columns. Longer ones slow every later pivot. */
    private static final int LONGEST = 40;

    private static final double LONGEST_SHARE = 0.15;

    /** The normal has length 1, in shares of the columns' ranges. */
    private record Candidate(CuttingPlane cut, double depth, double[] normal) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Double.compare(other.depth, depth);
        }
    }

    private final RelaxedProgram program;
    private final double[] point;
    private final List<Candidate> candidates = new ArrayList<>();

    public CutSelection(RelaxedProgram program, double[] point) {
        this.program = program;
        this.point = point;
    }

    /** False if there is no cut, or it is too long or too shallow. */
    public boolean offer(@Nullable CuttingPlane cut) {
        if (cut == null || cut.columns().length > longest()) {
            return false;
        }
        double depth = cut.depth(point, program.lower(), program.upper());
        if (!(depth > LEAST_DEPTH)) {
            return false;
        }
        double[] normal = new double[cut.columns().length];
        double squares = 0;
        for (int term = 0; term < normal.length; term++) {
            int column = cut.columns()[term];
            normal[term] = cut.entries()[term] * program.width(column);
            squares += normal[term] * normal[term];
        }
        for (int term = 0; term < normal.length; term++) {
            normal[term] /= Math.sqrt(squares);
        }
        return candidates.add(new Candidate(cut, depth, normal));
    }

    /** The most terms that a cut may have. */
    int longest() {
        return (int) (LONGEST + LONGEST_SHARE * program.columnCount());
    }

    public List<CuttingPlane> chosen() {
        Collections.sort(candidates);
        List<Candidate> taken = new ArrayList<>();
        List<CuttingPlane> cuts = new ArrayList<>();
        double[] normal = new double[point.length];
        for (Candidate candidate : candidates) {
            int[] columns = candidate.cut().columns();
            for (int term = 0; term < columns.length; term++) {
                normal[columns[term]] = candidate.normal()[term];
            }
            if (cuts.size() < MOST_TAKEN + MOST_TAKEN_SHARE * program.columnCount() && isUnlike(normal, taken)) {
                taken.add(candidate);
                cuts.add(candidate.cut());
            }
            for (int column : columns) {
                normal[column] = 0;
            }
        }
        return cuts;
    }

    private static boolean isUnlike(double[] normal, List<Candidate> taken) {
        for (Candidate other : taken) {
            int[] columns = other.cut().columns();
            double cosine = 0;
            for (int term = 0; term < columns.length; term++) {
                cosine += other.normal()[term] * normal[columns[term]];
            }
            if (cosine >= PARALLEL) {
                return false;
            }
        }
        return true;
    }
}
