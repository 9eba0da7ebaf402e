package org.momip.language.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;

/** What data statements and tables give for one set or parameter. Nothing in it is checked against its sets yet. */
public final class GivenValues {
    public record Value(Key key, ValueOrigin keyPlace, Member value, ValueOrigin place) {}

    public record Element(Key key, ValueOrigin place) {}

    /** The members of a set, or of one item of an indexed set. */
    public record Members(Key key, ValueOrigin place, List<Element> elements) {}

    private final List<Value> values = new ArrayList<>();
    private final List<Members> sets = new ArrayList<>();
    private Optional<Value> fallback = Optional.empty();

    public List<Value> values() {
        return values;
    }

    public List<Members> sets() {
        return sets;
    }

    /** The data's own 'default'. */
    public Optional<Value> fallback() {
        return fallback;
    }

    void setFallback(Value value) {
        fallback = Optional.of(value);
    }
}
