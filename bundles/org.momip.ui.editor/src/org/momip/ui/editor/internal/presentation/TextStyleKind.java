package org.momip.ui.editor.internal.presentation;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.momip.language.ide.internal.Highlight;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.Token;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.language.ide.internal.services.ModelText;

/** How a character is drawn. Its code fits a byte, and that of plain text is zero. */
enum TextStyleKind {
    PLAIN("", SWT.NORMAL),
    KEYWORD("keyword", SWT.BOLD),
    COMMENT("comment", SWT.NORMAL),
    NUMBER("number", SWT.NORMAL),
    STRING("string", SWT.NORMAL),
    /** A name whose meaning is not known. The styles after it are those of known names. */
    NAME("", SWT.NORMAL),
    SET("set", SWT.NORMAL),
    PARAMETER("parameter", SWT.NORMAL),
    VARIABLE("variable", SWT.NORMAL),
    DEFINED_VARIABLE("variable", SWT.ITALIC),
    OBJECTIVE("objective", SWT.BOLD),
    CONSTRAINT("constraint", SWT.BOLD),
    INDEX("index", SWT.ITALIC),
    FUNCTION("function", SWT.NORMAL);

    static final String COLOUR_PREFIX = "org.momip.ui.editor.";

    private static final List<TextStyleKind> ALL = List.of(values());

    private final String colour;
    private final int font;

    TextStyleKind(String colour, int font) {
        this.colour = colour;
        this.font = font;
    }

    static TextStyleKind of(byte code) {
        return ALL.get(code);
    }

    /** Returns the code of each character. */
    static byte[] lexical(ModelText source) {
        byte[] codes = new byte[source.text().length()];
        for (Token token : source.tokens()) {
            TextStyleKind style =
                    switch (token.type()) {
                        case KEYWORD -> KEYWORD;
                        case NAME -> NAME;
                        case NUMBER -> NUMBER;
                        case STRING -> STRING;
                        case COMMENT -> COMMENT;
                        case OPERATOR, OTHER -> PLAIN;
                    };
            style.fill(codes, token.span());
        }
        return codes;
    }

    static byte[] semantic(ModelAnalysis analysis) {
        byte[] codes = lexical(analysis.source());
        for (Highlight highlight : analysis.highlights()) {
            TextStyleKind style =
                    switch (highlight.kind()) {
                        case SET -> SET;
                        case PARAMETER -> PARAMETER;
                        case VARIABLE -> VARIABLE;
                        case DEFINED_VARIABLE -> DEFINED_VARIABLE;
                        case OBJECTIVE -> OBJECTIVE;
                        case CONSTRAINT -> CONSTRAINT;
                        case INDEX -> INDEX;
                        case FUNCTION -> FUNCTION;
                        default -> NAME;
                    };
            style.fill(codes, highlight.span());
        }
        return codes;
    }

    /** Lets names keep their earlier colours until the analysis has come, so that typing does not flicker. */
    static void keepMeanings(byte[] earlier, byte[] codes) {
        int name = NAME.ordinal();
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] == name && earlier[i] > name) {
                codes[i] = earlier[i];
            }
        }
    }

    boolean isPlain() {
        return colour.isEmpty();
    }

    StyleRange range(int offset, int length) {
        return new StyleRange(
                offset, length, JFaceResources.getColorRegistry().get(COLOUR_PREFIX + colour), null, font);
    }

    private void fill(byte[] codes, Span span) {
        Arrays.fill(codes, span.offset(), span.end(), (byte) ordinal());
    }
}
