package org.momip.language.internal.validation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.momip.language.internal.script.Script;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.text.Rewrite;
import org.momip.language.internal.text.SourceText;
import org.momip.model.Declaration;

/**
 * The objectives that a scalarization stands for: the terms of a weighted sum, or the side of a constraint whose limit
 * is swept.
 *
 * @param declaration the sum or the constraint, which they can replace
 * @param objectives each a statement without its semicolon
 */
record Criteria(Declaration declaration, List<String> objectives) {
    private static final int MOST_NAMED = 4;

    /** For a message. */
    String quoted() {
        return objectives.stream()
                        .limit(MOST_NAMED)
                        .map(objective -> Quoting.quote(objective.replaceAll("\\s+", " ") + ";"))
                        .collect(Collectors.joining(" and "))
                + (objectives.size() > MOST_NAMED ? " and more" : "");
    }

    /** The declaration's own semicolon ends the last objective. */
    Rewrite rewrite(Script script) {
        String lineEnd =
                SourceText.lineEnd(Objects.requireNonNull(script.texts().get(script.baseOf(declaration.getOffset()))));
        return new Rewrite(declaration.getOffset(), declaration.getLength(), String.join(";" + lineEnd, objectives));
    }
}
