package org.momip.language.internal.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.model.SourceElement;

/** A diagnostic that does not know its file and line yet. */
public record Fault(int offset, int length, DiagnosticCode code, String message, Map<String, String> data) {
    public static Fault at(int offset, int length, DiagnosticCode code, String message) {
        return new Fault(offset, length, code, message, Map.of());
    }

    public static Fault at(SourceElement element, DiagnosticCode code, String message) {
        return at(element.getOffset(), element.getLength(), code, message);
    }

    public static Fault ofFile(DiagnosticCode code, String message) {
        return at(0, 0, code, message);
    }

    /** The message for a part of AMPL that the language lacks. */
    public static String unsupported(String construct, String advice) {
        return "MOMIP does not support " + construct + "; " + advice;
    }

    public Fault movedBy(int distance) {
        return new Fault(offset + distance, length, code, message, data);
    }

    public Fault with(String key, String value) {
        Map<String, String> more = new HashMap<>(data);
        more.put(key, value);
        return new Fault(offset, length, code, message, more);
    }

    /** Ends the message with "did you mean" if there is a suggestion for the marked text, and else with the advice. */
    public Fault suggesting(Optional<String> suggestion, String advice) {
        String ending = suggestion.map(name -> "did you mean '" + name + "'?").orElse(advice);
        Fault longer = new Fault(offset, length, code, message + "; " + ending, data);
        return suggestion.isPresent() ? longer.with(Diagnostic.REPLACEMENT, suggestion.get()) : longer;
    }
}
