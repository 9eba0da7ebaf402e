package org.momip.language.internal.text;

import org.momip.language.DiagnosticCode;

/** A file that gives no text. */
public final class UnreadableFileException extends Exception {
    private static final long serialVersionUID = 1L;

    private final DiagnosticCode code;

    public UnreadableFileException(DiagnosticCode code, String message) {
        super(message);
        this.code = code;
    }

    public UnreadableFileException(String message) {
        this(DiagnosticCode.UNREADABLE_FILE, message);
    }

    /** The fault at the start of the file itself. */
    public Fault fault() {
        return Fault.ofFile(code, getMessage());
    }

    /** The fault at the text that names the file. */
    public Fault faultAt(int offset, int length, String name) {
        return Fault.at(offset, length, code, "cannot read " + Quoting.quote(name) + ": " + getMessage());
    }
}
