package org.momip.language.internal.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.momip.core.MathFunction;
import org.momip.core.internal.graph.PiecewiseLinear;
import org.momip.core.internal.number.Real;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.IndexPatterns;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.validation.CallCheck;
import org.momip.language.internal.validation.ConstantFunction;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;
import org.momip.model.Comparison;
import org.momip.model.Concatenation;
import org.momip.model.Conditional;
import org.momip.model.Conjunction;
import org.momip.model.Disjunction;
import org.momip.model.DummyIndex;
import org.momip.model.Formula;
import org.momip.model.FunctionCall;
import org.momip.model.IndexedValue;
import org.momip.model.IteratedOperation;
import org.momip.model.IterationKind;
import org.momip.model.LogicalNot;
import org.momip.model.Membership;
import org.momip.model.NumberLiteral;
import org.momip.model.OperatorChain;
import org.momip.model.OperatorKind;
import org.momip.model.PiecewiseLinearTerm;
import org.momip.model.Power;
import org.momip.model.Quantifier;
import org.momip.model.Reference;
import org.momip.model.SignedFormula;
import org.momip.model.StringLiteral;
import org.momip.model.Tuple;

/** Evaluates formulas without variables to numbers, set members and truth values. */
final class ConstantEvaluator {
    private final ExpansionContext context;
    private final Arithmetic arithmetic;
    private final SetEvaluator sets;
    private final FunctionEvaluator functions;
    private final ValueStore<Member> parameters;

    ConstantEvaluator(ExpansionContext context) {
        this.context = context;
        this.arithmetic = new Arithmetic(context);
        this.sets = new SetEvaluator(context, this);
        this.functions = new FunctionEvaluator(context, this);
        this.parameters = new ValueStore<>(context);
    }

    SetEvaluator sets() {
        return sets;
    }

    Indexings indexings() {
        return sets.indexings();
    }

    ValueStore<Member> parameters() {
        return parameters;
    }

    Arithmetic arithmetic() {
        return arithmetic;
    }

    double number(Formula formula) {
        return real(formula).doubleValue();
    }

    Real real(Formula formula) {
        if (!isNumeric(formula)) {
            Member member = member(formula);
            if (!member.isNumber()) {
                throw context.fail(
                        formula,
                        DiagnosticCode.WRONG_TYPE,
                        "a number is needed, but this is the string " + Quoting.abridge(member.toString()),
                        "use it as the subscript of a parameter");
            }
            return TypedNumbers.of(member);
        }
        context.enter(formula);
        if (formula instanceof NumberLiteral literal) {
            if (Double.isInfinite(literal.getValue())) {
                throw context.fail(
                        formula, DiagnosticCode.UNDEFINED_VALUE, "this number is too large", "stay below 1.8e308");
            }
            return TypedNumbers.of(literal.getValue());
        } else if (formula instanceof OperatorChain chain) {
            return leadingOperands(chain, chain.getOperands().size());
        } else if (formula instanceof SignedFormula signed) {
            Real operand = real(signed.getOperand());
            return signed.getSign() == OperatorKind.MINUS ? operand.negate() : operand;
        } else if (formula instanceof Power power) {
            List<Real> operands = numbers(List.of(power.getBase(), power.getExponent()));
            return arithmetic.power(power, operands.get(0), operands.get(1));
        } else if (formula instanceof FunctionCall call) {
            return call(call);
        } else if (formula instanceof IteratedOperation iteration) {
            return iteration(iteration);
        } else if (formula instanceof PiecewiseLinearTerm term) {
            PiecewiseLinear function = function(term);
            return function.of(real(IndexPatterns.parts(term.getArgument()).get(0)))
                    .minus(shift(term, function));
        }
        return Real.ofBinary(Double.POSITIVE_INFINITY);
    }

    /** Whether the form alone makes it a number. */
    private static boolean isNumeric(Formula formula) {
        return !(formula instanceof Reference
                || formula instanceof StringLiteral
                || formula instanceof Conditional
                || formula instanceof Concatenation
                || formula instanceof FunctionCall call
                        && ConstantFunction.named(call.getFunction()).isPresent());
    }

    List<Real> numbers(List<Formula> formulas) {
        List<Real> numbers = new ArrayList<>(formulas.size());
        AbandonedFormula.afterAll(formulas, formula -> numbers.add(real(formula)));
        return numbers;
    }

    /** The value of the first operands of a sum or a product. */
    Real leadingOperands(OperatorChain chain, int count) {
        List<Formula> operands = chain.getOperands();
        List<Real> values = numbers(operands.subList(0, count));
        Real result = values.get(0);
        for (int i = 1; i < count; i++) {
            result = arithmetic.apply(
                    operands.get(i), result, chain.getOperators().get(i - 1), values.get(i));
        }
        return result;
    }

    private Real call(FunctionCall call) {
        if (CallCheck.isRandom(call)) {
            String message = Fault.unsupported(
                    "random values", "give them as data, so that the problem is the same in each run");
            throw context.fail(call, Fault.at(call, DiagnosticCode.UNSUPPORTED, message));
        }
        List<Real> arguments = numbers(call.getArguments());
        return switch (CallCheck.isAngle(call) ? "atan2" : call.getFunction()) {
            case "min" -> arguments.stream().reduce(Real::min).orElseThrow();
            case "max" -> arguments.stream().reduce(Real::max).orElseThrow();
            case "atan2" ->
                Real.ofTyped(Math.atan2(
                        arguments.get(0).doubleValue(), arguments.get(1).doubleValue()));
            default ->
                arithmetic.call(call, MathFunction.named(call.getFunction()).orElseThrow(), arguments.get(0));
        };
    }

    private Real iteration(IteratedOperation iteration) {
        IterationKind kind = iteration.getKind();
        Real[] result = {Real.ofBinary(overNothing(kind))};
        indexings().forEach(iteration.getIndexing(), () -> {
            Real value = real(iteration.getBody());
            result[0] = switch (kind) {
                case SUM -> arithmetic.apply(iteration, result[0], OperatorKind.PLUS, value);
                case PROD -> arithmetic.apply(iteration, result[0], OperatorKind.TIMES, value);
                case MIN -> result[0].min(value);
                default -> result[0].max(value);
            };
        });
        return result[0];
    }

    PiecewiseLinear function(PiecewiseLinearTerm term) {
        PiecewiseLinear function = new PiecewiseLinear(listed(term.getBreakpoints()), listed(term.getSlopes()));
        Optional<String> fault = function.fault();
        if (fault.isPresent()) {
            throw context.fail(
                    term,
                    DiagnosticCode.UNDEFINED_VALUE,
                    "this piecewise-linear term " + fault.get(),
                    "correct its lists");
        }
        return function;
    }

    /** What is taken off the function, so that the term is 0 where its argument says. */
    Real shift(PiecewiseLinearTerm term, PiecewiseLinear function) {
        return term.getArgument() instanceof Tuple pair
                ? function.of(real(pair.getParts().get(1)))
                : Real.ZERO;
    }

    private List<Real> listed(List<IndexedValue> lists) {
        List<Real> numbers = new ArrayList<>();
        lists.forEach(values -> indexings().forEach(values.getIndexing(), () -> {
            context.budget().term();
            numbers.add(real(values.getValue()));
        }));
        return numbers;
    }

    /** The value of an iterated operator over the empty set. */
    static double overNothing(IterationKind kind) {
        return switch (kind) {
            case SUM -> 0;
            case PROD -> 1;
            case MIN -> Double.POSITIVE_INFINITY;
            default -> Double.NEGATIVE_INFINITY;
        };
    }

    Member member(Formula formula) {
        if (isNumeric(formula)) {
            return Member.of(real(formula));
        }
        context.enter(formula);
        if (formula instanceof Reference reference) {
            return reference.getTarget() instanceof DummyIndex index
                    ? context.valueOf(index)
                    : parameters.get(reference, subscripts(reference));
        } else if (formula instanceof StringLiteral literal) {
            return Member.of(literal.getValue());
        } else if (formula instanceof Conditional conditional) {
            return branch(conditional).map(this::member).orElseGet(() -> Member.of(0));
        } else if (formula instanceof FunctionCall call) {
            return functions.call(
                    call, ConstantFunction.named(call.getFunction()).orElseThrow());
        }
        return join((Concatenation) formula);
    }

    private Member join(Concatenation concatenation) {
        StringBuilder text = new StringBuilder();
        for (Formula operand : concatenation.getOperands()) {
            if (text.append(member(operand).text()).length() > Limits.JOINED_STRING) {
                throw context.fail(
                        concatenation,
                        DiagnosticCode.SIZE_LIMIT,
                        "this string exceeds the size limit of " + Limits.spell(Limits.JOINED_STRING) + " characters",
                        "shorten it");
            }
        }
        return Member.of(text.toString());
    }

    /** A tuple, or a single member. */
    Key key(Formula formula) {
        return formula instanceof Tuple tuple ? key(tuple.getParts()) : Key.of(member(formula));
    }

    private Key key(List<Formula> formulas) {
        List<Member> members = new ArrayList<>(formulas.size());
        AbandonedFormula.afterAll(formulas, formula -> members.add(member(formula)));
        return Key.of(members);
    }

    /** The branch that holds; empty for a missing else, which gives 0. The other branch is never evaluated. */
    Optional<Formula> branch(Conditional conditional) {
        return Optional.ofNullable(
                holds(conditional.getCondition()) ? conditional.getWhenTrue() : conditional.getWhenFalse());
    }

    Key subscripts(Reference reference) {
        return key(reference.getSubscripts());
    }

    /** 'and' and 'or' stop early, so that "i > 1 and p[i-1] > 0" is safe. */
    boolean holds(Formula formula) {
        context.enter(formula);
        if (formula instanceof Comparison comparison) {
            return compare(comparison);
        } else if (formula instanceof Conjunction || formula instanceof Disjunction) {
            boolean decisive = formula instanceof Disjunction;
            for (Formula operand : ((OperatorChain) formula).getOperands()) {
                if (holds(operand) == decisive) {
                    return decisive;
                }
            }
            return !decisive;
        } else if (formula instanceof LogicalNot not) {
            return !holds(not.getOperand());
        } else if (formula instanceof Membership membership) {
            boolean contained = membership.isSubset()
                    ? sets.firstOutside(sets.evaluate(membership.getMember()), sets.evaluate(membership.getSet()))
                            .isEmpty()
                    : sets.evaluate(membership.getSet()).contains(key(membership.getMember()));
            return contained != membership.isNegated();
        } else if (formula instanceof Quantifier quantifier) {
            boolean universal = quantifier.isUniversal();
            return indexings().any(quantifier.getIndexing(), () -> holds(quantifier.getBody()) != universal)
                    != universal;
        }
        return number(formula) != 0;
    }

    private boolean compare(Comparison comparison) {
        Member left = member(comparison.getOperands().get(0));
        Member right = member(comparison.getOperands().get(1));
        OperatorKind operator = comparison.getOperators().get(0);
        if (left.isNumber() != right.isNumber() && operator != OperatorKind.EQUAL && operator != OperatorKind.UNEQUAL) {
            throw context.fail(
                    comparison,
                    DiagnosticCode.WRONG_TYPE,
                    left + " and " + right + " have no order",
                    "compare a string with a number only by = or !=");
        }
        int order = left.compareTo(right);
        return switch (operator) {
            case LESS_THAN -> order < 0;
            case AT_MOST -> order <= 0;
            case EQUAL -> order == 0;
            case UNEQUAL -> order != 0;
            case AT_LEAST -> order >= 0;
            default -> order > 0;
        };
    }
}
