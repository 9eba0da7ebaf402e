package org.momip.language.internal.resource;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.serializer.acceptor.TokenStreamSequenceAdapter;
import org.momip.language.internal.text.Quoting;
import org.momip.model.Conditional;
import org.momip.model.ConstraintDeclaration;
import org.momip.model.Formula;
import org.momip.model.IteratedOperation;
import org.momip.model.NumberLiteral;
import org.momip.model.Quantifier;

/**
 * Joins the tokens of one element. Old ones keep the white space and comments between them, and new ones get spaces.
 */
@NonNullByDefault({})
@SuppressWarnings("restriction") // As for MomipSerializer.
final class TokenWriter extends TokenStreamSequenceAdapter {
    private static final Set<String> NO_SPACE_BEFORE = Set.of(")", "]", "}", "[", ",", ";", ":", "^", "..", ">>");
    private static final Set<String> NO_SPACE_AFTER = Set.of("", "(", "[", "{", "^", "..", "<<");

    private final EObject root;
    private final boolean cautious;
    private final StringBuilder text = new StringBuilder();

    /** The hidden tokens of the loaded element that have not been written yet. */
    private final Set<ILeafNode> hidden = new LinkedHashSet<>();

    private final StringBuilder gap = new StringBuilder();
    private boolean gapKnown;
    private boolean inLineComment;
    private boolean tight = true;
    private int parentheses;

    /** If cautious, it puts parentheses around each part that could take the operators after it for its own. */
    TokenWriter(EObject root, boolean cautious) {
        super(null, null, null);
        this.root = root;
        this.cautious = cautious;
        INode node = NodeModelUtils.findActualNodeFor(root);
        for (ILeafNode leaf : node == null ? List.<ILeafNode>of() : node.getLeafNodes()) {
            if (leaf.isHidden()
                    && leaf.getTotalOffset() > node.getOffset()
                    && !leaf.getText().matches("[\\s,]*")) {
                hidden.add(leaf);
            }
        }
        if (node == null && root instanceof ConstraintDeclaration) {
            writeSemantic(null, "subject to");
        }
    }

    /** A comment whose neighbours are gone moves above the element. */
    String text() {
        StringBuilder above = new StringBuilder();
        for (ILeafNode leaf : hidden) {
            if (!leaf.getText().startsWith("#") && !leaf.getText().startsWith("/*")) {
                throw ModelComparison.unwritable(root, "it would lose " + Quoting.quote(leaf.getText()));
            }
            above.append(leaf.getText()).append('\n');
        }
        return above.append(text).toString();
    }

    @Override
    public void acceptComment(AbstractRule rule, String token, ILeafNode node) {
        if (hidden.remove(node) || token.equals(",")) {
            acceptWhitespace(rule, inLineComment ? "\n" + token : token, node);
            inLineComment = token.startsWith("#");
        }
    }

    @Override
    public void acceptWhitespace(AbstractRule rule, String token, ILeafNode node) {
        gap.append(token);
        gapKnown = true;
        inLineComment &= !token.contains("\n") && !token.contains("\r");
    }

    @Override
    protected void writeSemantic(EObject grammarElement, String written) {
        // See the grammar's rule IndexedValue.
        String token = written.equals("<<;") ? ";" : written;
        String next = "(".repeat(parentheses) + token;
        boolean joinsWords = !tight && isWordPart(text.charAt(text.length() - 1)) && isWordPart(next.charAt(0));
        boolean spaced = gapKnown ? gap.isEmpty() && joinsWords : !tight && !NO_SPACE_BEFORE.contains(next);
        text.append(text.isEmpty() ? "" : gap)
                .append(inLineComment ? "\n" : spaced ? " " : "")
                .append(next);
        Assignment assignment = GrammarUtil.containingAssignment(grammarElement);
        tight = NO_SPACE_AFTER.contains(token)
                || assignment != null && Set.of("sign", "function").contains(assignment.getFeature());
        gap.setLength(0);
        gapKnown = false;
        inLineComment = false;
        parentheses = 0;
    }

    private static boolean isWordPart(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    @Override
    public boolean enterAssignedAction(Action action, EObject child, ICompositeNode node) {
        return enterAssignedParserRuleCall(null, child, node);
    }

    @Override
    public boolean enterAssignedParserRuleCall(RuleCall call, EObject child, ICompositeNode node) {
        parentheses += needsParentheses(child) ? 1 : 0;
        return true;
    }

    @Override
    public void leaveAssignedAction(Action action, EObject child) {
        leaveAssignedParserRuleCall(null, child);
    }

    @Override
    public void leaveAssignedParserRuleCall(RuleCall call, EObject child) {
        text.append(needsParentheses(child) ? ")" : "");
    }

    private boolean needsParentheses(EObject part) {
        return cautious
                && part.eContainer() instanceof Formula
                && (part instanceof IteratedOperation
                        || part instanceof Conditional
                        || part instanceof Quantifier
                        || part instanceof NumberLiteral number && number.getValue() < 0);
    }
}
