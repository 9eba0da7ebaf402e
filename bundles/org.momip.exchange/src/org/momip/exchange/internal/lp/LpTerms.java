package org.momip.exchange.internal.lp;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.momip.core.Relation;
import org.momip.core.internal.number.Real;
import org.momip.exchange.internal.lp.LpTokens.Kind;
import org.momip.exchange.internal.lp.LpTokens.Token;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.ProblemDraft;
import org.momip.language.internal.text.Limits;

/** Reads sums, numbers and relations, and knows the variables, in the order of their first use. */
final class LpTerms {
    private static final Real HALF = Real.ofTyped(0.5);

    private final LpTokens tokens;
    private final ProblemDraft draft;
    private final Map<String, LpVariable> variables = new LinkedHashMap<>();

    LpTerms(LpTokens tokens, ProblemDraft draft) {
        this.tokens = tokens;
        this.draft = draft;
    }

    Collection<LpVariable> variables() {
        return variables.values();
    }

    Optional<LpSection.Heading> heading() {
        return LpSection.ahead(tokens, variables::containsKey);
    }

    boolean atSectionEnd() {
        return tokens.peek().kind() == Kind.END || heading().isPresent();
    }

    boolean atLabel() {
        return tokens.peek(1).is(":")
                && (tokens.peek().kind() == Kind.NAME || tokens.peek().kind() == Kind.NUMBER);
    }

    private boolean atVariable() {
        return tokens.peek().kind() == Kind.NAME && !atLabel() && !atSectionEnd();
    }

    boolean atSign() {
        return tokens.peek().is("+") || tokens.peek().is("-");
    }

    LpVariable variable() {
        if (!atVariable()) {
            throw tokens.unexpected("the name of a variable");
        }
        Field name = tokens.next().field();

        name.place().enforceLimit(variables.size(), Limits.ITEMS, "variables");
        return Objects.requireNonNull(
                variables.computeIfAbsent(name.text(), absent -> new LpVariable(name, variables.size())));
    }

    /** It may be empty. */
    LpSum sum() {
        return sum(false);
    }

    private LpSum sum(boolean quadratic) {
        LpSum sum = new LpSum();
        boolean first = atVariable()
                || tokens.peek().kind() == Kind.NUMBER && !atLabel()
                || tokens.peek().is("[");
        for (; first || atSign(); first = false) {
            Real sign = Real.ofTyped(sign());
            if (!quadratic && tokens.peek().is("[")) {
                readBracket(sum, sign);
            } else {
                readTerm(sum, sign, quadratic);
            }
        }
        return sum;
    }

    private int sign() {
        int sign = 1;
        while (atSign()) {
            sign = tokens.next().is("-") ? -sign : sign;
        }
        return sign;
    }

    private void readBracket(LpSum sum, Real sign) {
        tokens.expect("[");
        LpSum inside = sum(true);
        tokens.expect("]");
        boolean halved = tokens.skip("/");
        if (halved
                && (tokens.peek().kind() != Kind.NUMBER || tokens.next().field().number() != 2)) {
            throw tokens.peek().place().inconsistent("quadratic terms can be divided only by 2");
        }
        sum.addAll(inside, halved ? sign.times(HALF) : sign);
    }

    private void readTerm(LpSum sum, Real sign, boolean quadratic) {
        boolean numbered = tokens.peek().kind() == Kind.NUMBER;
        draft.countTerm(tokens.peek().place());
        Real coefficient =
                numbered ? sign.times(Real.ofTyped(tokens.next().field().number())) : sign;
        if (numbered && !quadratic && !atVariable()) {
            sum.add(coefficient);
            return;
        }
        LpVariable variable = variable();
        if (!quadratic) {
            sum.add(coefficient, variable);
        } else if (tokens.peek().is("^")) {
            tokens.next();
            tokens.expect("2");
            sum.add(coefficient, variable, variable);
        } else {
            tokens.expect("*");
            sum.add(coefficient, variable, variable());
        }
    }

    /** Whether a number and a relation come next, as in {@code -5 <= x}. */
    boolean atLeftBound() {
        int start = atSign() ? 1 : 0;
        Token number = tokens.peek(start);
        return (number.kind() == Kind.NUMBER || isInfinity(number))
                && tokens.peek(start + 1).kind() == Kind.RELATION;
    }

    private static boolean isInfinity(Token token) {
        return token.is("inf") || token.is("infinity");
    }

    /** A signed number, which may be infinite. */
    double bound() {
        int sign = sign();
        return sign
                * (isInfinity(tokens.peek()) ? tokens.next() : tokens.expect(Kind.NUMBER, "a number"))
                        .field()
                        .solverBound();
    }

    /** @param mirrored whether to give it as read from right to left */
    Relation relation(boolean mirrored) {
        String symbol = tokens.expect(Kind.RELATION, "'+', '-' or a relation such as '<='")
                .text();
        if (!symbol.contains("<") && !symbol.contains(">")) {
            return Relation.EQUAL;
        }
        return symbol.contains("<") == mirrored ? Relation.AT_LEAST : Relation.AT_MOST;
    }
}
