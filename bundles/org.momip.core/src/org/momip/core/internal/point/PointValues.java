package org.momip.core.internal.point;

import java.util.BitSet;

/**
 * What is certain about a point that meets every constraint, at least to the tolerance.
 *
 * @param objectives their values, a maximized one negated
 * @param errors how far each may be from the true value
 * @param inexact the constraints that are not certain to hold exactly
 * @param excess the most by which one of those may be broken, as a share of its size
 */
public record PointValues(double[] objectives, double[] errors, BitSet inexact, double excess) {}
