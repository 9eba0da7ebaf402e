package org.momip.ui.results.internal.request;

import java.nio.file.Path;
import java.util.List;
import org.momip.core.Limit;
import org.momip.core.ResultSource;

/**
 * The view's request to solve a part of a run's front anew. It travels as the data of the event of a command, whose
 * handler belongs to launching, since this bundle knows no solver.
 *
 * @param start a file with the run's result
 */
public record Refinement(ResultSource source, List<Limit> limits, Path start) {
    public static final String COMMAND = "org.momip.ui.launch.refine";
}
