package org.momip.backend.builtin.internal.cuts;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.momip.backend.builtin.internal.lp.EnumeratedProgram;
import org.momip.backend.builtin.internal.lp.OuterApproximation;

/** No cut from mixed-integer rounding removes a point of an enumerated program, in exact arithmetic. */
class RoundingCutsTest {
    private static final int PROGRAMS = 500;

    @Test
    void gomoryCuts() {
        assertKeepsAll(GomoryCuts::separate);
    }

    @Test
    void coversAndOtherSumsOfRows() {
        assertKeepsAll(AggregationCuts::separate);
    }

    @Test
    void arbitraryMultipliers() {
        Random random = new Random(1);
        assertKeepsAll((approximation, selection) -> {
            MixedIntegerRounding rounding = new MixedIntegerRounding(approximation.program());
            for (int trial = 0; trial < 50; trial++) {
                double[] multipliers = random.doubles(approximation.solvedRows(), -1, 1)
                        .map(value -> random.nextBoolean() ? 0 : value)
                        .toArray();
                selection.offer(rounding.round(multipliers, multipliers.length, approximation.point()));
            }
        });
    }

    private static void assertKeepsAll(BiConsumer<OuterApproximation, CutSelection> family) {
        int checked = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            EnumeratedProgram enumerated = new EnumeratedProgram(seed);
            OuterApproximation approximation = enumerated.solved();
            CutSelection selection = new CutSelection(approximation.program(), approximation.point());
            family.accept(approximation, selection);
            List<double[]> feasible = enumerated.feasiblePoints();
            for (CuttingPlane cut : selection.chosen()) {
                double[] entries = new double[approximation.point().length];
                for (int term = 0; term < cut.columns().length; term++) {
                    entries[cut.columns()[term]] = cut.entries()[term];
                }
                assertTrue(
                        feasible.stream().allMatch(point -> EnumeratedProgram.holds(entries, cut.limit(), point)),
                        "seed " + seed);
                checked += feasible.isEmpty() ? 0 : 1;
            }
        }
        assertTrue(checked > PROGRAMS / 2, "checked " + checked);
    }
}
