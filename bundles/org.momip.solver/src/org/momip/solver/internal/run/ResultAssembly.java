package org.momip.solver.internal.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.momip.core.DefinedVariable;
import org.momip.core.Enclosure;
import org.momip.core.Objective;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Sense;
import org.momip.core.Status;
import org.momip.core.Variable;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.point.DefinedValues;
import org.momip.solver.Method;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.method.backend.BackendFailure;

/** Puts a solve's outcome into the user's terms. */
public final class ResultAssembly {
    private static final int NAMED_VARIABLES = 8;
    private static final int MOST_DIGITS = 6;

    private ResultAssembly() {}

    static Result.Builder builder(
            Problem problem, Method method, Backend backend, Status status, EnclosureSnapshot snapshot) {
        List<Result.Goal> goals = new ArrayList<>();
        for (Objective objective : problem.objectives()) {
            goals.add(new Result.Goal(objective.name(), objective.sense()));
        }
        List<String> variables = new ArrayList<>();
        for (Variable variable : problem.variables()) {
            variables.add(variable.name());
        }
        return Result.builder(status, goals, variables, snapshot.toEnclosure(problem.objectives()))
                .solver(method.id(), backend.id(), backend.rigorous());
    }

    /** Adds what only the user's own problem has, and no rewritten one. */
    public static Result withDefinedValues(Problem problem, Result result) {
        Result.Builder whole = result.toBuilder().limits(problem.limits());
        if (!problem.defined().isEmpty()) {
            DefinedValues values = new DefinedValues(problem);
            Enclosure enclosure = result.enclosure();
            List<Point> points = enclosure.points().stream()
                    .map(point -> new Point(point.objectives(), point.variables(), values.at(point.variables())))
                    .toList();
            whole.defined(problem.defined().stream().map(DefinedVariable::name).toList())
                    .enclosure(new Enclosure(points, enclosure.optimistic(), enclosure.pessimistic()));
        }
        return whole.build();
    }

    /** The enclosure of a problem without feasible points. */
    static EnclosureSnapshot nothing(int objectives) {
        double[] unbounded = new double[objectives];
        Arrays.fill(unbounded, Double.POSITIVE_INFINITY);
        return new EnclosureSnapshot(List.of(), List.of(), List.<double[]>of(unbounded));
    }

    static String describeFailure(Throwable failure) {
        return failure instanceof BackendFailure
                ? String.valueOf(failure.getMessage())
                : "the solver failed: " + failure;
    }

    static String describeDoubts(Backend backend, int refuted) {
        return "feasible points contradicted " + refuted + " of the bounds of the backend '" + backend.id()
                + "', which were rejected; others may be wrong too, so check the result with a rigorous backend";
    }

    static String describeSubstitute(Backend refuted, Backend substitute) {
        return "a feasible point contradicted the proof of the backend '" + refuted.id()
                + "', so these points and bounds are those of the method auto on '" + substitute.id() + "'";
    }

    /** @param regular the points that are not near the pole */
    static String describeUnboundedEnd(Problem problem, int position, Box pole, List<FeasiblePoint> regular) {
        Objective objective = problem.objectives().get(position);
        double worst = regular.stream()
                .mapToDouble(point -> point.objectives()[position])
                .max()
                .orElseThrow();
        boolean minimized = objective.sense() == Sense.MINIMIZE;
        return "the front is unbounded, since " + objective.name() + (minimized ? " grows" : " falls")
                + " without limit towards " + place(problem, pole) + ": bound the variables away from there, or keep "
                + objective.name() + (minimized ? " below" : " above") + " a value such as "
                + number(
                        objective.sense().sign() * worst,
                        new MathContext(2, minimized ? RoundingMode.CEILING : RoundingMode.FLOOR))
                + " with a constraint";
    }

    /** @param reached those of the regions at whose edges points lie */
    static String describeFarRegions(
            Problem problem, List<FarRegions.Region> regions, List<FarRegions.Region> reached) {
        List<FarRegions.Region> named = reached.isEmpty() ? regions : reached;
        StringJoiner beyond = new StringJoiner(" or ");
        StringJoiner bounds = new StringJoiner(", ");
        for (FarRegions.Region region : named.subList(0, Math.min(named.size(), NAMED_VARIABLES))) {
            String name = problem.variables().get(region.variable()).name();
            beyond.add(name
                    + (region.direction() > 0 ? " above " : " below ")
                    + number(region.edge(), new MathContext(MOST_DIGITS)));
            bounds.add(name + (region.direction() > 0 ? " <= ..." : " >= ..."));
        }
        String more = named.size() > NAMED_VARIABLES ? " (likewise " + (named.size() - NAMED_VARIABLES) + " more)" : "";
        String remedy = more + ": add bounds such as " + bounds;
        for (int position = 0; position < problem.objectives().size() && !reached.isEmpty(); position++) {
            Objective objective = problem.objectives().get(position);
            if (reached.get(0).box().objectiveLower()[position] == Double.NEGATIVE_INFINITY) {
                return objective.name() + (objective.sense() == Sense.MINIMIZE ? " falls" : " rises")
                        + " without end, as far as was searched, and may go on with " + beyond + remedy;
            }
        }
        return "better designs with " + beyond + " could not be ruled out" + remedy;
    }

    static String describeStall(Problem problem, List<Box> stalled) {
        if (stalled.isEmpty()) {
            return "an objective has no lower bound, or epsilon is finer than its values can be resolved: bound the"
                    + " variables away from any pole, or choose a larger epsilon";
        }
        Box box = stalled.get(0);
        for (int position = 0; position < problem.objectives().size(); position++) {
            Objective objective = problem.objectives().get(position);
            if (box.objectiveLower()[position] == Double.NEGATIVE_INFINITY) {
                return objective.name() + " has no " + (objective.sense() == Sense.MINIMIZE ? "lower" : "upper")
                        + " bound near " + place(problem, box)
                        + ": bound the variables away from the pole there, or limit it with a constraint";
            }
        }
        return "the gap does not close near " + place(problem, box)
                + ": bound the variables away from a pole or jump there, or choose a larger epsilon";
    }

    private static String place(Problem problem, Box box) {
        StringJoiner place = new StringJoiner(", ");
        for (int variable = 0; variable < Math.min(problem.variables().size(), NAMED_VARIABLES); variable++) {
            // The box is all but a point, and the shortest number in it is the likeliest one that it surrounds.
            Interval range = new Interval(box.lower()[variable], box.upper()[variable]);
            String value = "0";
            for (int digits = 1; digits <= MOST_DIGITS && !range.contains(Double.parseDouble(value)); digits++) {
                value = number(range.middle(), new MathContext(digits));
            }
            place.add(problem.variables().get(variable).name() + " = " + value);
        }
        return place + (problem.variables().size() > NAMED_VARIABLES ? ", ..." : "");
    }

    private static String number(double value, MathContext digits) {
        return BigDecimal.valueOf(value).round(digits).stripTrailingZeros().toPlainString();
    }
}
