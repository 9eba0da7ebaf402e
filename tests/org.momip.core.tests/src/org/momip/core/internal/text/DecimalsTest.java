package org.momip.core.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-4",
                "0.1",
                "0.30000000000000004",
                "0.00005",
                "1e-7",
                "-1.5e-9",
                "9007199254740992",
                "1e16",
                "2e23",
                "1e23",
                "5e-324",
                "1.7976931348623157e308"
            })
    void aShortestTextComesBackUnchanged(String text) {
        assertEquals(text, Decimals.text(Double.parseDouble(text)));
    }

    @Test
    void zeroHasNoSign() {
        assertEquals("0", Decimals.text(-0.0));
    }

    @Test
    void randomValuesAndPowersOfTwoReadBackAndHaveNoDigitToSpare() {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            assertShortest(random.nextGaussian());
            assertShortest(Math.scalb(1 + random.nextDouble(), random.nextInt(2000) - 1000));
        }
        for (int exponent = -1074; exponent <= 1023; exponent++) {
            assertShortest(Math.scalb(1.0, exponent));
        }
    }

    private static void assertShortest(double value) {
        String text = Decimals.text(value);
        assertTrue(text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?(e-?\\d+)?"), text);
        assertEquals(value, Double.parseDouble(text));
        int digits = new BigDecimal(text).stripTrailingZeros().precision();
        if (digits > 1) {
            for (RoundingMode mode : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
                BigDecimal shorter = new BigDecimal(value).round(new MathContext(digits - 1, mode));
                assertNotEquals(value, Double.parseDouble(shorter.toString()), text);
            }
        }
    }
}
