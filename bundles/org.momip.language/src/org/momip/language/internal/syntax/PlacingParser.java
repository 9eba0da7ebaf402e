package org.momip.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.NoViableAltException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.momip.language.internal.parser.antlr.internal.InternalMomipParser;
import org.momip.language.internal.services.MomipGrammarAccess;
import org.momip.model.Declaration;
import org.momip.model.Reference;
import org.momip.model.SourceElement;

/**
 * The generated parser, made to write each element's place into the model. That makes Xtext's node model optional: it
 * takes several times the memory of the model itself, and only saving and other Xtext tools need it.
 *
 * <p>The generated code brackets every rule call with {@link #newCompositeNode} and {@link #afterParserOrEnumRuleCall},
 * also when the rule fails.
 */
@NonNullByDefault({})
class PlacingParser extends InternalMomipParser {
    private static final class Frame {
        private final int start;
        private @Nullable EObject element;

        Frame(int start) {
            this.start = start;
        }
    }

    protected final Tokens tokens;
    private final boolean buildsNodes;
    private final List<Frame> frames = new ArrayList<>();

    private int consumedEnd;

    PlacingParser(Tokens tokens, MomipGrammarAccess grammar, boolean buildsNodes) {
        super(new TableTokenStream(tokens), grammar);
        this.tokens = tokens;
        this.buildsNodes = buildsNodes;
        setSemanticModelBuilder(new ElementFactory());
        setTokenTypeMap(TokenTypes.names());
    }

    @Override
    protected void newCompositeNode(EObject grammarElement) {
        frames.add(new Frame(tokens.start(input.index())));
        if (buildsNodes) {
            super.newCompositeNode(grammarElement);
        }
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        Frame frame = frames.remove(frames.size() - 1);
        if (frame.element instanceof SourceElement element) {
            element.setOffset(frame.start);
            element.setLength(Math.max(0, consumedEnd - frame.start));
        }
        if (buildsNodes) {
            super.afterParserOrEnumRuleCall();
        }
    }

    @Override
    protected void newLeafNode(Token token, EObject grammarElement) {
        int index = token.getTokenIndex();
        consumedEnd = tokens.end(index);
        EObject element = frame(0).element;
        if (grammarElement instanceof CrossReference && element instanceof Reference reference) {
            reference.setSpelling(token.getText());
        } else if (grammarElement instanceof RuleCall
                && token.getType() == TokenTypes.NAME
                && element instanceof Declaration declaration) {
            declaration.setNameOffset(tokens.start(index));
        }
        if (buildsNodes) {
            super.newLeafNode(token, grammarElement);
        }
    }

    @Override
    protected EObject createModelElementForParent(AbstractRule rule) {
        EClassifier type = rule.getType().getClassifier();
        EObject element = getSemanticModelBuilder().create(type);
        frame(1).element = element;
        if (buildsNodes) {
            super.associateNodeWithAstElement(getCurrentNode().getParent(), element);
        }
        return element;
    }

    @Override
    protected void associateNodeWithAstElement(ICompositeNode node, EObject element) {
        frame(0).element = element;
        if (buildsNodes) {
            super.associateNodeWithAstElement(node, element);
        }
    }

    @Override
    protected List<ILeafNode> appendSkippedTokens() {
        return buildsNodes ? super.appendSkippedTokens() : List.of();
    }

    @Override
    protected void insertCompositeNode(Action action) {
        if (buildsNodes) {
            super.insertCompositeNode(action);
        }
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) throws RecognitionException {
        throw new MismatchedTokenException(type, stream);
    }

    /** Only the choice between a call and a reference has several states. It fails on the token after the name. */
    protected static boolean failsAfterName(RecognitionException error) {
        return error instanceof NoViableAltException decision && decision.stateNumber != 0;
    }

    /** The number of running rules. */
    protected final int depth() {
        return frames.size();
    }

    /** The element that the running rule has created, if it has. */
    protected final @Nullable EObject currentElement() {
        return frame(0).element;
    }

    private Frame frame(int outwards) {
        return frames.get(frames.size() - 1 - outwards);
    }
}
