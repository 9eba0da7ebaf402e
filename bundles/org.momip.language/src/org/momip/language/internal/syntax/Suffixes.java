package org.momip.language.internal.syntax;

import java.util.Optional;
import java.util.Set;
import org.momip.language.internal.text.Fault;

/** The suffixes of AMPL that matter here. All others are hints to some solver. */
public final class Suffixes {
    /** Its sign, if it is negative, reverses an objective. */
    public static final String WEIGHT = "objweight";

    /** Through these, AMPL drops, fixes or relaxes an item, or solvers form special ordered sets. */
    private static final Set<String> BINDING = Set.of("astatus", "relax", "sos", "sosno", "sosref", "ref", "val");

    private Suffixes() {}

    /** The message for a suffix that cannot be left out. */
    static Optional<String> refusal(String suffix) {
        return BINDING.contains(suffix)
                ? Optional.of(Fault.unsupported(
                        "the suffix '" + suffix + "', which changes the problem", "state it with constraints"))
                : Optional.empty();
    }
}
