package org.momip.language.internal.expansion;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.momip.core.internal.text.Decimals;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.IndexPatterns;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.validation.ConstantFunction;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;
import org.momip.model.AttributeKind;
import org.momip.model.Formula;
import org.momip.model.FunctionCall;
import org.momip.model.Reference;
import org.momip.model.ValueDeclaration;

/** Evaluates the functions that take no variables: those of sets and strings, and rounding. */
final class FunctionEvaluator {
    /** Beyond the digits of any double, on either side of the point. */
    private static final int MOST_DIGITS = 400;

    private final ExpansionContext context;
    private final ConstantEvaluator constants;

    FunctionEvaluator(ExpansionContext context, ConstantEvaluator constants) {
        this.context = context;
        this.constants = constants;
    }

    Member call(FunctionCall call, ConstantFunction function) {
        List<Formula> arguments = call.getArguments();
        Formula first = arguments.get(0);
        return switch (function) {
            case CARD -> Member.of(constants.sets().evaluate(first).size());
            case FIRST -> at(call, sequence(first), 0);
            case LAST -> {
                MemberSet.Sequence set = sequence(first);
                yield at(call, set, set.size() - 1);
            }
            case MEMBER -> at(call, sequence(arguments.get(1)), whole(first) - 1);
            case ORD -> Member.of(position(call, sequence(setOf(call))) + 1);
            case ORD0 -> Member.of(sequence(setOf(call)).position(Key.of(constants.member(first))) + 1);
            case NEXT, NEXTW, PREV, PREVW -> neighbour(call, function);
            case ROUND, TRUNC -> Member.of(rounded(arguments, function == ConstantFunction.ROUND));
            case LENGTH -> Member.of(constants.member(first).text().length());
            case SUBSTR -> Member.of(substring(arguments));
        };
    }

    private static Formula setOf(FunctionCall call) {
        List<Formula> arguments = call.getArguments();
        return arguments.size() > 1
                ? arguments.get(1)
                : IndexPatterns.setOfIndex(arguments.get(0)).orElseThrow();
    }

    /** Validation has made sure of single members, which no product of sets has. */
    private MemberSet.Sequence sequence(Formula set) {
        return (MemberSet.Sequence) constants.sets().evaluate(set);
    }

    private Member at(FunctionCall call, MemberSet.Sequence set, double position) {
        if (position < 0 || position >= set.size()) {
            throw context.fail(
                    call,
                    DiagnosticCode.UNDEFINED_VALUE,
                    "the set has no member number " + Decimals.text(Math.max(0, position + 1)) + ", as it has "
                            + Decimals.text(set.size()),
                    "leave this case out with a filter, or declare the set 'circular'");
        }
        return set.get((int) position).get(0);
    }

    private int position(FunctionCall call, MemberSet.Sequence set) {
        Member member = constants.member(call.getArguments().get(0));
        int position = set.position(Key.of(member));
        if (position < 0) {
            throw context.fail(
                    call, DiagnosticCode.UNDEFINED_VALUE, member + " is not in the set", "test it first with 'in'");
        }
        return position;
    }

    private Member neighbour(FunctionCall call, ConstantFunction function) {
        Formula formula = setOf(call);
        MemberSet.Sequence set = sequence(formula);
        double distance =
                call.getArguments().size() > 2 ? whole(call.getArguments().get(2)) : 1;
        boolean forwards = function == ConstantFunction.NEXT || function == ConstantFunction.NEXTW;
        boolean wraps = function == ConstantFunction.NEXTW
                || function == ConstantFunction.PREVW
                || formula instanceof Reference reference
                        && Attributes.has((ValueDeclaration) reference.getTarget(), AttributeKind.CIRCULAR);
        double position = position(call, set) + (forwards ? distance : -distance);
        return at(call, set, wraps ? (position % set.size() + set.size()) % set.size() : position);
    }

    /** Works on the shortest decimal form, so that trunc(0.29, 2) is 0.29. Halves go away from zero. */
    private double rounded(List<Formula> arguments, boolean nearest) {
        double value = constants.number(arguments.get(0));
        int digits =
                arguments.size() > 1 ? (int) Math.max(-MOST_DIGITS, Math.min(whole(arguments.get(1)), MOST_DIGITS)) : 0;
        if (Double.isInfinite(value)) {
            return value;
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        double result = decimal.setScale(digits, nearest ? RoundingMode.HALF_UP : RoundingMode.DOWN)
                .doubleValue();
        double upwards = decimal.setScale(digits, RoundingMode.HALF_DOWN).doubleValue();
        if (nearest && value < 0 && upwards != result) {
            context.warnOfDialect(arguments.get(0), Decimals.text(value) + " rounded", result, upwards);
        }
        return result;
    }

    private String substring(List<Formula> arguments) {
        String text = constants.member(arguments.get(0)).text();
        double from = whole(arguments.get(1)) - 1;
        double to = arguments.size() > 2 ? from + whole(arguments.get(2)) : text.length();
        int start = (int) Math.max(0, Math.min(from, text.length()));
        return text.substring(start, (int) Math.max(start, Math.min(to, text.length())));
    }

    private double whole(Formula formula) {
        double value = constants.number(formula);
        if (value % 1 != 0) {
            throw context.fail(
                    formula,
                    DiagnosticCode.WRONG_TYPE,
                    "a whole number is needed, but this is " + Decimals.text(value),
                    "round it");
        }
        return value;
    }
}
