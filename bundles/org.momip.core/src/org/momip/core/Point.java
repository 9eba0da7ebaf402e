package org.momip.core;

/**
 * A feasible design: its objective values, with the user's own signs, and its variables' values.
 *
 * @param defined the values of the {@link Result#defined() defined variables}; NaN where one is undefined
 */
public record Point(Vector objectives, Vector variables, Vector defined) {
    private static final Vector NONE = Vector.of();

    public Point(Vector objectives, Vector variables) {
        this(objectives, variables, NONE);
    }
}
