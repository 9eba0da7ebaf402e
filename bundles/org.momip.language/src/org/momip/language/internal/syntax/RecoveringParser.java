package org.momip.language.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.services.MomipGrammarAccess;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Limits;
import org.momip.model.Declaration;
import org.momip.model.Statement;

/**
 * Replaces ANTLR's guessing after an error by one rule: report the first fault of a statement, and go on with the next
 * statement. It also stops a statement that nests too deep, before the stack overflows.
 */
@NonNullByDefault({})
final class RecoveringParser extends PlacingParser {
    private final MomipGrammarAccess grammar;
    private final SyntaxErrors errors;
    private final Cancellation cancellation;

    /** For each running rule, whether it counts as a level of nesting. */
    private final Deque<Boolean> levels = new ArrayDeque<>();

    private int nesting;
    private int statementStart;
    private int statementDepth;
    private boolean statementFailed;
    private Statement latestStatement;
    private Fault latestFault;

    RecoveringParser(
            Tokens tokens,
            MomipGrammarAccess grammar,
            boolean buildsNodes,
            SyntaxErrors errors,
            Cancellation cancellation) {
        super(tokens, grammar, buildsNodes);
        this.grammar = grammar;
        this.errors = errors;
        this.cancellation = cancellation;
    }

    @Override
    protected void newCompositeNode(EObject grammarElement) {
        cancellation.poll();
        super.newCompositeNode(grammarElement);
        AbstractRule rule = grammarElement instanceof RuleCall call ? call.getRule() : null;
        if (rule == grammar.getStatementRule()) {
            statementStart = input.index();
            statementDepth = levels.size();
        }
        // Every cycle in the grammar passes through Signed, but for these.
        boolean level = rule == grammar.getSignedRule()
                || rule == grammar.getQuantifierRule()
                || grammarElement == grammar.getPrimaryAccess().getArgumentPrimaryParserRuleCall_11_7_0()
                || grammarElement == grammar.getNegationAccess().getOperandNegationParserRuleCall_0_2_0();
        levels.push(level);
        nesting += level ? 1 : 0;
        // A statement's outermost operand is not nested in anything.
        if (level && nesting - 1 > Limits.NESTING && !statementFailed) {
            fail(tokens.fault(
                    input.index(),
                    DiagnosticCode.NESTING_LIMIT,
                    "this expression exceeds the nesting limit of " + Limits.NESTING
                            + " levels; name its inner parts with parameters or defined variables"));
        }
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        if (levels.pop()) {
            nesting--;
        }
        if (currentElement() instanceof Statement statement) {
            latestStatement = statement;
        }
        if (levels.size() == statementDepth && statementFailed) {
            finishFailedStatement();
        }
        super.afterParserOrEnumRuleCall();
    }

    private void finishFailedStatement() {
        errors.breakStatement(latestStatement);
        if (!(latestStatement instanceof Declaration)) {
            errors.loseData();
        }
        // The semicolon is still there if it was the attempt to match it that failed.
        skipTo(tokens.nextStatement(statementStart));
        appendSkippedTokens();
        statementFailed = false;
    }

    private void skipTo(int token) {
        while (input.index() < token) {
            input.consume();
        }
    }

    /** Each running rule fails in turn, at the token where {@link #fail} left the input. */
    @Override
    public void recover(IntStream stream, RecognitionException error) {
        if (statementFailed) {
            return;
        }

        int found = input.index();
        int expected = error instanceof MismatchedTokenException mismatch ? mismatch.expecting : TokenTypes.OTHER;
        if (failsAfterName(error)) {
            found = tokens.next(found);
            expected = TokenTypes.of(tokens.awaited(statementStart, found).get(0));
        }
        fail(new SyntaxMessages(tokens, statementStart, found, expected).explain());
    }

    private void fail(Fault fault) {
        statementFailed = true;
        latestFault = fault;
        errors.add(fault);
        int next = tokens.nextStatement(statementStart);
        errors.loseNames(tokens, statementStart, next);
        tokens.markUnread(input.index(), next);
        int last = tokens.previous(next);
        skipTo(tokens.is(last, ";") ? last : next);
        // Puts the error into the node model too, where Xtext's editor services look for it.
        state.errorRecovery = false;
        reportError(new RecognitionException());
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(RecognitionException error, String[] names) {
        return new SyntaxErrorMessage(latestFault.message(), latestFault.code().id());
    }
}
