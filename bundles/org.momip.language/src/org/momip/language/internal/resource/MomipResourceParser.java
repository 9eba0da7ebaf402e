package org.momip.language.internal.resource;

import com.google.inject.Inject;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.AbstractParser;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.momip.language.internal.services.MomipGrammarAccess;
import org.momip.language.internal.syntax.ModelParser;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.text.Cancellation;
import org.momip.model.Statement;

/** Xtext's parser service. It takes whole files only. */
@NonNullByDefault({})
public final class MomipResourceParser extends AbstractParser {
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

    private final MomipGrammarAccess grammar;

    @Inject
    public MomipResourceParser(MomipGrammarAccess grammar) {
        this.grammar = grammar;
    }

    @Override
    protected IParseResult doParse(CharSequence text) {
        return parse(text.toString(), false, true, Cancellation.never());
    }

    Result parse(String text, boolean startsWithData, boolean withNodes, Cancellation cancellation) {
        // Without nodes, the root stays bare.
        ICompositeNode[] root = {new NodeModelBuilder().newRootNode(text)};
        ParsedModel parsed = new ModelParser(grammar)
                .parse(text, startsWithData, withNodes ? nodes -> root[0] = nodes : null, cancellation);
        return new Result(parsed, root[0]);
    }

    @Override
    protected IParseResult doParse(Reader reader) {
        StringWriter text = new StringWriter();
        try {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return doParse(text.toString());
    }

    @Override
    public IParseResult parse(ParserRule rule, Reader reader) {
        if (rule != grammar.getModelRule()) {
            throw new IllegalArgumentException("only whole models can be parsed, not a " + rule.getName());
        }
        return doParse(reader);
    }

    @Override
    public IParseResult parse(RuleCall call, Reader reader, int lookAhead) {
        return parse((ParserRule) call.getRule(), reader);
    }
}
