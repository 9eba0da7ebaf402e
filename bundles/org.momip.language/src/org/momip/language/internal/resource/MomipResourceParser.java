package org.momip.language.internal.resource;

import java.util.List;
import org.antlr.runtime.CharStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.momip.language.internal.parser.antlr.MomipParser;
import org.momip.language.internal.syntax.ModelParser;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.text.Cancellation;
import org.momip.model.Statement;

/** Xtext's parser service. It takes whole files only. */
@NonNullByDefault({})
public final class MomipResourceParser extends MomipParser {
    /** Carries what Xtext's own result has no room for. */
    static final class Result extends ParseResult {
        private final ParsedModel parsed;
        private final List<Statement> statements;

        Result(ParsedModel parsed, ICompositeNode nodes) {
            super(parsed.model(), nodes, !parsed.errors().faults().isEmpty());
            this.parsed = parsed;
            this.statements = List.copyOf(parsed.model().getStatements());
        }

        ParsedModel parsed() {
            return parsed;
        }

        /** As they were read, whatever has been added or removed since. */
        List<Statement> statements() {
            return statements;
        }
    }

    @Override
    protected IParseResult doParse(String rule, CharStream input, NodeModelBuilder nodes, int lookAhead) {
        if (!rule.equals(getDefaultRuleName())) {
            throw new IllegalArgumentException("only whole models can be parsed, not a " + rule);
        }
        return parse(input.size() == 0 ? "" : input.substring(0, input.size() - 1), false, true, Cancellation.never());
    }

    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    Result parse(String text, boolean startsWithData, boolean withNodes, Cancellation cancellation) {
        // Without nodes, the root stays bare.
        ICompositeNode[] root = {new NodeModelBuilder().newRootNode(text)};
        ParsedModel parsed = new ModelParser(getGrammarAccess())
                .parse(text, startsWithData, withNodes ? nodes -> root[0] = nodes : null, cancellation);
        return new Result(parsed, root[0]);
    }
}
