package org.momip.language.internal.expansion;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.text.Decimals;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;

/** A set, with its members in the order in which they were given. */
abstract sealed class MemberSet implements Iterable<Key> {
    /** The keys of a declaration without an indexing. Nothing slices it, so threads may share it. */
    static final MemberSet SINGLE = listed(Set.of(Key.NONE));

    private static final int MOST_SHOWN = 8;

    /** By the mask of the components that are fixed, the other components of the members that have those values. */
    private @Nullable Map<Integer, Map<Key, List<Key>>> slices;

    static MemberSet listed(Set<Key> members) {
        return new Listed(members);
    }

    /** A double, since a product of sets may have more members than any integer counts. */
    abstract double size();

    abstract boolean contains(Key key);

    /** Such as "2 members: 'oak', 'ash'". */
    final String describe() {
        StringJoiner first = new StringJoiner(", ", ": ", size() > MOST_SHOWN ? ", ..." : "").setEmptyValue("");
        Iterator<Key> members = iterator();
        for (int shown = 0; shown < MOST_SHOWN && members.hasNext(); shown++) {
            first.add(Quoting.abridge(members.next().toString()));
        }
        return Decimals.text(size()) + (size() == 1 ? " member" : " members") + first;
    }

    /** Takes time linear in the set once for each mask, so that a sum over each node's arcs is linear in all arcs. */
    final List<Key> slice(int mask, Key fixed, ExpansionBudget budget) {
        Map<Integer, Map<Key, List<Key>>> known = slices;
        if (known == null) {
            known = new HashMap<>();
            slices = known;
        }
        return known.computeIfAbsent(mask, key -> group(mask, budget)).getOrDefault(fixed, List.of());
    }

    private Map<Key, List<Key>> group(int mask, ExpansionBudget budget) {
        budget.members(size());
        Map<Key, List<Key>> groups = new HashMap<>();
        for (Key member : this) {
            budget.step();
            groups.computeIfAbsent(member.select(mask), key -> new ArrayList<>(2))
                    .add(member.select(~mask));
        }
        return groups;
    }

    /** A set of single members, in which each has a position from 0. */
    abstract static sealed class Sequence extends MemberSet {
        abstract Key get(int position);

        /** -1 if the key is no member. */
        abstract int position(Key key);
    }

    /** A range, which takes no memory. Member i is first + i * step, so that rounding does not add up. */
    static final class Progression extends Sequence {
        private final Real first;
        private final Real step;
        private final int size;

        Progression(Real first, Real step, int size) {
            this.first = first;
            this.step = step;
            this.size = size;
        }

        boolean isConsecutiveIntegers() {
            return (step.is(1) || step.is(-1)) && first.isWhole();
        }

        @Override
        double size() {
            return size;
        }

        @Override
        boolean contains(Key key) {
            return position(key) >= 0;
        }

        @Override
        Key get(int position) {
            return Key.of(Member.of(at(position)));
        }

        private Real at(double position) {
            return first.plus(step.times(Real.ofBinary(position)));
        }

        @Override
        int position(Key key) {
            Member member = key.get(0);
            double position = Math.rint((member.number() - first.doubleValue()) / step.doubleValue());
            boolean found = member.isNumber()
                    && position >= 0
                    && position < size
                    && at(position).doubleValue() == member.number();
            return found ? (int) position : -1;
        }

        @Override
        public Iterator<Key> iterator() {
            return IntStream.range(0, size).mapToObj(this::get).iterator();
        }
    }

    static final class Listed extends Sequence {
        private final Set<Key> members;

        /** Both stay empty until a position is asked for. */
        private List<Key> order = List.of();

        private Map<Key, Integer> positions = Map.of();

        private Listed(Set<Key> members) {
            this.members = members;
        }

        @Override
        double size() {
            return members.size();
        }

        @Override
        boolean contains(Key key) {
            return members.contains(key);
        }

        @Override
        Key get(int position) {
            number();
            return order.get(position);
        }

        @Override
        int position(Key key) {
            number();
            return positions.getOrDefault(key, -1);
        }

        private void number() {
            if (order.size() < members.size()) {
                order = List.copyOf(members);
                positions = new HashMap<>();
                order.forEach(key -> positions.put(key, positions.size()));
            }
        }

        @Override
        public Iterator<Key> iterator() {
            return members.iterator();
        }
    }

    /** All combinations, which take no memory: 'within V cross V' must not cost the square of V. */
    static final class Cross extends MemberSet {
        private final List<MemberSet> factors;
        private final int[] dimensions;

        /** There are at least two factors, and each has the number of components at its position. */
        Cross(List<MemberSet> factors, int[] dimensions) {
            this.factors = factors;
            this.dimensions = dimensions;
        }

        @Override
        double size() {
            return factors.stream().mapToDouble(MemberSet::size).reduce(1, (a, b) -> a * b);
        }

        @Override
        boolean contains(Key key) {
            for (int factor = 0, start = 0; factor < factors.size(); start += dimensions[factor++]) {
                if (!factors.get(factor).contains(key.select((1 << dimensions[factor]) - 1 << start))) {
                    return false;
                }
            }
            return true;
        }

        /** The last factor changes fastest. */
        @Override
        public Iterator<Key> iterator() {
            Iterator<Key> keys =
                    size() == 0 ? Collections.emptyIterator() : factors.get(0).iterator();
            for (MemberSet factor : factors.subList(1, factors.size())) {
                keys = Iterators.concat(Iterators.transform(
                        keys, head -> Iterators.transform(factor.iterator(), tail -> Key.join(List.of(head, tail)))));
            }
            return keys;
        }
    }
}
