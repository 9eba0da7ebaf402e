package org.momip.language.internal.expansion;

import java.util.List;
import java.util.function.Consumer;

/** Gives up a formula whose fault has been reported. It is caught in this package, and has no stack trace. */
final class AbandonedFormula extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AbandonedFormula() {
        super(null, null, false, false);
    }

    /** Goes on after a part fails, so that the faults of the other parts show too, and fails at the end. */
    static <T> void afterAll(List<T> parts, Consumer<T> action) {
        boolean failed = false;
        for (T part : parts) {
            try {
                action.accept(part);
            } catch (AbandonedFormula e) {
                failed = true;
            }
        }
        if (failed) {
            throw new AbandonedFormula();
        }
    }
}
