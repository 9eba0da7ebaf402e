package org.momip.core.internal.curve;

import org.momip.core.MathFunction;

/** The one curve for each function of the language. */
public final class Curves {
    private static final Curve ABS = new Absolute();
    private static final Curve SQRT = new Power(0.5);
    private static final Curve EXP = new Exponential();
    private static final Curve LOG = new Logarithm(false);
    private static final Curve LOG10 = new Logarithm(true);
    private static final Curve SIN = new Wave(false);
    private static final Curve COS = new Wave(true);
    private static final Curve TAN = new Tangent();
    private static final Curve ASIN = new ArcWave(false);
    private static final Curve ACOS = new ArcWave(true);
    private static final Curve ATAN = new ArcTangent();
    private static final Curve SINH = new HyperbolicSine();
    private static final Curve COSH = new HyperbolicCosine();
    private static final Curve TANH = new HyperbolicTangent();

    private static final Curve FLOOR = new FloorOrCeiling(false);
    private static final Curve CEIL = new FloorOrCeiling(true);

    /** 1 from zero on, and 0 below. */
    public static final Curve STEP = new Step();

    /** x * log(x), without the gap at 0. */
    public static final Curve ENTROPY = new Entropy();

    /** The logarithmic mean of x and 1 - x. */
    public static final Curve LOGARITHMIC_MEAN = new LogarithmicMean();

    private Curves() {}

    public static Curve of(MathFunction function) {
        return switch (function) {
            case ABS -> ABS;
            case SQRT -> SQRT;
            case EXP -> EXP;
            case LOG -> LOG;
            case LOG10 -> LOG10;
            case SIN -> SIN;
            case COS -> COS;
            case TAN -> TAN;
            case ASIN -> ASIN;
            case ACOS -> ACOS;
            case ATAN -> ATAN;
            case SINH -> SINH;
            case COSH -> COSH;
            case TANH -> TANH;
            case FLOOR -> FLOOR;
            case CEIL -> CEIL;
        };
    }
}
