package org.momip.solver.internal.method.backend;

import java.util.Objects;
import java.util.function.Supplier;
import org.momip.core.backend.Backend;

/** A backend threw, or gave an answer that its contract forbids. The message names it. */
public final class BackendFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BackendFailure(Backend backend, String fault) {
        super("the backend '" + backend.id() + "' " + fault);
    }

    /** Calls into a backend, and blames it for whatever is thrown, apart from a lack of memory. */
    static <T> T guard(Backend backend, Supplier<T> call) {
        try {
            return Objects.requireNonNull(call.get(), "it answered null");
        } catch (BackendFailure | OutOfMemoryError known) {
            throw known;
        } catch (RuntimeException | Error thrown) {
            BackendFailure failure = new BackendFailure(backend, "failed: " + thrown);
            failure.initCause(thrown);
            throw failure;
        }
    }
}
