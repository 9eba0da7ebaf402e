package org.momip.language.internal.script;

import java.util.List;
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
 * @param weights the offset of each 'let' that sets an objective's weight
 */
public record Script(
        List<Statement> statements,
        List<Data> data,
        Set<String> skippedNames,
        List<Directive.IgnoredAssignment> ignoredAssignments,
        Set<Integer> weights,
        TreeMap<Integer, Integer> resumptions,
        SyntaxErrors errors) {
    /** A data statement, which is read before the statement at the position. */
    public record Data(int position, DataTokens tokens) {}
}
