package org.momip.backend.builtin.internal.alphabb;

import java.util.function.BooleanSupplier;
import org.momip.backend.builtin.internal.BuiltinBackend;
import org.momip.backend.builtin.internal.lp.LinearSolvers;
import org.momip.core.Problem;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Relaxation;
import org.osgi.service.component.annotations.Component;

/** The relaxation that the paper on MOMIBB uses. */
@Component(service = Backend.class, property = "id=alphabb")
public final class AlphaBbBackend extends BuiltinBackend {
    @Override
    public String id() {
        return "alphabb";
    }

    @Override
    public String description() {
        return "alphaBB underestimators from interval Hessians, solved by tangent planes";
    }

    @Override
    public Relaxation relax(Problem problem, BooleanSupplier stopped) {
        return new AlphaBbRelaxation(
                problem, LinearSolvers.standard(problem, problem.variables().size(), stopped), stopped);
    }
}
