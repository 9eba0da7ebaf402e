package org.momip.language.internal.syntax;

import java.util.HashMap;
import java.util.Map;
import org.momip.language.internal.parser.antlr.internal.InternalMomipParser;

/** The numbers by which the generated parser knows its tokens. */
final class TokenTypes {
    static final int END = -1;
    static final int NAME = InternalMomipParser.RULE_ID;
    static final int NUMBER = InternalMomipParser.RULE_NUMBER;
    static final int STRING = InternalMomipParser.RULE_STRING;
    static final int SPACE = InternalMomipParser.RULE_WS;
    static final int LINE_COMMENT = InternalMomipParser.RULE_SL_COMMENT;
    static final int BLOCK_COMMENT = InternalMomipParser.RULE_ML_COMMENT;

    /** Text that no rule of the grammar takes. */
    static final int OTHER = InternalMomipParser.RULE_OTHER;

    /** The grammar's name for the semicolon within {@code << >>}, which ends no statement. */
    static final String INNER_SEMICOLON = "<<;";

    private static final Map<String, Integer> KEYWORDS = new HashMap<>();

    private static final String[] SPELLINGS = new String[InternalMomipParser.tokenNames.length];

    static {
        for (int type = 0; type < SPELLINGS.length; type++) {
            String name = InternalMomipParser.tokenNames[type];
            SPELLINGS[type] = name.startsWith("'") ? name.substring(1, name.length() - 1) : "";
            if (!SPELLINGS[type].isEmpty()) {
                KEYWORDS.put(SPELLINGS[type], type);
            }
        }
        SPELLINGS[of(INNER_SEMICOLON)] = ";";
    }

    private TokenTypes() {}

    /** The type of a keyword or operator; {@link #OTHER} if the grammar has none that is spelt so. */
    static int of(String keyword) {
        return KEYWORDS.getOrDefault(keyword, OTHER);
    }

    /** The spelling of a keyword or operator; empty for other types. */
    static String keyword(int type) {
        return type < 0 ? "" : SPELLINGS[type];
    }

    /** 1 for an opening bracket of any kind, and -1 for a closing one. */
    static int bracketChange(String keyword) {
        return switch (keyword) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }

    static Map<Integer, String> names() {
        Map<Integer, String> names = new HashMap<>();
        for (int type = 0; type < InternalMomipParser.tokenNames.length; type++) {
            names.put(type, InternalMomipParser.tokenNames[type]);
        }
        return names;
    }
}
