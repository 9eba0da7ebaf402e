package org.momip.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.momip.core.Limit;
import org.momip.core.Problem;
import org.momip.core.ResultSource;
import org.momip.language.SourceMap;
import org.momip.solver.Conflict.Member;
import org.momip.solver.internal.text.ConflictText;

/**
 * A problem and where it came from. The file of another tool has no source map.
 *
 * @param otherFiles the data files, tables and included files that were read
 */
record ReadModel(
        Path file,
        Problem problem,
        Optional<SourceMap> sourceMap,
        List<Path> otherFiles,
        Supplier<ResultSource> source) {
    /** @throws BadInputException if a limit names nothing of the model */
    ReadModel within(List<Limit> limits) {
        try {
            return new ReadModel(file, problem.within(limits), sourceMap, otherFiles, source);
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException("--within: " + unknown.getMessage());
        }
    }

    /** As {@code file:line:column}, or the file alone. */
    String place(Member member) {
        return sourceMap
                .flatMap(map -> ConflictText.declaration(member, map.variables(), map.objectives(), map.constraints()))
                .map(Object::toString)
                .orElse(file.toString());
    }
}
