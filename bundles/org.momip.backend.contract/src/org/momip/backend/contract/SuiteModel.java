package org.momip.backend.contract;

import java.util.Set;
import org.momip.core.MathFunction;
import org.momip.core.Problem;
import org.momip.core.backend.Backend;

/** A problem of the suite, with the functions that it calls. */
record SuiteModel(String name, Problem problem, Set<MathFunction> functions) {
    SuiteModel(String name, Problem.Builder builder, MathFunction... functions) {
        this(name, builder.build(), Set.of(functions));
    }

    boolean fits(Backend backend) {
        return backend.functions().containsAll(functions)
                && backend.objection(problem).isEmpty();
    }
}
