package org.momip.language.internal.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.scoping.IndexPatterns;
import org.momip.language.internal.script.Script;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultLog;
import org.momip.model.AttributeKind;
import org.momip.model.BracedSet;
import org.momip.model.Comparison;
import org.momip.model.ConstraintDeclaration;
import org.momip.model.Declaration;
import org.momip.model.Formula;
import org.momip.model.FunctionCall;
import org.momip.model.IteratedOperation;
import org.momip.model.IterationKind;
import org.momip.model.NumberLiteral;
import org.momip.model.ObjectiveDeclaration;
import org.momip.model.ObjectiveSense;
import org.momip.model.OperatorKind;
import org.momip.model.Power;
import org.momip.model.Product;
import org.momip.model.Reference;
import org.momip.model.SignedFormula;
import org.momip.model.SourceElement;
import org.momip.model.Statement;
import org.momip.model.Sum;
import org.momip.model.Symbol;
import org.momip.model.VariableDeclaration;

/** Finds the {@link Criteria} in sound declarations, after their types are checked. */
public final class CriteriaSearch {
    /** What the weights of criteria are called, as against prices and other coefficients. */
    private static final Pattern WEIGHT_NAME =
            Pattern.compile("(?i)(w|wt|weight|lambda|lam|omega|alpha|beta|gamma)(\\d*|_\\w+)");

    /** @param weight the text of its weights; empty if it has none */
    private record Term(String weight, boolean negative, String text, List<Formula> varying) {}

    private final Script script;
    private final Map<String, Declaration> declarations;
    private final CheckState state;

    public CriteriaSearch(Script script, Map<String, Declaration> declarations, CheckState state) {
        this.script = script;
        this.declarations = declarations;
        this.state = state;
    }

    /** Gives a notice if the only objective looks like a weighted sum of criteria. */
    public void noteWeightedSum() {
        List<ObjectiveDeclaration> objectives = script.statements().stream()
                .filter(ObjectiveDeclaration.class::isInstance)
                .map(ObjectiveDeclaration.class::cast)
                .toList();
        if (objectives.size() != 1 || state.faults().hasErrors()) {
            return;
        }
        ObjectiveDeclaration objective = objectives.get(0);
        Predicate<Formula> named = factor ->
                mentions(factor, symbol -> WEIGHT_NAME.matcher(symbol.getName()).matches());
        Predicate<Formula> isWeight = areShares(objective.getBody())
                ? factor -> factor.eContainer() instanceof Product product
                        && product.getOperands().get(0) == factor
                : named;
        // Coefficients of single variables are the stuff of any objective.
        boolean compound = terms(
                        objective.getBody() instanceof IteratedOperation sum ? sum.getBody() : objective.getBody(),
                        isWeight)
                .stream()
                .allMatch(term -> term.varying().stream().anyMatch(CriteriaSearch::isCompound));
        weightedSum(objective, isWeight).filter(criteria -> compound).ifPresent(criteria -> state.faults()
                .add(notice(criteria, "a weighted sum gives one point of the trade-off between its terms")));
    }

    Fault notice(Criteria criteria, String cause) {
        return criteria.rewrite(script)
                .attachTo(FaultLog.atName(
                        criteria.declaration(),
                        DiagnosticCode.HIDDEN_OBJECTIVES,
                        cause + "; for the whole front, write " + criteria.quoted() + " in its place"));
    }

    /** What a script scalarizes, if it changes these parameters from one solve to the next. */
    List<Criteria> sweptBy(Predicate<Symbol> swept) {
        List<Criteria> found = new ArrayList<>();
        for (Statement statement : script.statements()) {
            if (statement instanceof ObjectiveDeclaration objective && !state.isRejected(objective)) {
                weightedSum(objective, factor -> mentions(factor, swept)).ifPresent(found::add);
            } else if (statement instanceof ConstraintDeclaration constraint && !state.isRejected(constraint)) {
                limited(constraint, swept).ifPresent(found::add);
            }
        }
        return found;
    }

    private Optional<Criteria> limited(ConstraintDeclaration constraint, Predicate<Symbol> swept) {
        if (!(constraint.getBody() instanceof Comparison comparison)
                || comparison.getOperands().size() != 2
                || comparison.getOperators().get(0) == OperatorKind.EQUAL) {
            return Optional.empty();
        }
        int side = state.varies(comparison.getOperands().get(0)) ? 0 : 1;
        Formula criterion = comparison.getOperands().get(side);
        Formula limit = comparison.getOperands().get(1 - side);
        if (!state.varies(criterion) || state.varies(limit) || !mentions(limit, swept) || mentions(criterion, swept)) {
            return Optional.empty();
        }
        boolean minimized = (comparison.getOperators().get(0) == OperatorKind.AT_MOST) == (side == 0);
        return Optional.of(new Criteria(
                constraint,
                List.of(objective(minimized, constraint.getName(), constraint.getIndexing(), text(criterion)))));
    }

    private Optional<Criteria> weightedSum(ObjectiveDeclaration objective, Predicate<Formula> isWeight) {
        Formula body = objective.getBody();
        if (objective.getIndexing() != null) {
            return Optional.empty();
        }
        boolean minimizing = objective.getSense() == ObjectiveSense.MINIMIZE;
        if (body instanceof IteratedOperation sum && sum.getKind() == IterationKind.SUM) {
            List<Term> terms =
                    terms(sum.getBody(), factor -> isWeight.test(factor) && IndexPatterns.usesOuterIndex(factor));
            return terms.size() == 1 && !terms.get(0).weight().isEmpty()
                    ? Optional.of(new Criteria(
                            objective,
                            List.of(objective(
                                    minimizing != terms.get(0).negative(),
                                    objective.getName(),
                                    sum.getIndexing(),
                                    terms.get(0).text()))))
                    : Optional.empty();
        }
        boolean shares = areShares(body);
        Map<String, List<Term>> byWeight = new LinkedHashMap<>();
        terms(body, isWeight).forEach(term -> byWeight.computeIfAbsent(
                        shares && !term.weight().isEmpty() ? term.text() : term.weight(), weight -> new ArrayList<>())
                .add(term));
        Set<String> taken = new HashSet<>(declarations.keySet());
        List<String> objectives = new ArrayList<>();
        for (List<Term> group : byWeight.values()) {
            Term first = group.get(0);
            boolean minimized = minimizing != first.negative();
            String sum = first.text()
                    + group.stream()
                            .skip(1)
                            .map(term -> (term.negative() == first.negative() ? " + " : " - ") + term.text())
                            .collect(Collectors.joining());
            // A lone factor needs no parentheses.
            sum = sum.equals("(" + text(first.varying().get(0)) + ")")
                    ? text(first.varying().get(0))
                    : sum;
            String name = sum.matches("\\w+")
                    ? (minimized ? "min_" : "max_") + sum
                    : objective.getName() + "_" + (objectives.size() + 1);
            while (taken.contains(name)) {
                name += "_";
            }
            taken.add(name);
            objectives.add(objective(minimized, name, null, sum));
        }
        return objectives.size() < 2 ? Optional.empty() : Optional.of(new Criteria(objective, objectives));
    }

    private String objective(boolean minimized, String name, @Nullable BracedSet indexing, String body) {
        return (minimized ? "minimize " : "maximize ") + name + (indexing == null ? "" : " " + text(indexing)) + ": "
                + body;
    }

    /** The terms with variables, each without its weights, which are taken to be positive. */
    private List<Term> terms(Formula body, Predicate<Formula> isWeight) {
        List<Formula> operands =
                body instanceof Sum sum && !sum.getOperators().contains(OperatorKind.POSITIVE_DIFFERENCE)
                        ? sum.getOperands()
                        : List.of(body);
        List<Term> terms = new ArrayList<>();
        for (int index = 0; index < operands.size(); index++) {
            if (state.varies(operands.get(index))) {
                terms.add(term(
                        operands.get(index),
                        index > 0 && ((Sum) body).getOperators().get(index - 1) == OperatorKind.MINUS,
                        isWeight));
            }
        }
        return terms;
    }

    private Term term(Formula term, boolean subtracted, Predicate<Formula> isWeight) {
        List<Formula> factors = term instanceof Product product
                        && Set.of(OperatorKind.TIMES, OperatorKind.DIVIDE).containsAll(product.getOperators())
                ? product.getOperands()
                : List.of(term);
        StringBuilder weight = new StringBuilder();
        StringBuilder rest = new StringBuilder();
        boolean negative = subtracted;
        for (int index = 0; index < factors.size(); index++) {
            Formula factor = factors.get(index);
            boolean divides = index > 0 && ((Product) term).getOperators().get(index - 1) == OperatorKind.DIVIDE;
            if (!divides && !state.varies(factor) && isWeight.test(factor)) {
                negative ^= factor instanceof SignedFormula signed && signed.getSign() == OperatorKind.MINUS;
                weight.append(text(factor).replaceAll("\\s", "")).append('*');
            } else {
                rest.append(divides ? (rest.isEmpty() ? "1 / " : " / ") : rest.isEmpty() ? "" : " * ")
                        .append(isPrimary(factor) ? text(factor) : "(" + text(factor) + ")");
            }
        }
        return new Term(
                weight.toString(),
                negative,
                rest.toString(),
                factors.stream().filter(state::varies).toList());
    }

    /** Whether each term starts with a share: numbers that add up to 1, or some w and 1 - w. */
    private boolean areShares(Formula body) {
        if (!(body instanceof Sum sum) || !sum.getOperands().stream().allMatch(Product.class::isInstance)) {
            return false;
        }
        List<Formula> shares = sum.getOperands().stream()
                .map(term -> ((Product) term).getOperands().get(0))
                .toList();
        if (shares.stream().allMatch(NumberLiteral.class::isInstance)) {
            return shares.stream()
                            .map(share -> BigDecimal.valueOf(Math.min(2, ((NumberLiteral) share).getValue())))
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .compareTo(BigDecimal.ONE)
                    == 0;
        }
        List<String> texts = shares.stream()
                .map(share -> text(share).replaceAll("[\\s()]", ""))
                .sorted()
                .toList();
        return texts.size() == 2
                && shares.stream().noneMatch(state::varies)
                && texts.get(0).equals("1-" + texts.get(1));
    }

    /** Whether it needs no parentheses as a factor. Those that it has are no part of its text. */
    private static boolean isPrimary(Formula factor) {
        return factor instanceof Reference
                || factor instanceof NumberLiteral
                || factor instanceof FunctionCall
                || factor instanceof Power;
    }

    private static boolean isCompound(Formula factor) {
        return !(factor instanceof Reference reference)
                || reference.getTarget() instanceof VariableDeclaration variable
                        && Attributes.has(variable, AttributeKind.DEFINITION);
    }

    private static boolean mentions(Formula formula, Predicate<Symbol> test) {
        return ExpansionOrder.constantsIn(formula).stream()
                .map(Reference::getTarget)
                .anyMatch(test);
    }

    private String text(SourceElement element) {
        return script.text(element.getOffset(), Elements.end(element));
    }
}
