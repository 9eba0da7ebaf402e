package org.momip.backend.builtin.internal.polyhedral;

import java.util.function.BooleanSupplier;
import org.momip.backend.builtin.internal.BuiltinBackend;
import org.momip.backend.builtin.internal.lp.LinearSolvers;
import org.momip.core.Problem;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Relaxation;
import org.osgi.service.component.annotations.Component;

/** The default backend. */
@Component(service = Backend.class, property = "id=polyhedral")
public final class PolyhedralBackend extends BuiltinBackend {
    @Override
    public String id() {
        return "polyhedral";
    }

    @Override
    public String description() {
        return "McCormick inequalities, tangents and secants over the expression graph";
    }

    @Override
    public Relaxation relax(Problem problem, BooleanSupplier stopped) {
        return new PolyhedralRelaxation(problem, columns -> LinearSolvers.standard(problem, columns, stopped), stopped);
    }
}
