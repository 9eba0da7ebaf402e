package org.momip.language.internal.expansion;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.data.GivenValues;
import org.momip.language.internal.data.ValueOrigin;
import org.momip.language.internal.scoping.IndexPatterns;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.validation.ValueChange;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;
import org.momip.model.AttributeKind;
import org.momip.model.Check;
import org.momip.model.Command;
import org.momip.model.Declaration;
import org.momip.model.Formula;
import org.momip.model.ParameterDeclaration;
import org.momip.model.SetDeclaration;
import org.momip.model.ValueDeclaration;

/**
 * Gives sets and parameters their values: first from data and tables, then from the declaration, then from each 'let'
 * in turn. An item that is left without a value is a fault only where it is used.
 */
final class ValueAssigner {
    /** Up to this many items each get their own copy of a default, so that an editor can show them. */
    private static final int LISTED_DEFAULTS = 1000;

    private final ExpansionContext context;
    private final ConstantEvaluator constants;
    private final SetEvaluator sets;
    private final ValueChecks checks;
    private final ExternalValues external;
    private final TableReader tables;

    ValueAssigner(ExpansionContext context, ConstantEvaluator constants, ExternalValues external) {
        this.context = context;
        this.constants = constants;
        this.sets = constants.sets();
        this.checks = new ValueChecks(context, constants);
        this.external = external;
        this.tables = new TableReader(context, constants);
    }

    TableReader tables() {
        return tables;
    }

    void expand(SetDeclaration set) {
        if (leaveIfUnset(sets.declared(), set)) {
            return;
        }
        MemberSet domain = sets.domain(set);
        GivenValues given = given(set);
        sets.declared().fill(set, domain, items -> {
            Map<Key, ValueOrigin> places = new HashMap<>();
            Map<Key, List<GivenValues.Element>> elements = new HashMap<>();
            context.forAll(given.sets(), members -> {
                admit(set, domain, members.key(), members.place(), places);
                items.values().put(members.key(), listed(members));
                elements.put(members.key(), members.elements());
            });
            Attributes.value(set)
                    .ifPresent(formula -> complete(set, domain, items, () -> counted(sets.evaluate(formula))));
            assign(set, items, places, formula -> counted(sets.evaluate(formula)));
            if (set.getAttributes().stream().anyMatch(Attributes::namesSuperset)) {
                checkAll(
                        set,
                        items,
                        (key, members) -> checks.checkSet(set, key, members, elements.getOrDefault(key, List.of())));
            }
        });
    }

    private MemberSet listed(GivenValues.Members members) {
        Map<Key, ValueOrigin> places = new LinkedHashMap<>();
        context.forAll(members.elements(), element -> {
            context.budget().item();
            ValueOrigin first = places.putIfAbsent(element.key(), element.place());
            if (first != null) {
                throw context.fail(element.place()
                        .fault(
                                DiagnosticCode.DUPLICATE_DATA,
                                Quoting.abridge(element.key().toString()) + " is listed already, on "
                                        + context.line(
                                                first.offset(), element.place().offset()) + "; keep one"));
            }
        });
        return MemberSet.listed(new LinkedHashSet<>(places.keySet()));
    }

    private MemberSet counted(MemberSet set) {
        context.budget().items(set instanceof MemberSet.Listed ? set.size() : 0);
        return set;
    }

    void expand(ParameterDeclaration parameter) {
        Member override = external.overrides().get(parameter);
        if (override == null && leaveIfUnset(constants.parameters(), parameter)) {
            return;
        }
        MemberSet domain = sets.domain(parameter);
        constants.parameters().fill(parameter, domain, items -> {
            Map<Key, ValueOrigin> places = new HashMap<>();
            if (override == null) {
                fill(parameter, domain, items, places);
            } else {
                items.values().put(Key.NONE, override);
            }
            if (!parameter.getAttributes().stream().allMatch(Attributes::givesValue)) {
                checkAll(
                        parameter,
                        items,
                        (key, value) -> checks.checkParameter(parameter, key, value, places.get(key)));
            }
        });
    }

    private void fill(
            ParameterDeclaration parameter, MemberSet domain, ItemValues<Member> items, Map<Key, ValueOrigin> places) {
        GivenValues given = given(parameter);
        context.forAll(given.values(), datum -> {
            admit(parameter, domain, datum.key(), datum.keyPlace(), places);
            places.put(datum.key(), datum.place());
            items.values().put(datum.key(), datum.value());
        });
        boolean recursive = context.checkState().isRecursive(parameter);
        Function<Formula, Member> evaluate = Attributes.has(parameter, AttributeKind.SYMBOLIC)
                ? constants::member
                : formula -> Member.of(
                        recursive ? TypedNumbers.ofRecursion(constants.real(formula)) : constants.real(formula));
        Optional<Supplier<Member>> rest = given.fallback()
                .<Supplier<Member>>map(datum -> datum::value)
                .or(() -> Attributes.value(parameter).map(formula -> () -> evaluate.apply(formula)));
        if (rest.isPresent() && items.values().size() < domain.size()) {
            if (hasUniformDefault(parameter, domain)) {
                Member value = rest.get().get();
                checks.checkParameter(
                        parameter,
                        Key.NONE,
                        value,
                        given.fallback().isPresent() ? given.fallback().get().place() : null);
                items.setFallback(value);
            } else {
                complete(parameter, domain, items, rest.get());
            }
        }
        assign(parameter, items, places, evaluate);
    }

    /** Whether one value, checked once, can stand for all items that the data leave out. */
    private boolean hasUniformDefault(ParameterDeclaration parameter, MemberSet domain) {
        return domain.size() > LISTED_DEFAULTS
                && !context.checkState().isRecursive(parameter)
                && parameter.getAttributes().stream().noneMatch(IndexPatterns::usesOuterIndex);
    }

    private boolean leaveIfUnset(ValueStore<?> table, ValueDeclaration declaration) {
        if (external.data().has(declaration)
                || !external.changesOf(declaration).isEmpty()
                || Attributes.value(declaration).isPresent()) {
            return false;
        }
        // Text that could not be read may have had the value, and its fault has been reported.
        if (!external.errors().mayLackData()) {
            table.leaveUnset(declaration);
        }
        return true;
    }

    private GivenValues given(ValueDeclaration declaration) {
        GivenValues given = external.data().take(declaration);
        for (ValueChange change : external.changesOf(declaration)) {
            if (!(change.cause() instanceof Command)) {
                tables.read(change.cause(), declaration, given);
            }
        }
        return given;
    }

    private void admit(
            Declaration declaration, MemberSet domain, Key key, ValueOrigin place, Map<Key, ValueOrigin> places) {
        context.budget().item();
        ValueOrigin first = places.putIfAbsent(key, place);
        if (first != null) {
            throw context.fail(place.fault(
                    DiagnosticCode.DUPLICATE_DATA,
                    Quoting.abridge(key.name(declaration.getName())) + " is given already, on "
                            + context.line(first.offset(), place.offset()) + "; keep one"));
        }
        if (!domain.contains(key)) {
            throw context.fail(place.fault(
                    DiagnosticCode.SUBSCRIPT_RANGE,
                    Quoting.abridge(key.name(declaration.getName()))
                            + " does not exist; keep the subscripts within the sets that '" + declaration.getName()
                            + "' is declared over on " + context.line(declaration.getOffset(), place.offset())));
        }
    }

    private <T> void complete(Declaration declaration, MemberSet domain, ItemValues<T> items, Supplier<T> value) {
        context.budget().items(domain.size() - items.values().size());
        Function<Key, T> evaluate = key -> {
            constants.indexings().bind(declaration, key);
            return value.get();
        };
        if (context.checkState().isRecursive(declaration)) {
            items.complete(context, evaluate);
        } else {
            context.forAll(domain, key -> items.values().computeIfAbsent(key, evaluate));
        }
        context.unbindAll();
    }

    /** As in AMPL, one 'let' computes all its values before it assigns any. */
    private <T> void assign(
            Declaration declaration, ItemValues<T> items, Map<Key, ValueOrigin> places, Function<Formula, T> evaluate) {
        int lastData = external.lastDataPosition(declaration);
        for (ValueChange change : external.changesOf(declaration)) {
            if (change.cause() instanceof Command let) {
                boolean beforeData = lastData > let.getPosition();
                Map<Key, T> assigned = new LinkedHashMap<>();
                constants.indexings().forEach(let.getIndexing(), () -> {
                    context.budget().item();
                    Key key = constants.subscripts(let.getTarget());
                    if (!items.covers(key)) {
                        throw context.outOfRange(let.getTarget(), key);
                    }
                    if (beforeData && places.containsKey(key)) {
                        throw context.fail(
                                let.getTarget(),
                                DiagnosticCode.DUPLICATE_DATA,
                                "data after this statement give " + key.name(declaration.getName()) + " a value too",
                                "keep one, or move this after the data");
                    }
                    assigned.put(key, evaluate.apply(let.getValue()));
                });
                items.values().putAll(assigned);
                assigned.keySet().forEach(places::remove);
            }
        }
    }

    private <T> void checkAll(Declaration declaration, ItemValues<T> items, BiConsumer<Key, T> check) {
        context.forAll(items.values().entrySet(), item -> {
            constants.indexings().bind(declaration, item.getKey());
            check.accept(item.getKey(), item.getValue());
        });
    }

    void check(Check check) {
        checks.check(check);
    }
}
