package org.momip.exchange.internal.text;

/** Ends the reading of a file. These formats count lines, so nothing after a fault can be trusted. */
public final class ImportRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String diagnostic;

    ImportRefusal(String diagnostic) {
        super(diagnostic);
        this.diagnostic = diagnostic;
    }

    public String diagnostic() {
        return diagnostic;
    }
}
