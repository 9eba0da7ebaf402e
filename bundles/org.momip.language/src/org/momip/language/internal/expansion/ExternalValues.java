package org.momip.language.internal.expansion;

import java.util.List;
import java.util.Map;
import org.momip.language.internal.data.GivenData;
import org.momip.language.internal.syntax.SyntaxErrors;
import org.momip.language.internal.validation.ValueChange;
import org.momip.language.internal.value.Member;
import org.momip.model.Command;
import org.momip.model.Declaration;

/**
 * The values that come from outside the declarations.
 *
 * @param overrides from {@code --param}, which win over all others
 */
public record ExternalValues(
        GivenData data,
        Map<Declaration, List<ValueChange>> changes,
        Map<Declaration, Member> overrides,
        SyntaxErrors errors) {
    /** The position of the last data or table for the declaration; 0 if it has none. */
    int lastDataPosition(Declaration declaration) {
        return Math.max(
                data.positions().getOrDefault(declaration, 0),
                changesOf(declaration).stream()
                        .filter(change -> !(change.cause() instanceof Command))
                        .mapToInt(ValueChange::position)
                        .max()
                        .orElse(0));
    }

    List<ValueChange> changesOf(Declaration declaration) {
        return changes.getOrDefault(declaration, List.of());
    }
}
