package org.momip.solver.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.core.internal.text.Decimals;
import org.momip.solver.Conflict;
import org.momip.solver.Conflict.Member;

/** A conflict in words, the same on the command line and in the IDE. */
public final class ConflictText {
    /** Constraints come first, so it is bounds that a long list loses. */
    private static final int MOST_LISTED = 30;

    private static final int MOST_VALUES = 8;

    private ConflictText() {}

    /**
     * What is proven, and a line for each member.
     *
     * @param place gives {@code file:line:column}, or what there is of it
     */
    public static List<String> lines(Problem problem, Conflict conflict, Function<Member, String> place) {
        List<Member> members = conflict.members();
        List<String> lines = new ArrayList<>(List.of(headline(conflict)));
        for (Member member : members.subList(0, Math.min(MOST_LISTED, members.size()))) {
            lines.add(place.apply(member) + ": note: " + describe(problem, member) + " [conflict]");
        }
        if (members.size() > MOST_LISTED) {
            lines.add(String.format(
                    Locale.ROOT, "Only the first %d of the %,d are listed.", MOST_LISTED, members.size()));
        }
        return lines;
    }

    private static String headline(Conflict conflict) {
        int count = conflict.members().size();
        if (count == 1) {
            return "No design meets this restriction:";
        }
        String claim = String.format(Locale.ROOT, "No design meets these %,d restrictions together", count);
        if (conflict.minimal()) {
            return claim + ", and each is needed for that:";
        }
        return claim
                + (conflict.stopped()
                        ? ". The search for fewer was stopped early:"
                        : ". Some may not be needed for that:");
    }

    public static String describe(Problem problem, Member member) {
        int position = member.position();
        return switch (member.kind()) {
            case CONSTRAINT ->
                (position < problem.withoutLimits().constraints().size() ? "constraint " : "limit ")
                        + problem.constraints().get(position).name();
            case CONSTRAINT_DOMAIN ->
                domain(
                        member,
                        "constraint " + problem.constraints().get(position).name());
            case OBJECTIVE_DOMAIN ->
                domain(member, "objective " + problem.objectives().get(position).name());
            default -> restriction(problem.variables().get(position), member);
        };
    }

    /** The entry for a member's declaration, from lists in the order of the model's own. A limit has none. */
    public static <T> Optional<T> declaration(
            Member member, List<T> variables, List<T> objectives, List<T> constraints) {
        List<T> entries =
                switch (member.kind()) {
                    case CONSTRAINT, CONSTRAINT_DOMAIN -> constraints;
                    case OBJECTIVE_DOMAIN -> objectives;
                    default -> variables;
                };
        return member.position() < entries.size() ? Optional.of(entries.get(member.position())) : Optional.empty();
    }

    private static String restriction(Variable variable, Member member) {
        return switch (member.kind()) {
            case LOWER_BOUND -> "bound " + variable.name() + " >= " + Decimals.text(variable.lower());
            case UPPER_BOUND -> "bound " + variable.name() + " <= " + Decimals.text(variable.upper());
            case VALUES -> variable.name() + " is in " + values(variable.values());
            default -> variable.name() + " is an integer";
        };
    }

    private static String values(List<Double> values) {
        List<String> shown = new ArrayList<>();
        values.stream().limit(MOST_VALUES).forEach(value -> shown.add(Decimals.text(value)));
        if (values.size() > MOST_VALUES) {
            shown.set(MOST_VALUES - 2, "...");
            shown.set(MOST_VALUES - 1, Decimals.text(values.get(values.size() - 1)));
        }
        return "{" + String.join(", ", shown) + "}";
    }

    private static String domain(Member member, String owner) {
        return member.operation().map(operation -> name(operation) + " in ").orElse("") + owner + " must be defined";
    }

    private static String name(Expression operation) {
        return switch (operation.operator()) {
            case CALL -> operation.function().symbol();
            case QUOTIENT -> "a quotient";
            default -> "a power";
        };
    }
}
