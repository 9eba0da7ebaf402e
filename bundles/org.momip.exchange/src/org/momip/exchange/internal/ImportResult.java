package org.momip.exchange.internal;

import java.util.List;
import java.util.Optional;
import org.momip.core.Problem;

/**
 * What reading a file gave.
 *
 * @param diagnostics each as {@code file:line:column: error: message [code]}, or likewise a warning
 * @param problem absent if a diagnostic is an error
 */
public record ImportResult(List<String> diagnostics, Optional<Problem> problem) {
    public ImportResult {
        diagnostics = List.copyOf(diagnostics);
    }
}
