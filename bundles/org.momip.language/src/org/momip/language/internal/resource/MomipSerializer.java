package org.momip.language.internal.resource;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parsetree.reconstr.ITokenStream;
import org.eclipse.xtext.parsetree.reconstr.impl.TokenUtil;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.diagnostic.ISerializationDiagnostic;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.serializer.tokens.ICrossReferenceSerializer;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.syntax.ModelParser;
import org.momip.language.internal.text.Cancellation;
import org.momip.model.Model;
import org.momip.model.Reference;
import org.momip.model.Statement;

/**
 * Xtext's serializer for what has changed, and the loaded text for all else. On a whole file, Xtext's own would drop
 * the data and the commands that have no model.
 */
@NonNullByDefault({})
@SuppressWarnings("restriction") // Xtext has its serializer customized through classes that are not API.
public final class MomipSerializer extends Serializer {
    /** Keeps whatever the parser does not see, such as a table's output columns, as if it were a comment. */
    public static final class HiddenTokens extends TokenUtil {
        @Override
        public boolean isCommentNode(INode node) {
            return node instanceof ILeafNode leaf && leaf.isHidden() && !isWhitespaceNode(node);
        }
    }

    /** Names are never qualified, so none has to be looked up. */
    public static final class Names implements ICrossReferenceSerializer {
        @Override
        public boolean isValid(
                EObject user,
                CrossReference rule,
                EObject target,
                INode node,
                ISerializationDiagnostic.Acceptor errors) {
            return true;
        }

        @Override
        public String serializeCrossRef(
                EObject user,
                CrossReference rule,
                EObject target,
                INode node,
                ISerializationDiagnostic.Acceptor errors) {
            return ModelComparison.nameOf((Reference) user);
        }
    }

    @Override
    protected void serialize(EObject element, ITokenStream output, SaveOptions options) throws IOException {
        output.writeSemantic(
                null, element instanceof Model model ? new TextUpdate(model, this::write).text() : write(element));
        output.flush();
    }

    /** The grammar cannot tell that "(if a then b) + c" needs its parentheses, so reading the text back decides. */
    private String write(EObject element) {
        Elements.forEach(element, Reference.class, reference -> {
            if (reference.getTarget() == null) {
                throw ModelComparison.unwritable(element, "its name '" + reference.getSpelling() + "' has no target");
            }
        });
        if (!(element instanceof Statement)) {
            return write(element, true);
        }
        String plain = write(element, false);
        List<Statement> read = ModelParser.standalone()
                .parse(plain, false, Cancellation.never())
                .model()
                .getStatements();
        return read.size() == 1 && ModelComparison.same(element, read.get(0)) ? plain : write(element, true);
    }

    private String write(EObject element, boolean cautious) {
        TokenWriter writer = new TokenWriter(element, cautious);
        try {
            serialize(getIContext(element), element, writer, ISerializationDiagnostic.EXCEPTION_THROWING_ACCEPTOR);
        } catch (RuntimeException incomplete) {
            // Xtext has no type of its own for this.
            throw ModelComparison.unwritable(
                    element,
                    String.valueOf(incomplete.getMessage()).lines().findFirst().orElse(""));
        }
        return writer.text();
    }
}
