package org.momip.language.internal.resource;

import com.google.inject.Inject;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.parser.AbstractParser;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;
import org.momip.language.internal.services.MomipGrammarAccess;
import org.momip.language.internal.syntax.ModelParser;
import org.momip.language.internal.syntax.ParsedModel;

/** Parses whole files, also after an edit: which words are keywords depends on the statement around them. */
@NonNullByDefault({})
public final class MomipResourceParser extends AbstractParser {
    /** Carries what Xtext's own result has no room for. */
    static final class Result extends ParseResult {
        private final ParsedModel parsed;

        Result(ParsedModel parsed) {
            super(
                    parsed.model(),
                    parsed.nodes().orElseThrow(),
                    !parsed.errors().faults().isEmpty());
            this.parsed = parsed;
        }

        ParsedModel parsed() {
            return parsed;
        }
    }

    private final MomipGrammarAccess grammar;

    @Inject
    public MomipResourceParser(MomipGrammarAccess grammar) {
        this.grammar = grammar;
    }

    @Override
    protected IParseResult doParse(CharSequence text) {
        return new Result(new ModelParser(grammar).parseWithNodes(text.toString()));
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
