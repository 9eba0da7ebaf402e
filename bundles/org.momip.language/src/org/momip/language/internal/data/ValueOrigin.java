package org.momip.language.internal.data;

import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Fault;

/** Where a value was read. */
public interface ValueOrigin {
    int offset();

    Fault fault(DiagnosticCode code, String message);

    /** A stretch of a data statement. */
    record InText(int offset, int length) implements ValueOrigin {
        @Override
        public Fault fault(DiagnosticCode code, String message) {
            return Fault.at(offset, length, code, message);
        }
    }
}
