package org.momip.language.internal.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.script.Script;
import org.momip.language.internal.syntax.DataTokens;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.validation.CheckState;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;
import org.momip.model.AttributeKind;
import org.momip.model.Declaration;
import org.momip.model.ParameterDeclaration;

/** Reads the data statements. It needs the declarations, since only the number of subscripts tells keys from values. */
public final class DataReader {

    private final CheckState state;
    private final GivenData data;
    private final Tally tally;
    private final DataTokens tokens;
    private final int position;
    private final DataRecords records;
    private final DataTargets targets;

    /** What the statements of one load share. */
    private static final class Tally {
        private final Map<String, Member> members = new HashMap<>();
        private int values;
    }

    private DataReader(
            Script script,
            Map<String, Declaration> declarations,
            CheckState state,
            GivenData data,
            Tally tally,
            Script.Data statement,
            Cancellation cancellation) {

        this.state = state;
        this.data = data;
        this.tally = tally;
        this.tokens = statement.tokens();
        this.position = statement.position();
        this.records = new DataRecords(tokens, tally.members, cancellation);
        this.targets = new DataTargets(script, declarations, state, tokens, records);
    }

    public static GivenData read(
            Script script, Map<String, Declaration> declarations, CheckState state, Cancellation cancellation) {
        GivenData data = new GivenData();
        Tally tally = new Tally();
        for (Script.Data statement : script.data()) {
            DataReader reader = new DataReader(script, declarations, state, data, tally, statement, cancellation);
            try {
                reader.statement();
            } catch (FaultException e) {
                state.faults().add(e.fault());
                reader.targets.giveUp();
            } catch (DataTargets.PassedOver e) {
                reader.targets.giveUp();
            }
            if (tally.values > Limits.ITEMS) {
                break;
            }
        }
        return data;
    }

    private void statement() {
        boolean set = tokens.is("set");
        tokens.advance();
        if (!set && (tokens.is("default") || tokens.is(":"))) {
            columns();
            return;
        }
        if (!targets.namesSkipped()) {
            if (set) {
                set();
            } else {
                parameter();
            }
        }
    }

    private void set() {
        ValueOrigin place = records.place();
        Declaration set = targets.take(true);
        List<Member> subscripts = new ArrayList<>();
        if (tokens.take("[")) {
            records.bracketed("]", false).forEach(member -> subscripts.add(Objects.requireNonNull(member)));
        }
        targets.requireSubscripts(
                set,
                subscripts.size(),
                place,
                "write 'set " + set.getName() + (state.subscripts(set) == 0 ? "" : "[...]") + " := ...;'");
        List<GivenValues.Element> elements = new ArrayList<>();
        DataRecords.Sink listed = (key, start) -> elements.add(counted(new GivenValues.Element(key, start)));
        records.read(state.dimension(set), "'" + set.getName() + "'", true, listed, (key, cell) -> {
            if (tokens.take("+")) {
                listed.take(key, cell);
            } else if (!tokens.take("-")) {
                throw records.unexpected("'+' or '-'");
            }
        });
        data.of(set, position).sets().add(new GivenValues.Members(Key.of(subscripts), place, elements));
    }

    private void parameter() {
        Declaration parameter = targets.take(false);
        GivenValues given = data.of(parameter, position);
        if (tokens.take("default")) {
            setFallback(given, fallback(), parameter);
        }
        int subscripts = state.subscripts(parameter);
        int earlier = given.values().size();
        DataRecords.Sink sink = (key, place) -> {
            if (subscripts == 0 && given.values().size() > earlier) {
                throw records.bad(
                        place,
                        "'" + parameter.getName()
                                + "' has no subscripts, and takes one value; write 1.5 for 1,5, and no arithmetic");
            }
            value(parameter, key, place);
        };
        records.read(subscripts, "'" + parameter.getName() + "'", false, sink, sink);
    }

    /** "param : SET : a b := ...": a row for each key, with a value for each parameter. */
    private void columns() {
        Optional<GivenValues.Value> fallback = tokens.take("default") ? Optional.of(fallback()) : Optional.empty();
        if (!tokens.take(":")) {
            throw records.unexpected("':'");
        }
        ValueOrigin head = records.place();
        Optional<Declaration> set = targets.namesSet() ? Optional.of(targets.take(true)) : Optional.empty();
        if (set.isPresent() && !tokens.take(":")) {
            throw records.unexpected("':' after the name of the set");
        }
        List<Optional<Declaration>> parameters = new ArrayList<>();
        int dimension = set.map(state::dimension).orElse(0);
        for (records.skipCommas();
                !tokens.is(":=") && !tokens.is("=") || set.isEmpty() && parameters.isEmpty();
                records.skipCommas()) {
            if (targets.namesSkipped()) {
                tokens.advance();
                parameters.add(Optional.empty());
                continue;
            }
            ValueOrigin place = records.place();
            Declaration parameter = targets.take(false);
            dimension = dimension == 0 ? Math.max(1, state.subscripts(parameter)) : dimension;
            targets.requireSubscripts(parameter, dimension, place, "give it a statement of its own");
            GivenValues given = data.of(parameter, position);
            fallback.ifPresent(value -> setFallback(given, value, parameter));
            parameters.add(Optional.of(parameter));
        }
        if (dimension == 0) {
            return;
        }
        List<GivenValues.Element> elements = new ArrayList<>();
        records.read(
                dimension,
                "this table",
                false,
                (key, place) -> {
                    if (set.isPresent()) {
                        elements.add(counted(new GivenValues.Element(key, place)));
                    }
                    parameters.forEach(column ->
                            column.ifPresentOrElse(parameter -> value(parameter, key, place), this::skipValue));
                },
                (key, place) -> {
                    throw records.bad(
                            place, "a table of several parameters has one head; end it with ';' and start another");
                });
        if (set.isPresent()) {
            targets.requireSubscripts(set.get(), 0, head, "give it a statement of its own");
            data.of(set.get(), position).sets().add(new GivenValues.Members(Key.NONE, head, elements));
        }
    }

    private GivenValues.Value fallback() {
        ValueOrigin place = records.place();
        return new GivenValues.Value(Key.NONE, place, records.member("the default value"), place);
    }

    private void setFallback(GivenValues given, GivenValues.Value value, Declaration parameter) {
        if (given.fallback().isPresent()) {
            throw new FaultException(value.place()
                    .fault(
                            DiagnosticCode.DUPLICATE_DATA,
                            "the data give '" + parameter.getName() + "' a default already; keep one"));
        }
        requireNumber(parameter, value.value(), value.place());
        given.setFallback(value);
    }

    private void value(Declaration parameter, Key key, ValueOrigin keyPlace) {
        records.skipCommas();
        if (tokens.isDefaultSymbol()) {
            tokens.advance();
            return;
        }
        ValueOrigin place = records.place();
        if (!tokens.isValue()) {
            throw records.unexpected("the value of " + Quoting.abridge(key.name(parameter.getName())));
        }
        Member value = records.member("a value");
        requireNumber(parameter, value, place);
        data.of(parameter, position).values().add(counted(new GivenValues.Value(key, keyPlace, value, place)));
    }

    private void skipValue() {
        records.skipCommas();
        if (tokens.isDefaultSymbol()) {
            tokens.advance();
        } else {
            records.member("a value");
        }
    }

    private void requireNumber(Declaration parameter, Member value, ValueOrigin place) {
        if (!value.isNumber()
                && !(parameter instanceof ParameterDeclaration declared
                        && Attributes.has(declared, AttributeKind.SYMBOLIC))) {
            throw records.bad(
                    place,
                    "'" + parameter.getName() + "' needs a number here, but this is "
                            + Quoting.abridge(value.toString())
                            + "; check that no value before it is missing or extra, or declare it 'symbolic'");
        }
    }

    private <T> T counted(T value) {
        tally.values++;
        if (tally.values > Limits.ITEMS) {
            throw new FaultException(records.place()
                    .fault(
                            DiagnosticCode.SIZE_LIMIT,
                            "the data exceed the size limit of " + Limits.spell(Limits.ITEMS)
                                    + " values; use a default for the commonest"));
        }
        return value;
    }
}
