package org.momip.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.momip.core.Limit;
import org.momip.core.Result;
import org.momip.core.Statistics;
import org.momip.core.Status;
import org.momip.core.Vector;

/** Says in plain words what a solve found, what it proved and what it did not. */
public final class Verdict {
    private Verdict() {}

    /** The sentences that follow the headline: what is proven, and to which tolerances. */
    public static List<String> guarantee(Result result) {
        List<String> lines = new ArrayList<>();
        lines.add(proof(result));
        if (!result.rigorous()) {
            lines.add("The proof holds only to the tolerances of the backend.");
        }
        if (result.status() != Status.INFEASIBLE) {
            result.epsilon().ifPresent(epsilon -> lines.add(epsilon(result, epsilon)));
        }
        List<String> parameters = RunNames.parameters(result);
        if (!parameters.isEmpty()) {
            lines.add("Parameters: " + String.join(", ", parameters) + ".");
        }
        if (!result.limits().isEmpty()) {
            lines.add("All of this is about the designs with "
                    + NumberWords.list(
                            result.limits().stream().map(Limit::toString).toList()) + ".");
        }
        return lines;
    }

    /** How the solve ended, and with how many points. */
    public static String headline(Result result) {
        int count = result.enclosure().points().size();
        String found = count == 0 ? "no point found yet" : NumberWords.count(count, "point");
        // The message of a failure may be long, and is shown as an error.
        String why =
                result.message().isEmpty() || result.status() == Status.FAILED ? "" : " (" + result.message() + ")";
        return switch (result.status()) {
                    case SOLVED -> "Solved: " + found;
                    case INFEASIBLE -> "Proven infeasible";
                    case FAILED -> "Failed: " + found;
                    case TIME_LIMIT -> "Stopped at the time limit: " + found;
                    case MEMORY_LIMIT -> "Stopped for lack of memory: " + found;
                    case CANCELLED -> "Cancelled: " + found;
                    case STALLED -> "Stalled: " + found;
                }
                + why + ".";
    }

    private static String proof(Result result) {
        if (result.status() == Status.INFEASIBLE) {
            return "No design meets all bounds and constraints.";
        }
        if (result.enclosure().points().isEmpty()) {
            return "The model may still be feasible: nothing is proven either way." + ideal(result);
        }
        if (result.status() != Status.SOLVED) {
            return distance(result);
        }

        return result.objectives().size() == 1
                ? "Proven: no feasible design is better by epsilon or more."
                : "Proven: for any feasible design, some point is at most epsilon worse in each objective.";
    }

    private static String distance(Result result) {
        Optional<Vector> width = result.width();
        if (width.isEmpty() && result.gap().isEmpty()) {
            return "The points are feasible, but how far they are from the front is not known." + ideal(result);
        }
        String gap = result.gap().isPresent() ? NumberWords.gap(result.gap().getAsDouble()) + " times epsilon" : "";
        if (width.isEmpty()) {
            return "The points are feasible, and within " + gap + " of the front; solved means below 1.";
        }
        return "The points are feasible, and within " + width(result.objectives(), width.get()) + " of the front"
                + (gap.isEmpty() ? "." : ": " + gap + ", where solved means below 1.");
    }

    /** As in "0.25 in cost and 3 in risk". Each is rounded up, since it is a bound. */
    private static String width(List<Result.Goal> objectives, Vector width) {
        List<String> parts = new ArrayList<>();
        for (int index = 0; index < width.size(); index++) {
            parts.add(NumberWords.bound(width.get(index), 3, 1) + " in "
                    + objectives.get(index).name());
        }
        return NumberWords.list(parts);
    }

    /** The best that each objective can be by the optimistic bounds; empty if none has a bound. */
    private static String ideal(Result result) {
        List<String> limits = new ArrayList<>();
        List<String> open = new ArrayList<>();
        for (int index = 0; index < result.objectives().size(); index++) {
            Result.Goal goal = result.objectives().get(index);
            int sign = (int) goal.sense().sign();
            double least = Double.POSITIVE_INFINITY;
            for (Vector bound : result.enclosure().optimistic()) {
                least = Math.min(least, sign * bound.get(index));
            }
            if (Double.isFinite(least)) {
                limits.add(goal.name()
                        + (sign > 0 ? " is at least " : " is at most ")
                        + NumberWords.bound(sign * least, 6, -sign));
            } else if (least < 0) {
                open.add(goal.name());
            }
        }
        return (limits.isEmpty() ? "" : " In every design, " + NumberWords.list(limits) + ".")
                + (open.isEmpty() ? "" : " No bound is known on " + NumberWords.list(open) + ".");
    }

    private static String epsilon(Result result, Vector epsilon) {
        StringJoiner text = new StringJoiner(", ", "Epsilon: ", ".");
        for (int index = 0; index < epsilon.size(); index++) {
            text.add(result.objectives().get(index).name() + " " + NumberWords.number(epsilon.get(index)));
        }
        return text.toString();
    }

    /** Who solved, and the work it took. */
    public static String work(Result result) {
        Statistics work = result.statistics();
        return String.format(
                Locale.ROOT,
                "Method %s, backend %s: %s, %s, %.2f s.",
                result.method(),
                result.backend(),
                NumberWords.count(work.nodes(), "node"),
                NumberWords.count(work.subproblems(), "subproblem"),
                work.seconds());
    }
}
