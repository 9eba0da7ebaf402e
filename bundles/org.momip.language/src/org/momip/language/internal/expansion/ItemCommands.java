package org.momip.language.internal.expansion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.momip.language.internal.validation.ValueChange;
import org.momip.language.internal.value.Key;
import org.momip.model.Command;
import org.momip.model.Declaration;
import org.momip.model.Reference;

/**
 * Which items of one declaration are fixed, dropped or weighted, after all its commands have been carried out in turn.
 */
final class ItemCommands {
    /**
     * A 'fix', a 'drop' or an objective's weight that holds.
     *
     * @param value 0 for a 'drop'
     */
    record Choice(Command command, double value) {}

    private final Map<Key, Optional<Choice>> single = new HashMap<>();
    private Optional<Choice> all = Optional.empty();

    ItemCommands(
            Declaration declaration, List<ValueChange> changes, ExpansionContext context, ConstantEvaluator constants) {
        if (changes.isEmpty()) {
            return;
        }
        MemberSet domain = constants.sets().domain(declaration);
        for (ValueChange change : changes) {
            Command command = (Command) change.cause();
            Reference target = command.getTarget();
            constants.indexings().forEach(command.getIndexing(), () -> {
                Optional<Choice> choice =
                        switch (command.getKind()) {
                            case FIX, LET ->
                                Optional.of(new Choice(
                                        command, TypedNumbers.listedValue(constants.real(command.getValue()))));
                            case DROP -> Optional.of(new Choice(command, 0));
                            default -> Optional.empty();
                        };
                Key key = constants.subscripts(target);
                if (key.size() == 0) {
                    single.clear();
                    all = choice;
                } else if (domain.contains(key)) {
                    context.budget().members(single.size());
                    single.put(key, choice);
                } else {
                    throw context.outOfRange(target, key);
                }
            });
        }
    }

    Optional<Choice> of(Key key) {
        return single.getOrDefault(key, all);
    }
}
