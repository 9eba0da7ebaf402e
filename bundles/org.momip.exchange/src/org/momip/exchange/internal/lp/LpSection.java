package org.momip.exchange.internal.lp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The sections that may follow the objectives, with the spellings of their headings. */
enum LpSection {
    CONSTRAINTS("subject to", "such that", "st", "s.t.", "st."),
    BOUNDS("bounds", "bound"),
    // Before GENERALS, whose heading is the start of this one.
    GENERAL_CONSTRAINTS("general constraints", "general constraint", "gencons", "g.c."),
    GENERALS("generals", "general", "gen"),
    INTEGERS("integers", "integer", "int"),
    BINARIES("binaries", "binary", "bin"),
    SEMICONTINUOUS("semi - continuous", "semis", "semi"),
    SOS("sos"),
    LAZY("lazy constraints"),
    CUTS("user cuts"),
    PIECEWISE("pwlobj", "pwl"),
    SCENARIO("scenario"),
    END("end");

    private final List<List<String>> headings;

    /** A heading as it stands in the file. */
    record Heading(LpSection section, int tokens) {}

    LpSection(String... headings) {
        this.headings = Arrays.stream(headings)
                .map(heading -> List.of(heading.split(" ")))
                .toList();
    }

    /**
     * The heading that the next tokens are. These words are also legal names, so a heading opens its line and is
     * followed by no colon or relation, and an indented word that names a variable is that variable.
     */
    static Optional<Heading> ahead(LpTokens tokens, Predicate<String> isVariable) {
        LpTokens.Token first = tokens.peek();
        if (first.kind() != LpTokens.Kind.NAME
                || !first.opensLine()
                || first.place().column() > 1 && isVariable.test(first.text())) {
            return Optional.empty();
        }
        for (LpSection section : values()) {
            for (List<String> words : section.headings) {
                if (first.is(words.get(0))
                        && IntStream.range(1, words.size())
                                .allMatch(word -> tokens.peek(word).is(words.get(word))
                                        && !tokens.peek(word).opensLine())) {
                    LpTokens.Token after = tokens.peek(words.size());
                    boolean goesOn = after.is(":")
                            || after.kind() == LpTokens.Kind.RELATION
                            || after.is("free")
                            || after.kind() == LpTokens.Kind.SYMBOL
                                    && first.place().column() > 1;
                    return after.opensLine() || !goesOn
                            ? Optional.of(new Heading(section, words.size()))
                            : Optional.empty();
                }
            }
        }
        return Optional.empty();
    }
}
