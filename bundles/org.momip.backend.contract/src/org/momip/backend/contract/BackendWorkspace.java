package org.momip.backend.contract;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.backend.Offer;

/**
 * Puts the same questions to either offer. Every call fails if the answer is malformed or an argument was changed.
 */
interface BackendWorkspace extends AutoCloseable {
    static BackendWorkspace open(Backend backend, Offer offer, SuiteModel model, BooleanSupplier stopped) {
        return switch (offer) {
            case RELAXED -> new RelaxedWorkspace(model, backend.relax(model.problem(), stopped));
            case EXACT -> new ExactWorkspace(model, backend.exact(model.problem(), stopped));
        };
    }

    /** Makes this the box of later questions, and returns a copy that the backend may have narrowed. */
    Box load(Box box);

    /** One claim for each objective, in their order. */
    List<BoundClaim> minimizeEach();

    BoundClaim reach(double[] target);

    @Override
    void close();
}
