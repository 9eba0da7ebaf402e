package org.momip.core.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.momip.core.MathFunction;
import org.momip.core.Range;

class RealTest {
    private static final MathContext LONG = new MathContext(120);

    private static void assertEncloses(BigDecimal expected, Real actual) {
        BigDecimal rounded = expected.round(new MathContext(100));
        assertTrue(
                new BigDecimal(actual.lower()).round(new MathContext(100)).compareTo(rounded) <= 0
                        && new BigDecimal(actual.upper())
                                        .round(new MathContext(100))
                                        .compareTo(rounded)
                                >= 0,
                expected + " is not in " + actual.enclosure());
    }

    private static BigDecimal decimal(Random random, int digits) {
        return BigDecimal.valueOf(1 + random.nextLong((long) Math.pow(10, digits) - 1), random.nextInt(-12, 25))
                .multiply(BigDecimal.valueOf(random.nextBoolean() ? 1 : -1));
    }

    @Test
    void aDecimalOfFifteenDigitsIsReadExactly() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            BigDecimal typed = trial % 10 == 0
                    ? BigDecimal.valueOf(999_999_999_999_999L - trial % 7, random.nextInt(25))
                    : decimal(random, random.nextInt(1, 16));
            Real read = Real.ofTyped(Double.parseDouble(typed.toString()));
            assertEquals(Rational.of(typed), read.fraction(), typed.toString());
            assertEncloses(typed, read);
        }
    }

    @Test
    void arithmeticEnclosesTheTrueValueEvenOnceTheFractionsAreTooLong() {
        Random random = new Random(2);
        for (int trial = 0; trial < 1_000; trial++) {
            BigDecimal expected = BigDecimal.ONE;
            Real actual = Real.ONE;
            for (int step = 0; step < 12; step++) {
                BigDecimal typed = decimal(random, random.nextInt(1, 16));
                Real operand = Real.ofTyped(Double.parseDouble(typed.toString()));
                int operation = random.nextInt(4);
                expected = List.of(
                                expected.add(typed),
                                expected.subtract(typed),
                                expected.multiply(typed),
                                expected.divide(typed, LONG))
                        .get(operation);
                actual = List.of(
                                actual.plus(operand),
                                actual.minus(operand),
                                actual.times(operand),
                                actual.dividedBy(operand))
                        .get(operation);
                assertEncloses(expected, actual);
            }
        }
    }

    @Test
    void simpleFractionsAreRecognizedAndOtherLongNumbersGetSlack() {
        assertEquals(Rational.of(-22, 7), Real.ofTyped(-22.0 / 7).fraction());
        assertFalse(Real.ofTyped(Math.PI).isExact());
        assertTrue(Real.ofTyped(0.3 / 0.1).enclosure().contains(3));
        assertEquals(new Range(7, 7), ComputedBounds.asMeant(2.1 / 0.3, 7, true));
        assertEquals(new Range(0, 2.999999), ComputedBounds.asMeant(0, 2.999999, true));
    }

    @Test
    void functionsStayExactWhereTheValueIsAFraction() {
        Real tenth = Real.ofTyped(0.1);
        assertEquals(tenth, RealFunctions.apply(MathFunction.SQRT, Real.ofTyped(0.01)));
        assertEquals(tenth, RealFunctions.power(Real.ofTyped(1000), Real.ofTyped(-1.0 / 3)));
        assertTrue(RealFunctions.apply(MathFunction.LOG10, Real.ofTyped(0.001)).is(-3));
        assertTrue(RealFunctions.apply(MathFunction.FLOOR, Real.ofTyped(0.3).dividedBy(tenth))
                .is(3));
        assertTrue(RealFunctions.apply(MathFunction.CEIL, Real.ofTyped(-0.31).dividedBy(tenth))
                .is(-3));
        assertFalse(RealFunctions.apply(MathFunction.SQRT, tenth).isExact());
    }
}
