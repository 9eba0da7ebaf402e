package org.momip.language.internal.script;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.momip.language.internal.syntax.DataTokens;
import org.momip.language.internal.syntax.Directive;
import org.momip.language.internal.syntax.SyntaxErrors;
import org.momip.model.Statement;

/**
 * All statements of a load, in the order in which they are read, with offsets among all files.
 *
 * @param skippedNames the sets and parameters that are declared after 'solve', and so are not among the statements
 * @param ignoredAssignments each 'let' that is not carried out
 * @param resumptions for the start of each file and each inclusion, the position of the statement that is read next
 * @param texts of the model and the files that it includes, by the offset at which each starts
 * @param weights the offset of each 'let' that sets an objective's weight
 */
public record Script(
        List<Statement> statements,
        List<Data> data,
        Set<String> skippedNames,
        List<Directive.IgnoredAssignment> ignoredAssignments,
        Set<Integer> weights,
        TreeMap<Integer, Integer> resumptions,
        TreeMap<Integer, String> texts,
        SyntaxErrors errors) {
    /** The offset at which the file that has this offset starts. */
    public int baseOf(int offset) {
        return Objects.requireNonNull(texts.floorKey(offset));
    }

    /** A stretch of one file with statements. */
    public String text(int start, int end) {
        return Objects.requireNonNull(texts.get(baseOf(start))).substring(start - baseOf(start), end - baseOf(start));
    }

    /** A data statement, which is read before the statement at the position. */
    public record Data(int position, DataTokens tokens) {}
}
