package org.momip.language.internal.expansion;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.language.internal.data.GivenValues;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.validation.CheckState;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;
import org.momip.model.Attribute;
import org.momip.model.AttributeKind;
import org.momip.model.Command;
import org.momip.model.Declaration;
import org.momip.model.SourceElement;
import org.momip.model.VariableDeclaration;

/**
 * Computes the variables' start values: from the declaration, then from data, and then from each table and command in
 * turn. They are only guesses, so one that fails is left out with a notice. This runs last, since a fault that it keeps
 * quiet would not be reported again.
 */
final class StartValues {
    private final ExpansionContext context;
    private final ConstantEvaluator constants;
    private final ValueStore<Expression> variables;
    private final ExternalValues external;
    private final TableReader tables;

    StartValues(
            ExpansionContext context,
            ConstantEvaluator constants,
            ValueStore<Expression> variables,
            ExternalValues external,
            TableReader tables) {
        this.context = context;
        this.constants = constants;
        this.variables = variables;
        this.external = external;
        this.tables = tables;
    }

    void addTo(Problem.Builder builder, List<Declaration> declarations) {
        CheckState state = context.checkState();
        for (Declaration declaration : declarations) {
            if (declaration instanceof VariableDeclaration variable
                    && !Attributes.has(variable, AttributeKind.DEFINITION)
                    && !state.faults().hasErrors()) {
                addTo(builder, variable);
            }
        }
    }

    private void addTo(Problem.Builder builder, VariableDeclaration variable) {
        Map<Key, Expression> items = variables.items(variable);
        BiConsumer<Key, Member> setter = (key, value) -> {
            Expression reference = items.get(key);
            if (reference != null && value.isNumber() && Double.isFinite(value.number())) {
                builder.startValue(reference, value.number());
            }
        };
        List<SourceElement> sources = context.checkState().startValues(variable);
        sources.stream()
                .filter(Attribute.class::isInstance)
                .forEach(source -> attempt(source, variable, items.keySet(), setter));
        GivenValues given = external.data().take(variable);
        given.fallback().ifPresent(fallback -> items.keySet().forEach(key -> setter.accept(key, fallback.value())));
        given.values().forEach(datum -> setter.accept(datum.key(), datum.value()));
        sources.stream()
                .filter(source -> !(source instanceof Attribute))
                .forEach(source -> attempt(source, variable, items.keySet(), setter));
    }

    private void attempt(
            SourceElement source, VariableDeclaration variable, Set<Key> keys, BiConsumer<Key, Member> setter) {
        context.budget().startDeclaration();
        context.unbindAll();
        try {
            context.checkState().faults().quietly(() -> compute(source, variable, keys, setter));
        } catch (AbandonedFormula | ExpansionBudget.Exhausted failed) {
            context.checkState().noteUnusedStartValue(source.getOffset(), source.getLength());
        }
    }

    private void compute(
            SourceElement source, VariableDeclaration variable, Set<Key> keys, BiConsumer<Key, Member> setter) {
        if (source instanceof Attribute attribute) {
            for (Key key : keys) {
                constants.indexings().bind(variable, key);
                setter.accept(key, constants.member(attribute.getValue()));
            }
        } else if (source instanceof Command command) {
            constants.indexings().forEach(command.getIndexing(), () -> {
                Key key = constants.subscripts(command.getTarget());
                Member value = constants.member(command.getValue());
                (key.size() == 0 ? keys : Set.of(key)).forEach(item -> setter.accept(item, value));
            });
        } else {
            GivenValues given = new GivenValues();
            tables.read(source, variable, given);
            given.values().forEach(datum -> setter.accept(datum.key(), datum.value()));
        }
    }
}
