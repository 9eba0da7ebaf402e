package org.momip.core.internal.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.momip.core.MathFunction;
import org.momip.core.internal.interval.Interval;

/** The properties that every curve must have, on seeded random ranges. */
class CurveTest {
    private static final double[] EDGES = {0, 1, -1, Math.PI / 2, -Math.PI / 2, Math.PI, 2, 710, -750, 1e-200, 1e17};
    private static final int TRIALS = 4_000;

    static List<Named<Curve>> curves() {
        List<Named<Curve>> curves = new ArrayList<>();
        for (MathFunction function : MathFunction.values()) {
            curves.add(Named.of(function.symbol(), Curves.of(function)));
        }
        for (double exponent : new double[] {0, 1, 2, 3, 4, 21, -1, -2, -3, 0.1, 0.8, 1.5, 2.5, -0.5, -1.7}) {
            curves.add(Named.of("x^" + exponent, new Power(exponent)));
        }
        curves.add(Named.of("x^0.8 as typed", new Power(0.8, new Interval(Math.nextDown(0.8), 0.8))));
        curves.add(Named.of("x log x", Curves.ENTROPY));
        return curves;
    }

    /** Their plain values are only accurate to 1e-10, so they are held against formulas of their own. */
    static List<Named<Curve>> quotients() {
        List<Named<Curve>> curves = new ArrayList<>();
        for (String symbol : List.of("sin", "tan", "asin", "atan", "sinh", "tanh", "exp", "log")) {
            Curve curve = Curves.of(MathFunction.named(symbol).orElseThrow());
            double center = symbol.equals("log") ? 1 : 0;
            curves.add(Named.of(symbol, new DividedDifference(curve, center, curve.value(center))));
        }
        for (double exponent : new double[] {2, 3, -10, 0.5}) {
            curves.add(Named.of("x^" + exponent, new DividedDifference(new Power(exponent), 1, 1)));
        }
        curves.add(Named.of("logarithmic mean", Curves.LOGARITHMIC_MEAN));
        return curves;
    }

    @ParameterizedTest
    @MethodSource("quotients")
    void aQuotientEnclosesItsFormulaAndIsSharpAtItsGap(Curve curve) {
        DoubleUnaryOperator formula = curve instanceof DividedDifference quotient
                ? x -> (quotient.function().value(x) - quotient.level()) / (x - quotient.center())
                : x -> (2 * x - 1) / Math.log(x / (1 - x));
        double gap = curve instanceof DividedDifference quotient ? quotient.center() : 0.5;
        Random random = new Random(5);
        for (int trial = 0; trial < TRIALS; trial++) {
            Interval range = range(random);
            double argument = inside(range, random);
            double value = formula.applyAsDouble(argument);
            if (Double.isFinite(value) && Math.abs(argument - gap) > 1e-3) {
                Interval near = Interval.of(value).times(new Interval(1 - 1e-11, 1 + 1e-11));
                assertFalse(curve.image(range).intersect(near).isEmpty(), range + " at " + argument);
                assertEquals(value, curve.value(argument), 1e-9 * Math.abs(value));
            }
        }
        double limit = (formula.applyAsDouble(gap - 1e-5) + formula.applyAsDouble(gap + 1e-5)) / 2;
        assertTight(limit, curve.image(new Interval(gap - 1e-9, gap + 1e-9)));
    }

    private static double argument(Random random) {
        return random.nextInt(5) == 0
                ? EDGES[random.nextInt(EDGES.length)]
                : random.nextGaussian() * Math.pow(10, random.nextInt(-2, 2));
    }

    private static Interval range(Random random) {
        double start = argument(random);
        return Interval.of(start)
                .hull(Interval.of(random.nextBoolean() ? argument(random) : start + 1e-3 * random.nextDouble()));
    }

    private static double inside(Interval range, Random random) {
        double share = Math.min(1, Math.max(0, random.nextDouble(-0.2, 1.2)));
        return Math.min(range.upper(), range.lower() + share * (range.upper() - range.lower()));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void imageContainsEveryValue(Curve curve) {
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            Interval range = range(random);
            double argument = inside(range, random);
            double value = curve.value(argument);
            assertTrue(!Double.isFinite(value) || curve.image(range).contains(value), range + " at " + argument);
            assertTrue(!Double.isNaN(value) || !curve.definedOn(range), range + " at " + argument);
        }
    }

    @ParameterizedTest
    @MethodSource({"curves", "quotients"})
    void preimageKeepsEveryArgument(Curve curve) {
        Random random = new Random(2);
        for (int trial = 0; trial < TRIALS; trial++) {
            Interval range = range(random);
            double argument = inside(range, random);
            if (curve.definedOn(Interval.of(argument))) {
                Interval values = curve.image(Interval.of(argument));
                for (Interval wider :
                        List.of(values, values.hull(range(random)), values.hull(Interval.NOT_NEGATIVE), Interval.ALL)) {
                    assertTrue(
                            curve.preimage(wider, range).contains(argument),
                            range + " at " + argument + " for " + wider);
                    assertTrue(curve.preimage(wider, Interval.ALL).contains(argument), argument + " for " + wider);
                }
            }
        }
    }

    /** By the mean value theorem, a difference quotient is a derivative at some point in between. */
    @ParameterizedTest
    @MethodSource({"curves", "quotients"})
    void derivativesContainTheDifferenceQuotients(Curve curve) {
        Random random = new Random(3);
        for (int trial = 0; trial < TRIALS; trial++) {
            Interval range = range(random);
            if (curve.definedOn(range) && !range.isPoint()) {
                Interval first = Interval.of(range.lower());
                Interval last = Interval.of(range.upper());
                Interval perWidth = last.minus(first).reciprocal();
                assertFalse(
                        curve.image(last)
                                .minus(curve.image(first))
                                .times(perWidth)
                                .intersect(curve.slopes(range))
                                .isEmpty(),
                        "slopes on " + range);
                assertFalse(
                        curve.slopes(last)
                                .minus(curve.slopes(first))
                                .times(perWidth)
                                .intersect(curve.bends(range))
                                .isEmpty(),
                        "bends on " + range);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void enclosuresAreTightAtAPoint(Curve curve) {
        for (double argument : new double[] {0.3, 0.9}) {
            double step = 1e-5;
            double slope = (curve.value(argument + step) - curve.value(argument - step)) / (2 * step);
            double bend = (curve.slope(argument + step) - curve.slope(argument - step)) / (2 * step);
            Interval point = Interval.of(argument);
            assertEquals(slope, curve.slope(argument), 1e-6 * (1 + Math.abs(slope)));
            assertTight(curve.value(argument), curve.image(point));
            assertTight(slope, curve.slopes(point));
            assertTight(bend, curve.bends(point));
        }
    }

    private static void assertTight(double expected, Interval enclosure) {
        assertEquals(expected, enclosure.lower(), 1e-6 * (1 + Math.abs(expected)));
        assertEquals(expected, enclosure.upper(), 1e-6 * (1 + Math.abs(expected)));
    }

    @Test
    void variablePowerContainsEveryValue() {
        Random random = new Random(4);
        for (int trial = 0; trial < 5 * TRIALS; trial++) {
            Interval bases = range(random);
            double exponent = random.nextBoolean() ? random.nextInt(-3, 4) : random.nextGaussian();
            Interval exponents = new Interval(exponent - random.nextInt(3), exponent + random.nextInt(3));
            double value = Math.pow(inside(bases, random), exponent);
            assertTrue(
                    !Double.isFinite(value)
                            || VariablePower.image(bases, exponents).contains(value),
                    bases + "^" + exponents);
        }
        assertTrue(VariablePower.image(Interval.ZERO, Interval.UNIT_BALL).contains(1));
    }
}
