package org.momip.language.internal.syntax;

/** A part of a file that the grammar has no rule for, and that loading must know of. Offsets are the file's own. */
public sealed interface Directive {
    int offset();

    record Data(int offset, DataTokens tokens) implements Directive {}

    /** "data file;" and "model file;" set the mode in which the file is read, and "include file" keeps it. */
    record Inclusion(int offset, int length, String file, boolean startsWithData) implements Directive {}

    /** A statement that cannot change the problem. The notice calls it by the given words. */
    record Skipped(int offset, int length, String words) implements Directive {}

    /** Ends the statement of the problem. */
    record Solve(int offset) implements Directive {}

    record Reset(int offset, int length) implements Directive {}

    /** A 'let' that is not carried out, which is harmless only if it sets a start value or a skipped name. */
    record IgnoredAssignment(int offset, int length, String name) implements Directive {}

    /** The 'let' at this offset sets an objective's weight. The parser does not see its suffix. */
    record Weight(int offset) implements Directive {}

    /** A set or a parameter after 'solve', which can serve only to report. */
    record SkippedName(int offset, String name) implements Directive {}
}
