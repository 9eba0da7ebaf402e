package org.momip.language.internal.resource;

import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Quoting;

/** A model that was changed through EMF into one that no text stands for. */
public final class UnwritableModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnwritableModelException(String what, String reason) {
        super(Quoting.oneLine(what + " cannot be written as text: " + reason));
    }

    public Fault fault() {
        return Fault.ofFile(DiagnosticCode.SYNTAX, getMessage());
    }
}
