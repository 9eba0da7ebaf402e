package org.momip.language.internal.expansion;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.internal.graph.PiecewiseLinear;
import org.momip.core.internal.number.Real;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.IndexPatterns;
import org.momip.language.internal.validation.CallCheck;
import org.momip.model.Conditional;
import org.momip.model.Formula;
import org.momip.model.FunctionCall;
import org.momip.model.IteratedOperation;
import org.momip.model.OperatorKind;
import org.momip.model.ParameterDeclaration;
import org.momip.model.PiecewiseLinearTerm;
import org.momip.model.Power;
import org.momip.model.Product;
import org.momip.model.Reference;
import org.momip.model.SignedFormula;
import org.momip.model.Sum;

/** Turns formulas into expressions. Parts without variables become numbers; nothing else is rearranged. */
final class TermBuilder {
    private final ExpansionContext context;
    private final ConstantEvaluator constants;
    private final VaryingConditions conditions;
    private final ParameterLookups lookups;

    /** A defined variable's expression is shared by all that use it. */
    private final ValueStore<Expression> variables;

    private final Map<Expression, Formula> origins = new IdentityHashMap<>();

    TermBuilder(ExpansionContext context, ConstantEvaluator constants) {
        this.context = context;
        this.constants = constants;
        this.variables = new ValueStore<>(context);
        this.lookups = new ParameterLookups(context, constants, this::build);
        this.conditions = new VaryingConditions(context, constants, this::build);
    }

    ParameterLookups lookups() {
        return lookups;
    }

    ValueStore<Expression> variables() {
        return variables;
    }

    /** See {@link Expansion#origins}. */
    Map<Expression, Formula> origins() {
        return origins;
    }

    Expression build(Formula formula) {
        context.budget().term();
        if (!context.checkState().varies(formula)) {
            return constant(formula, constants.real(formula));
        }
        context.enter(formula);
        if (formula instanceof Reference reference) {
            return reference.getTarget() instanceof ParameterDeclaration
                    ? lookups.build(reference)
                    : variables.get(reference, constants.subscripts(reference));
        } else if (formula instanceof Sum sum) {
            return sum(sum);
        } else if (formula instanceof Product product) {
            return product(product);
        } else if (formula instanceof SignedFormula signed) {
            Expression operand = build(signed.getOperand());
            return signed.getSign() == OperatorKind.MINUS ? operand.negate() : operand;
        } else if (formula instanceof Power power) {
            List<Expression> operands = buildAll(List.of(power.getBase(), power.getExponent()));
            Expression exponent = operands.get(1);
            boolean polynomial = isConstant(exponent) && exponent.value() >= 0 && exponent.value() % 1 == 0;
            Expression result = operands.get(0).pow(exponent);
            return polynomial ? result : from(power, result);
        } else if (formula instanceof FunctionCall call) {
            return call(call);
        } else if (formula instanceof IteratedOperation iteration) {
            return iteration(iteration);
        } else if (formula instanceof PiecewiseLinearTerm term) {
            PiecewiseLinear function = constants.function(term);
            Expression value =
                    function.of(build(IndexPatterns.parts(term.getArgument()).get(0)));
            Real shift = constants.shift(term, function);
            return shift.is(0) ? value : value.plus(constant(term, shift.negate()));
        }
        Conditional conditional = (Conditional) formula;
        Formula otherwise = conditional.getWhenFalse();
        return conditions.choose(
                conditional.getCondition(),
                () -> build(conditional.getWhenTrue()),
                () -> otherwise == null ? Expression.constant(0) : build(otherwise));
    }

    Expression constant(Formula place, Real value) {
        if (!value.isFinite()) {
            throw context.fail(
                    place,
                    DiagnosticCode.UNDEFINED_VALUE,
                    "this value is infinite",
                    "Infinity can only stand for a missing bound, and min and max need a member");
        }
        return TypedNumbers.constant(value);
    }

    private List<Expression> buildAll(List<Formula> formulas) {
        List<Expression> expressions = new ArrayList<>(formulas.size());
        AbandonedFormula.afterAll(formulas, formula -> expressions.add(build(formula)));
        return expressions;
    }

    /** Operators group to the left, so all before a 'less' is its first operand. */
    private Expression sum(Sum sum) {
        List<Expression> operands = buildAll(sum.getOperands());
        List<Expression> terms = new ArrayList<>(operands.subList(0, 1));
        for (int i = 1; i < operands.size(); i++) {
            OperatorKind operator = sum.getOperators().get(i - 1);
            terms.add(
                    operator == OperatorKind.PLUS
                            ? operands.get(i)
                            : operands.get(i).negate());
            if (operator == OperatorKind.POSITIVE_DIFFERENCE) {
                terms = new ArrayList<>(
                        List.of(Expression.max(List.of(Expression.sum(terms), Expression.constant(0)))));
            }
        }
        return Expression.sum(terms);
    }

    /** Operators group to the left, so the constants before the first variable are one number, div and mod included. */
    private Expression product(Product product) {
        List<Formula> operands = product.getOperands();
        int firstVarying = 0;
        while (!context.checkState().varies(operands.get(firstVarying))) {
            firstVarying++;
        }
        int folded = Math.max(1, firstVarying);
        List<Expression> built = new ArrayList<>();
        AbandonedFormula.afterAll(operands.subList(folded - 1, operands.size()), operand -> {
            boolean foldsHere = folded > 1 && operand == operands.get(folded - 1);
            built.add(foldsHere ? constant(operand, constants.leadingOperands(product, folded)) : build(operand));
        });
        List<Expression> factors = new ArrayList<>(built.subList(0, 1));
        for (int i = folded; i < operands.size(); i++) {
            Expression next = built.get(i - folded + 1);
            if (product.getOperators().get(i - 1) == OperatorKind.DIVIDE) {
                Expression dividend = Expression.product(factors);
                factors.clear();
                factors.add(quotient(dividend, next, operands.get(i)));
            } else {
                factors.add(next);
            }
        }
        return Expression.product(factors);
    }

    private Expression quotient(Expression dividend, Expression divisor, Formula place) {
        if (isConstant(divisor) && divisor.value() == 0) {
            throw constants.arithmetic().divisionByZero(place);
        }
        Expression quotient = dividend.dividedBy(divisor);
        return isConstant(divisor) ? quotient : from(place, quotient);
    }

    private static boolean isConstant(Expression expression) {
        return expression.operator() == org.momip.core.Operator.CONSTANT;
    }

    private Expression call(FunctionCall call) {
        List<Expression> arguments = buildAll(call.getArguments());
        return switch (CallCheck.isAngle(call) ? "atan2" : call.getFunction()) {
            case "min" -> Expression.min(arguments);
            case "max" -> Expression.max(arguments);
            case "atan2" -> Expression.atan2(arguments.get(0), arguments.get(1));
            default ->
                from(
                        call,
                        arguments
                                .get(0)
                                .apply(MathFunction.named(call.getFunction()).orElseThrow()));
        };
    }

    private Expression iteration(IteratedOperation iteration) {
        List<Expression> operands = new ArrayList<>();
        constants.indexings().forEach(iteration.getIndexing(), () -> operands.add(build(iteration.getBody())));
        if (operands.isEmpty()) {
            return constant(iteration, Real.ofBinary(ConstantEvaluator.overNothing(iteration.getKind())));
        }
        return switch (iteration.getKind()) {
            case SUM -> Expression.sum(operands);
            case PROD -> Expression.product(operands);
            case MIN -> Expression.min(operands);
            default -> Expression.max(operands);
        };
    }

    private Expression from(Formula origin, Expression expression) {
        origins.put(expression, origin);
        return expression;
    }
}
