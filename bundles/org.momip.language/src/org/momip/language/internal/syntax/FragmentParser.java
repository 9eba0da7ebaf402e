package org.momip.language.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.momip.language.internal.services.MomipGrammarAccess;
import org.momip.language.internal.text.Limits;
import org.momip.model.BracedSet;
import org.momip.model.Check;
import org.momip.model.Formula;
import org.momip.model.IndexBinding;
import org.momip.model.IteratedOperation;
import org.momip.model.MomipFactory;
import org.momip.model.Statement;
import org.momip.model.Tuple;

/**
 * Finds the formulas among tokens that no statement rule has taken, so that an editor can follow names there. The
 * grammar reads each formula. All that is added here is that an indexing governs the rest of its command or block.
 */
@NonNullByDefault({})
final class FragmentParser extends PlacingParser {
    /** These commands' words are their own, and never the model's. */
    private static final Set<String> WITHOUT_NAMES = Set.of("option", "options", "suffix", "load", "unload");

    /** A name after these is declared or looked up elsewhere than in the model. */
    private static final Set<String> BEFORE_OTHER_NAMES = Set.of("~", "table", "for", "set", "param");

    /** Each level of nesting passes through every precedence rule. */
    private static final int MOST_RULES = 15 * Limits.NESTING;

    /** The token at which the running formula failed, or -1. */
    private int failure;

    private boolean failedAfterName;
    private boolean afterError;
    private boolean exact;

    FragmentParser(Tokens unread, MomipGrammarAccess grammar) {
        super(unread, grammar, false);
    }

    /** The function finds the statement of the model that starts at a token. */
    List<UnreadText> statements(IntFunction<Optional<Statement>> broken) {
        List<UnreadText> found = new ArrayList<>();
        for (int first = tokens.next(-1); first < tokens.size(); first = tokens.next(tokens.nextStatement(first) - 1)) {
            Optional<Statement> model = broken.apply(tokens.statementStart(first));
            afterError = model.isPresent();
            Check formulas = statement(first, tokens.nextStatement(first));
            found.add(new UnreadText(formulas, model, exact));
        }
        return found;
    }

    private Check statement(int first, int end) {
        hideSuffixes(first, end);
        Check holder = MomipFactory.eINSTANCE.createCheck();
        holder.setOffset(tokens.start(first));
        holder.setCondition(MomipFactory.eINSTANCE.createTuple());
        Deque<Tuple> scopes = new ArrayDeque<>(List.of((Tuple) holder.getCondition()));
        // For each open block, the number of scopes that govern it.
        Deque<Integer> blocks = new ArrayDeque<>();
        exact = true;
        for (int token = first; token < end; ) {
            int next = tokens.next(token);
            if (tokens.is(token, "{") && (tokens.isCommandWord(next) || tokens.is(next, "if"))) {
                blocks.push(scopes.size());
            } else if (tokens.is(token, ";") || tokens.is(token, "}") && !blocks.isEmpty()) {
                if (tokens.is(token, "}")) {
                    blocks.pop();
                }
                while (!tokens.is(next, "else") && scopes.size() > (blocks.isEmpty() ? 1 : blocks.getFirst())) {
                    scopes.pop();
                }
            } else if (tokens.isCommandWord(token) && WITHOUT_NAMES.contains(tokens.text(token))) {
                next = after(token, end, ";") - 1;
            } else if (tokens.is(token, "[") && tokens.spells(first, "table")) {
                next = after(token, end, "]");
            } else if (startsFormula(token, first)) {
                next = read(token, end, scopes);
            }
            token = Math.max(tokens.next(next - 1), tokens.next(token));
        }
        return holder;
    }

    /** Without its suffix, "x[i].lb" is a formula. */
    private void hideSuffixes(int first, int end) {
        for (int token = first; token < end; token = tokens.next(token)) {
            if (tokens.spells(token, ".") && tokens.type(token + 1) == TokenTypes.NAME) {
                tokens.hide(token, token + 2);
            }
        }
    }

    private int after(int from, int end, String last) {
        int token = from;
        while (token < end - 1 && !tokens.is(token, last)) {
            token++;
        }
        return token + 1;
    }

    /** An 'if' here is the command, or else it is harmless to read its three parts one by one. */
    private boolean startsFormula(int token, int first) {
        if (tokens.type(token) != TokenTypes.NAME) {
            return tokens.is(token, "{")
                    || tokens.is(token, "(")
                    || !tokens.isCommandWord(token)
                            && tokens.is(tokens.next(token), "{")
                            && KeywordMarker.takesBraces(tokens.text(token));
        }
        int previous = tokens.previous(token);
        return !(tokens.type(previous) != TokenTypes.NAME && BEFORE_OTHER_NAMES.contains(tokens.text(previous)))
                && !(tokens.spells(first, "table")
                        && Set.of("IN", "OUT", "INOUT").contains(tokens.text(token)));
    }

    /** Reads an indexing or a formula into the innermost scope, and returns the token after it. */
    private int read(int first, int end, Deque<Tuple> scopes) {
        Formula formula = parseUpTo(first, end);
        if (failedAfterName) {
            formula = parseUpTo(first, tokens.next(failure));
        }
        exact &= failure < 0;
        if (formula instanceof IndexBinding entry) {
            BracedSet braces = MomipFactory.eINSTANCE.createBracedSet();
            braces.getEntries().add(entry);
            formula = braces;
        }
        if ((tokens.is(first, "{") || isLoneEntry(first))
                && formula instanceof BracedSet indexing
                && scopes.size() < Limits.NESTING) {
            IteratedOperation governed = MomipFactory.eINSTANCE.createIteratedOperation();
            governed.setIndexing(indexing);
            governed.setBody(MomipFactory.eINSTANCE.createTuple());
            scopes.getFirst().getParts().add(governed);
            scopes.push((Tuple) governed.getBody());
        } else if (formula != null) {
            scopes.getFirst().getParts().add(formula);
        }
        return failure < 0 ? input.index() : failure;
    }

    /** The "j in T" that is left of "{i in , j in T}". */
    private boolean isLoneEntry(int token) {
        return afterError && tokens.is(tokens.previous(token), ",") && tokens.is(tokens.next(token), "in");
    }

    /** The parser is shown a semicolon at the limit. */
    private Formula parseUpTo(int first, int limit) {
        failure = -1;
        failedAfterName = false;
        ((TableTokenStream) input).restart(first, limit);
        try {
            newCompositeNode(null);
            EObject formula =
                    tokens.is(first, "{") ? ruleBracedSet() : isLoneEntry(first) ? ruleEntry() : ruleFormula();
            afterParserOrEnumRuleCall();
            return (Formula) formula;
        } catch (RecognitionException e) {
            throw new IllegalStateException("every generated rule catches its own errors", e);
        }
    }

    @Override
    protected void newCompositeNode(EObject grammarElement) {
        super.newCompositeNode(grammarElement);
        if (depth() > MOST_RULES) {
            recover(input, new RecognitionException());
        }
    }

    /** With the input at its end, each running rule fails in turn, and keeps what it has read. */
    @Override
    public void recover(IntStream stream, RecognitionException error) {
        if (failure < 0) {
            failure = input.index();
            failedAfterName = failsAfterName(error);
            input.seek(tokens.size());
        }
    }
}
