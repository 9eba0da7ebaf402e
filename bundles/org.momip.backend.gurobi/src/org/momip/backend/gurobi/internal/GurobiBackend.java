package org.momip.backend.gurobi.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Problem;
import org.momip.core.backend.Backend;
import org.momip.core.backend.ExactSolver;
import org.momip.core.backend.Offer;
import org.momip.core.internal.graph.GraphBuilder;
import org.osgi.service.component.annotations.Component;

/** Global solves by the user's own Gurobi. Nothing of it is loaded until it is asked whether it is available. */
@Component(service = Backend.class, property = "id=gurobi")
public final class GurobiBackend implements Backend {
    /** A failure is kept this long: a dialog asks at every change, yet a new licence should need no restart. */
    private static final long RETRY_SECONDS = 30;

    private record Probe(Path jar, Optional<String> failure, long nanoseconds) {
        boolean holdsFor(Path wanted) {
            return jar.equals(wanted)
                    && (failure.isEmpty() || System.nanoTime() - nanoseconds < TimeUnit.SECONDS.toNanos(RETRY_SECONDS));
        }
    }

    private @Nullable Probe last;

    @Override
    public String id() {
        return "gurobi";
    }

    @Override
    public String description() {
        return "global solves by your own installation of Gurobi 12 or later";
    }

    @Override
    public synchronized Optional<String> unavailableReason() {
        try {
            Path jar = jar();
            Probe probe = last;
            if (probe == null || !probe.holdsFor(jar)) {
                probe = new Probe(jar, GurobiInstallation.probe(jar), System.nanoTime());
                last = probe;
            }
            return probe.failure();
        } catch (GurobiException missing) {
            return Optional.of(missing.getMessage());
        }
    }

    @Override
    public boolean rigorous() {
        return false;
    }

    @Override
    public Optional<String> objection(Problem problem) {
        return GurobiTranslation.objection(GraphBuilder.buildPlain(problem));
    }

    @Override
    public Set<Offer> offers() {
        return Set.of(Offer.EXACT);
    }

    @Override
    public ExactSolver exact(Problem problem, BooleanSupplier stopped) {
        return new GurobiSolver(GurobiInstallation.load(jar()), problem, stopped);
    }

    private static Path jar() {
        return GurobiInstallation.locate(
                System.getProperty(GurobiInstallation.PROPERTY), System.getenv(GurobiInstallation.VARIABLE));
    }
}
