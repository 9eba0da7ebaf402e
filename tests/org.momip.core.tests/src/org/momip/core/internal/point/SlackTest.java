package org.momip.core.internal.point;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.internal.point.PointChecker.Sides;

class SlackTest {
    @Test
    void slackIsTheRoomThatEachRelationLeaves() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", 0, 9);
        builder.minimize("f", x)
                .constraint("below", x, Relation.AT_MOST, 5)
                .constraint("above", x, Relation.AT_LEAST, 3)
                .constraint("at", x, Relation.EQUAL, 2)
                .constraint("off", x, Relation.EQUAL, 6);
        List<Sides> sides = new PointChecker(builder.build()).constraintsAt(new double[] {2});
        assertEquals(
                List.of(3.0, -1.0, 0.0, -4.0), sides.stream().map(Sides::slack).toList());
        assertEquals(
                List.of(false, false, true, false),
                sides.stream().map(Sides::active).toList());
    }

    @Test
    void activeIsRelativeToTheSides() {
        List<Sides> sides = List.of(
                new Sides(1e7, Relation.AT_MOST, 1e7 + 1, 1e7),
                new Sides(0, Relation.AT_MOST, 1e-5, 1),
                new Sides(1e-7, Relation.AT_MOST, 2e-7, 2e-7));
        assertEquals(
                List.of(true, false, false), sides.stream().map(Sides::active).toList());
    }
}
