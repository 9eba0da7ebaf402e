package org.momip.language.internal.text;

import java.util.Locale;
import org.momip.language.DiagnosticCode;

/** Sizes beyond which a model is refused. They lie far beyond what a global solver can handle. */
public final class Limits {
    public static final int FILE_BYTES = 20_000_000;

    /** All parts of an .xlsx file together. */
    public static final int UNPACKED_BYTES = 100_000_000;

    /** In the model, its data files and its tables together. */
    public static final int CHARACTERS = 40_000_000;

    /** Data files, included files and tables. */
    public static final int FILES = 200;

    /** Names, numbers and operators in one file, or the cells of one table. */
    public static final int TOKENS = 3_000_000;

    /** Parsing, checking and expanding recurse once a level, and must fit a thread's default stack. */
    public static final int NESTING = 200;

    /** Sets in one indexing. */
    public static final int DIMENSIONS = 20;

    /** The characters of a string that is made with '&', which could otherwise double in each step. */
    public static final int JOINED_STRING = 1000;

    public static final int SET_MEMBERS = 1_000_000;

    /** Variables, objectives, constraints, parameter values and listed set members together. */
    public static final int ITEMS = 500_000;

    /** Operands in the expanded expressions. */
    public static final int TERMS = 2_000_000;

    /** Members visited and expressions evaluated. Bounds work that leaves nothing behind, as under a filter. */
    public static final int STEPS = 20_000_000;

    /** Errors reported for one file, and warnings too. A file that is no model at all has a fault on every line. */
    public static final int DIAGNOSTICS = 1000;

    private Limits() {}

    /** The fault of a model that stays below these limits, but does not fit the heap. */
    public static Fault heapExceeded() {
        return Fault.ofFile(
                DiagnosticCode.SIZE_LIMIT,
                "the model exceeds the size limit that Java's heap sets; use a smaller one, or raise -Xmx");
    }

    /** Writes a limit for a message. */
    public static String spell(int limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
