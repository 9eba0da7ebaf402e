package org.momip.language.internal.syntax;

import java.util.Optional;
import org.momip.model.Check;
import org.momip.model.Statement;

/**
 * What one statement has beyond its model: all of a skipped command, or what follows a syntax error.
 *
 * @param formulas a stand-in for the statement, which holds each formula within the indexings that govern it
 * @param broken the model of the statement up to its error; empty for a skipped command
 * @param exact whether every formula was read to its end, so that the scope of each index is known
 */
public record UnreadText(Check formulas, Optional<Statement> broken, boolean exact) {}
