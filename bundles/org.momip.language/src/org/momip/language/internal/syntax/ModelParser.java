package org.momip.language.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.momip.language.internal.services.MomipGrammarAccess;
import org.momip.language.internal.text.Cancellation;
import org.momip.model.Model;
import org.momip.model.MomipPackage;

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

    public ParsedModel parse(String text, Cancellation cancellation) {
        return parse(text, false, false, cancellation);
    }

    /** A file that starts with data is read as if after "data;". */
    public ParsedModel parse(String text, boolean startsWithData, Cancellation cancellation) {
        return parse(text, startsWithData, false, cancellation);
    }

    /** Builds Xtext's node model too. */
    public ParsedModel parseWithNodes(String text) {
        return parse(text, false, true, Cancellation.never());
    }

    private ParsedModel parse(String text, boolean startsWithData, boolean buildsNodes, Cancellation cancellation) {
        SyntaxErrors errors = new SyntaxErrors();
        Tokens tokens = Scanner.scan(text, startsWithData, errors, cancellation);
        List<Directive> directives = StatementSplitter.split(tokens, errors, cancellation);
        RecoveringParser parser = new RecoveringParser(tokens, grammar, buildsNodes, errors, cancellation);
        try {
            if (!buildsNodes) {
                return new ParsedModel(text, (Model) parser.entryRuleModel(), directives, errors, Optional.empty());
            }
            IParseResult result = parser.parse();
            return new ParsedModel(
                    text, (Model) result.getRootASTElement(), directives, errors, Optional.of(result.getRootNode()));
        } catch (RecognitionException e) {
            throw new IllegalStateException("every generated rule catches its own errors", e);
        }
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
