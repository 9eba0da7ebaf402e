package org.momip.exchange.internal.nl;

import java.util.ArrayList;
import java.util.List;
import org.momip.core.Range;
import org.momip.exchange.internal.text.FieldLine;
import org.momip.exchange.internal.text.FieldReader;
import org.momip.exchange.internal.text.LinePlace;

/** A line of the {@code b} or {@code r} segment: the bounds of a variable, or the sides of a constraint. */
record NlRange(Range range, LinePlace place) {
    private static final double NONE = Double.POSITIVE_INFINITY;

    static List<NlRange> read(FieldReader lines, int count) {
        List<NlRange> ranges = new ArrayList<>();
        while (ranges.size() < count) {
            FieldLine line = lines.require("the last of " + count + " lines of bounds");
            ranges.add(new NlRange(parse(line), line.place()));
        }
        return ranges;
    }

    private static Range parse(FieldLine line) {
        return switch (line.get(0).text()) {
            case "0" ->
                new Range(
                        line.expect("0 and two bounds", 3).get(1).bound(),
                        line.get(2).bound());
            case "1" -> new Range(-NONE, onlyBound(line));
            case "2" -> new Range(onlyBound(line), NONE);
            case "3" -> {
                line.expect("3 and no bound", 1);
                yield new Range(-NONE, NONE);
            }
            case "4" -> new Range(onlyBound(line), onlyBound(line));
            case "5" ->
                throw line.place().unsupported("complementarity constraints", "model the choice with binary variables");
            default -> throw line.get(0).unexpected("a kind of bound from 0 to 4");
        };
    }

    private static double onlyBound(FieldLine line) {
        return line.expect(line.get(0).text() + " and one bound", 2).get(1).bound();
    }

    /** The range of a variable that the header calls binary. */
    Range ofBinary() {
        double lower = range.lower() == -NONE ? 0 : range.lower();
        double upper = range.upper() == NONE ? 1 : range.upper();
        if (lower <= -1 || upper >= 2) {
            throw place.inconsistent("the header calls this variable binary, but its bounds allow other values");
        }
        return new Range(lower, upper);
    }
}
