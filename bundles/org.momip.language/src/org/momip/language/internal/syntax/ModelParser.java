package org.momip.language.internal.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.antlr.runtime.RecognitionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.services.MomipGrammarAccess;
import org.momip.language.internal.text.Cancellation;
import org.momip.model.Model;
import org.momip.model.MomipPackage;
import org.momip.model.Statement;

/** Scans, splits and parses a text. Safe to use from several threads. */
public final class ModelParser {
    private final MomipGrammarAccess grammar;

    public ModelParser(MomipGrammarAccess grammar) {
        this.grammar = grammar;
    }

    /** A parser that needs no injector, whose creation would take longer than loading most models. */
    public static ModelParser standalone() {
        return Standalone.PARSER;
    }

    /** A file that starts with data is read as if after "data;". */
    public ParsedModel parse(String text, boolean startsWithData, Cancellation cancellation) {
        return parse(text, startsWithData, null, cancellation);
    }

    /** If there is a consumer for Xtext's node model, that is built too. */
    public ParsedModel parse(
            String text, boolean startsWithData, @Nullable Consumer<ICompositeNode> nodes, Cancellation cancellation) {
        SyntaxErrors errors = new SyntaxErrors();
        Tokens tokens = Scanner.scan(text, startsWithData, errors, cancellation);
        List<Directive> directives = StatementSplitter.split(tokens, errors, cancellation);
        RecoveringParser parser = new RecoveringParser(tokens, grammar, nodes != null, errors, cancellation);
        try {
            if (nodes == null) {
                return new ParsedModel(tokens, (Model) parser.entryRuleModel(), directives, errors, startsWithData);
            }
            IParseResult result = parser.parse();
            nodes.accept(result.getRootNode());
            return new ParsedModel(tokens, (Model) result.getRootASTElement(), directives, errors, startsWithData);
        } catch (RecognitionException e) {
            throw new IllegalStateException("every generated rule catches its own errors", e);
        }
    }

    /** The formulas in the text that the model leaves out. They have the model's offsets, and are not linked. */
    public List<UnreadText> parseUnread(ParsedModel file) {
        Map<Integer, Optional<Statement>> broken = new HashMap<>();
        file.model().getStatements().stream()
                .filter(file.errors()::isBroken)
                .forEach(statement -> broken.put(statement.getOffset() - file.base(), Optional.of(statement)));
        List<UnreadText> found = new FragmentParser(file.tokens().unread(), grammar)
                .statements(token -> broken.getOrDefault(file.tokens().start(token), Optional.empty()));
        found.forEach(unread -> Elements.move(unread.formulas(), file.base()));
        return found;
    }

    private static final class Standalone {
        static final ModelParser PARSER = new ModelParser(new MomipGrammarAccess(
                new GrammarProvider("org.momip.language.internal.Momip", Standalone::resources)));

        private static XtextResourceSet resources() {
            XtextResourceSet resources = new XtextResourceSet();
            resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
            resources.getPackageRegistry().put(MomipPackage.eNS_URI, MomipPackage.eINSTANCE);
            resources
                    .getResourceFactoryRegistry()
                    .getExtensionToFactoryMap()
                    .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
            return resources;
        }
    }
}
