package org.momip.exchange.internal.text;

import java.util.List;
import org.momip.language.DiagnosticCode;

/** The fields of a line that has at least one. */
public record FieldLine(List<Field> fields) {
    public Field get(int index) {
        return fields.get(index);
    }

    public int size() {
        return fields.size();
    }

    public LinePlace place() {
        return get(0).place();
    }

    /** This line, if it has one of these numbers of fields. */
    public FieldLine expect(String content, int... sizes) {
        for (int size : sizes) {
            if (size == size()) {
                return this;
            }
        }
        throw place().refuse(
                        DiagnosticCode.SYNTAX,
                        "expected " + content + ", but found a line of " + size()
                                + (size() == 1 ? " field" : " fields"));
    }
}
