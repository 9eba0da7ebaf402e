package org.momip.language.ide.internal.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.momip.language.ide.internal.Highlight;
import org.momip.language.ide.internal.NameKind;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.Token;
import org.momip.language.ide.internal.services.ModelAnalysis;

/** Encodes tokens and highlights as semantic tokens, so that a client needs no grammar of its own. */
final class SemanticColours {
    private static final List<String> TYPES = List.of(
            "keyword",
            "number",
            "string",
            "comment",
            "operator",
            "enum",
            "variable",
            "macro",
            "class",
            "property",
            "parameter",
            "function");
    private static final int DECLARATION = 1;
    private static final int READ_ONLY = 2;

    private final LinePositions lines;
    private final List<Integer> data = new ArrayList<>();
    private Position previous = new Position(0, 0);

    private SemanticColours(LinePositions lines) {
        this.lines = lines;
    }

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, List.of("declaration", "readonly"));
    }

    static SemanticTokens of(ModelAnalysis analysis, LinePositions lines) {
        Map<Span, Highlight> names = new HashMap<>();
        analysis.highlights().forEach(highlight -> names.put(highlight.span(), highlight));
        SemanticColours colours = new SemanticColours(lines);
        for (Token token : analysis.source().tokens()) {
            Highlight name = names.get(token.span());
            if (name != null) {
                int modifiers =
                        (name.declaration() ? DECLARATION : 0) | (name.kind() == NameKind.PARAMETER ? READ_ONLY : 0);
                colours.add(token.span(), type(name.kind()), modifiers);
            } else if (token.type() != Token.Type.NAME && token.type() != Token.Type.OTHER) {
                colours.add(token.span(), token.type().name().toLowerCase(Locale.ROOT), 0);
            }
        }
        return new SemanticTokens(colours.data);
    }

    /** Themes know only the protocol's standard types, so each kind gets the nearest. */
    private static String type(NameKind kind) {
        return switch (kind) {
            case SET -> "enum";
            case PARAMETER, VARIABLE -> "variable";
            case DEFINED_VARIABLE -> "macro";
            case OBJECTIVE -> "class";
            case CONSTRAINT -> "property";
            case INDEX -> "parameter";
            case FUNCTION -> "function";
            case TABLE, KEYWORD, TEMPLATE -> "keyword";
        };
    }

    /** Few clients take a token of several lines. */
    private void add(Span span, String type, int modifiers) {
        int lastLine = lines.position(span.end()).getLine();
        for (int line = lines.position(span.offset()).getLine(); line <= lastLine; line++) {
            int start = Math.max(span.offset(), lines.start(line));
            int length = Math.min(span.end(), lines.end(line)) - start;
            if (length > 0) {
                int column = start - lines.start(line);
                int shift = line == previous.getLine() ? column - previous.getCharacter() : column;
                data.addAll(List.of(line - previous.getLine(), shift, length, TYPES.indexOf(type), modifiers));
                previous = new Position(line, column);
            }
        }
    }
}
