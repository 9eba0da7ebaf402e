package org.momip.language.internal.syntax;

import java.util.AbstractList;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** Shows {@link Tokens} to the generated parser, making token objects only while they are looked at. */
final class TableTokenStream extends XtextTokenStream {
    private final Tokens table;

    /** The parser asks for the same token once for each precedence level. */
    private @Nullable Token latest;

    private int limit = Integer.MAX_VALUE;

    TableTokenStream(Tokens table) {
        this.table = table;
        p = table.next(-1);
        tokens = new AbstractList<Token>() {
            @Override
            public Token get(int index) {
                Token token = latest;
                if (token == null || token.getTokenIndex() != index) {
                    token = create(index);
                    latest = token;
                }
                return token;
            }

            @Override
            public int size() {
                return table.size();
            }
        };
    }

    /** Goes to a token, and from the limit on shows nothing but semicolons. */
    void restart(int first, int newLimit) {
        seek(first);
        limit = newLimit;
        latest = null;
    }

    /** Xtext takes this for the text of the root node. */
    @Override
    public String toString() {
        return table.source();
    }

    @Override
    protected int skipOffTokenChannels(int index) {
        return table.next(index - 1);
    }

    private Token create(int index) {
        CommonToken token = new CommonToken(index < limit ? table.type(index) : TokenTypes.of(";"), table.text(index));
        token.setTokenIndex(index);
        token.setStartIndex(table.start(index));
        token.setStopIndex(table.end(index) - 1);
        token.setChannel(table.isHidden(index) ? Token.HIDDEN_CHANNEL : Token.DEFAULT_CHANNEL);
        return token;
    }
}
