package org.momip.exchange.internal.text;

import java.nio.file.Path;
import java.util.Map;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.language.SourcePlace;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Limits;

/** A position in a file. Lines and columns count from 1. */
public record LinePlace(String file, int line, int column) {
    /** Where a fault of the whole file is placed. */
    public static LinePlace startOf(Path path) {
        return new LinePlace(path.toString(), 1, 1);
    }

    /** The error, for the caller to throw. */
    public ImportRefusal refuse(DiagnosticCode code, String message) {
        return new ImportRefusal(diagnostic(code, message));
    }

    public ImportRefusal refuse(Fault fault) {
        return refuse(fault.code(), fault.message());
    }

    /** Refuses an amount above its limit. */
    public void enforceLimit(long amount, int limit, String what) {
        if (amount > limit) {
            throw refuse(
                    DiagnosticCode.SIZE_LIMIT,
                    "the file exceeds the limit of " + Limits.spell(limit) + " " + what + "; use a smaller model");
        }
    }

    /** The error for a part of a format that cannot be read. */
    public ImportRefusal unsupported(String what, String advice) {
        return refuse(DiagnosticCode.UNSUPPORTED, "MOMIP does not read " + what + "; " + advice);
    }

    /** The error for parts of a file that contradict each other. */
    public ImportRefusal inconsistent(String what) {
        return refuse(DiagnosticCode.INCONSISTENT_FILE, what + "; mend the file, or export it again");
    }

    /** The error for a file that lacks its end. */
    public ImportRefusal truncated(String what) {
        return refuse(DiagnosticCode.TRUNCATED_FILE, what + "; it may have been cut off, so copy or export it again");
    }

    String diagnostic(DiagnosticCode code, String message) {
        return new Diagnostic(new SourcePlace(file, line, column, 0, 0), code, message, Map.of()).format();
    }
}
