package org.momip.solver.internal.cluster;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.momip.solver.internal.front.FrontHistory;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.wire.BoundNames;

/**
 * Names the bounds of one parcel. Those of the history that caller and workers share go by their numbers. Any other
 * goes by its place among the {@link Parcel#heirs}, which the caller can so change without reading the nodes.
 */
final class ParcelBounds implements BoundNames {
    /** The name of the first place. The others count down from it. */
    private static final int FIRST_PLACE = NONE - 1;

    private final FrontHistory history;
    private final List<int[]> heirs;
    private final Map<UpperBound, Integer> places = new HashMap<>();

    /** For writing. */
    ParcelBounds(FrontHistory history) {
        this(history, new ArrayList<>());
    }

    /** For reading. */
    ParcelBounds(FrontHistory history, List<int[]> heirs) {
        this.history = history;
        this.heirs = heirs;
    }

    /** After writing, each bound is its own heir, under the number that it has in its trial. */
    List<int[]> heirs() {
        return heirs;
    }

    @Override
    public int numberOf(UpperBound bound) {
        if (bound.number() < history.size()) {
            return bound.number();
        }
        Integer place = places.get(bound);
        if (place == null) {
            place = heirs.size();
            places.put(bound, place);
            heirs.add(new int[] {bound.number()});
        }
        return FIRST_PLACE - place;
    }

    @Override
    public List<UpperBound> read(int number, ByteBuffer in) {
        return number >= 0
                ? List.of(history.bound(number))
                : Arrays.stream(heirs.get(FIRST_PLACE - number))
                        .mapToObj(history::bound)
                        .toList();
    }
}
