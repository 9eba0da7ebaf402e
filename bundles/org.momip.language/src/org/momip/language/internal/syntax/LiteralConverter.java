package org.momip.language.internal.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;
import org.momip.core.internal.text.Decimals;
import org.momip.language.internal.text.Numerals;
import org.momip.language.internal.text.Quoting;

/** Between the text of a token and its value.  The scanner has checked the text, so reading cannot fail. */
@NonNullByDefault({})
public final class LiteralConverter implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, INode node) {
        if (rule.endsWith("NUMBER")) {
            return Numerals.parse(text);
        }
        return rule.endsWith("STRING") ? unquote(text) : text;
    }

    /** The string that a literal stands for. A word without quotes, as in data, stands for itself. */
    static String unquote(String text) {
        if (!text.startsWith("'") && !text.startsWith("\"")) {
            return text;
        }
        String quote = text.substring(0, 1);
        String inner = text.substring(1, text.length() - 1).replace(quote + quote, quote);
        return inner.indexOf('\\') < 0 ? inner : inner.replaceAll("\\\\(\r\n|\r|\n)", "");
    }

    @Override
    public String toString(Object value, String rule) {
        if (value instanceof Double number) {
            return Decimals.text(number);
        }
        if (rule.endsWith("ID") && !Lexeme.isName(value.toString())) {
            throw new ValueConverterException(Quoting.quote(value.toString()) + " is not a name", null, null);
        }
        return rule.endsWith("STRING") ? quote(value.toString()) : value.toString();
    }

    /** The literal that stands for a string. */
    public static String quote(String value) {
        return "'" + value.replace("'", "''") + "'";
    }
}
