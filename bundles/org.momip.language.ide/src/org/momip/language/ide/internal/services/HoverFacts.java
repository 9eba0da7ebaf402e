package org.momip.language.ide.internal.services;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Constraint;
import org.momip.core.Curvature;
import org.momip.core.Expression;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.ProblemAnalysis;
import org.momip.core.Range;
import org.momip.core.Relation;
import org.momip.core.Sense;
import org.momip.core.Variable;
import org.momip.core.internal.text.Decimals;
import org.momip.language.ide.internal.NameKind;
import org.momip.language.internal.expansion.Expansion;
import org.momip.model.Comparison;
import org.momip.model.ConstraintDeclaration;
import org.momip.model.Declaration;
import org.momip.model.Symbol;

/**
 * Says what the expansion shows about a declaration. A faulty model lacks some constraints, which can only widen the
 * ranges, so all that is said still holds.
 */
final class HoverFacts {
    private static final int MOST_ITEMS = 8;
    /** Enough to read, and few enough to hide the outward rounding of intervals. */
    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    private final Expansion expansion;
    private final Problem problem;

    private @Nullable ProblemAnalysis analysis;

    HoverFacts(Expansion expansion) {
        this.expansion = expansion;
        this.problem = expansion.problem();
    }

    /** Synchronized for the analysis, and because EMF creates its lists on first reading. */
    synchronized List<String> of(Symbol symbol) {
        if (!(symbol instanceof Declaration declaration)
                || !expansion.declarations().contains(declaration)) {
            return List.of();
        }
        NameKind kind = FileNames.kindOf(symbol);
        Map<String, String> items = new LinkedHashMap<>();
        switch (kind) {
            case PARAMETER ->
                expansion
                        .parameterValues()
                        .apply(declaration)
                        .forEach((name, value) -> items.put(name, "value " + value));
            case VARIABLE -> positions(expansion.variables(), declaration).forEach(i -> variable(i, items));
            case DEFINED_VARIABLE -> definition(declaration, items);
            case OBJECTIVE -> positions(expansion.objectives(), declaration).forEach(i -> objective(i, items));
            case CONSTRAINT -> constraint((ConstraintDeclaration) declaration, items);
            default -> items.putAll(expansion.setMembers().apply(declaration));
        }
        List<String> lines = lines(items, declaration.getIndexing() != null);
        if (!items.isEmpty()
                && kind != NameKind.PARAMETER
                && kind != NameKind.SET
                && analysis().provenInfeasible()) {
            lines.add("No point meets all constraints, so ranges follow from the declared bounds alone");
        }
        return lines;
    }

    private static List<String> lines(Map<String, String> items, boolean indexed) {
        List<String> lines = new ArrayList<>();
        Set<String> distinct = Set.copyOf(items.values());
        if (distinct.size() == 1 && (!indexed || items.size() > 1)) {
            String fact = distinct.iterator().next();
            lines.add(
                    indexed
                            ? "All " + items.size() + ": " + fact
                            : Character.toUpperCase(fact.charAt(0)) + fact.substring(1));
            return lines;
        }
        items.entrySet().stream().limit(MOST_ITEMS).forEach(item -> lines.add(item.getKey() + ": " + item.getValue()));
        if (items.size() > MOST_ITEMS) {
            lines.add("and " + (items.size() - MOST_ITEMS) + " more");
        }
        return lines;
    }

    private void variable(int position, Map<String, String> items) {
        Variable variable = problem.variables().get(position);
        if (!variable.values().isEmpty()) {
            items.put(
                    variable.name(),
                    "one of " + variable.values().size() + " values in "
                            + interval(variable.lower(), variable.upper()));
            return;
        }
        String declared = interval(variable.lower(), variable.upper());
        String derived = interval(analysis().range(position));
        String fact = (variable.integer() ? "integer range " : "range ") + derived;
        items.put(variable.name(), declared.equals(derived) ? fact : fact + ", derived; declared " + declared);
    }

    private void definition(Declaration declaration, Map<String, String> items) {
        Map<String, Expression> values = expansion.variableValues().apply(declaration);
        List<Range> ranges = analysis().ranges(List.copyOf(values.values()));
        int position = 0;
        for (String name : values.keySet()) {
            items.put(name, "range " + interval(ranges.get(position++)));
        }
    }

    private void objective(int position, Map<String, String> items) {
        boolean minimized = problem.objectives().get(position).sense() == Sense.MINIMIZE;
        String shape =
                switch (analysis().objectiveCurvature(position)) {
                    case LINEAR -> "linear";
                    case CONVEX -> minimized ? "convex" : "not known to be convex (maximizes a convex function)";
                    case CONCAVE ->
                        minimized
                                ? "not known to be convex (minimizes a concave function)"
                                : "convex (maximizes a concave function)";
                    case UNKNOWN -> "not known to be convex";
                };
        items.put(
                problem.objectives().get(position).name(),
                shape + "; range " + interval(analysis().objectiveRange(position)));
    }

    /** The two parts of a two-sided constraint share a name, and are told as one. */
    private void constraint(ConstraintDeclaration declaration, Map<String, String> items) {
        boolean twoSided = declaration.getBody() instanceof Comparison comparison
                && comparison.getOperands().size() > 2;
        List<Range> ranges = analysis().constraintRanges();
        Set<String> doubtful = new HashSet<>();
        positions(expansion.constraints(), declaration).forEach(position -> {
            Constraint part = problem.constraints().get(position);
            Curvature curvature = analysis().constraintCurvature(position);
            if (curvature != Curvature.LINEAR
                    && !(curvature == Curvature.CONVEX && part.relation() == Relation.AT_MOST)
                    && !(curvature == Curvature.CONCAVE && part.relation() == Relation.AT_LEAST)) {
                doubtful.add(part.name());
            }
            String shape = doubtful.contains(part.name())
                    ? "not known to be convex"
                    : curvature == Curvature.LINEAR ? "linear" : "convex";
            Range range = ranges.get(position);
            items.put(
                    part.name(),
                    shape + (twoSided ? "; middle in " + middle(part, range) : "; left - right in " + interval(range)));
        });
    }

    private static String middle(Constraint part, Range difference) {
        if (part.right().operator() == Operator.CONSTANT) {
            double end = part.right().value();
            return interval(difference.lower() + end, difference.upper() + end);
        }
        double end = part.left().value();
        return interval(end - difference.upper(), end - difference.lower());
    }

    private static IntStream positions(List<Declaration> owners, Declaration declaration) {
        return IntStream.range(0, owners.size()).filter(position -> owners.get(position) == declaration);
    }

    private static String interval(Range range) {
        return interval(range.lower(), range.upper());
    }

    private static String interval(double lower, double upper) {
        return "[" + rounded(lower) + ", " + rounded(upper) + "]";
    }

    /** Whole numbers keep their digits, since they may be the ends of an integer's range. */
    private static String rounded(double value) {
        boolean exact = !Double.isFinite(value) || value == Math.rint(value) && Math.abs(value) < 1e15;
        return Decimals.text(
                exact ? value : BigDecimal.valueOf(value).round(SHOWN_DIGITS).doubleValue());
    }

    private ProblemAnalysis analysis() {
        ProblemAnalysis known = analysis;
        if (known == null) {
            known = ProblemAnalysis.of(problem);
            analysis = known;
        }
        return known;
    }
}
