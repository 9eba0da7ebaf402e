package org.momip.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Boxes in the space of the variables that hold every efficient design: every feasible one that no other dominates.
 *
 * @param share the most of each variable's range that a box of a complete cover spans; a discrete variable has one
 *     value
 * @param complete false if the search was stopped. The boxes then still hold every efficient design, but are larger
 * @param discrete the positions of the integer variables and those with a list of values
 */
public record Cover(double share, boolean complete, List<Integer> discrete, List<Cell> boxes) {
    /** One box, with an end for each variable. */
    public record Cell(Vector lower, Vector upper) {}

    public Cover {
        discrete = List.copyOf(discrete);
        boxes = List.copyOf(boxes);
    }

    /** Encloses a variable's values in all efficient designs. Its lower end is above its upper if there is no box. */
    public Range range(int variable) {
        double lower = Double.POSITIVE_INFINITY;
        double upper = Double.NEGATIVE_INFINITY;
        for (Cell box : boxes) {
            lower = Math.min(lower, box.lower().get(variable));
            upper = Math.max(upper, box.upper().get(variable));
        }
        return new Range(lower, upper);
    }

    /** The integer choices that can be efficient, in order: each has a range for each of the discrete variables. */
    public List<List<Range>> choices() {
        return discrete.isEmpty()
                ? List.of()
                : boxes.stream()
                        .map(box -> discrete.stream()
                                .map(variable -> new Range(
                                        box.lower().get(variable), box.upper().get(variable)))
                                .toList())
                        .distinct()
                        .sorted(Comparator.comparing(
                                choice -> choice.stream()
                                        .mapToDouble(Range::lower)
                                        .toArray(),
                                Arrays::compare))
                        .toList();
    }
}
