package org.momip.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.momip.core.Cover;
import org.momip.core.Range;
import org.momip.core.Result;
import org.momip.core.internal.text.Decimals;

/** Says what a cover has proven about the efficient designs. */
public final class CoverText {
    private static final int DIGITS = 4;

    private CoverText() {}

    /** A headline, and then up to so many ranges and as many integer choices. Nothing if there is no cover. */
    public static List<String> lines(Result result, int most) {
        if (result.cover().isEmpty()) {
            return List.of();
        }
        Cover cover = result.cover().get();
        List<String> lines = new ArrayList<>(List.of(headline(cover)));
        if (cover.boxes().isEmpty()) {
            return lines;
        }
        addSome(
                lines,
                result.variables().size(),
                most,
                variable -> result.variables().get(variable) + " " + range(cover, variable));
        List<List<Range>> choices = cover.choices();
        if (!choices.isEmpty()) {
            lines.add("Only " + NumberWords.count(choices.size(), cover.complete() ? "integer choice" : "group")
                    + (cover.complete() ? "" : " of integer choices") + " can be efficient:");
            addSome(lines, choices.size(), most, choice -> choice(result, cover, choices.get(choice)));
        }
        return lines;
    }

    private static String headline(Cover cover) {
        String boxes = String.format(
                Locale.ROOT, "%,d box%s", cover.boxes().size(), cover.boxes().size() == 1 ? "" : "es");
        return "Every efficient design lies in " + boxes
                + (cover.complete()
                        ? " of " + NumberWords.number(100 * cover.share()) + "% of each range:"
                        : ", which are wider than was asked, as the cover was stopped early:");
    }

    /** As in "from 0.8 to 1.25". It is rounded outwards, since it is a bound. */
    public static String range(Cover cover, int variable) {
        return cover.boxes().isEmpty() ? "" : words(cover.range(variable));
    }

    private static String words(Range range) {
        if (range.lower() == range.upper()) {
            return "= " + Decimals.text(range.lower());
        }
        double ratio = Math.max(-range.lower(), range.upper()) / (range.upper() - range.lower());
        int digits = DIGITS + (int) Math.max(0, Math.log10(ratio));
        return "from " + NumberWords.bound(range.lower(), digits, -1) + " to "
                + NumberWords.bound(range.upper(), digits, 1);
    }

    private static String choice(Result result, Cover cover, List<Range> choice) {
        return IntStream.range(0, choice.size())
                .mapToObj(place -> result.variables().get(cover.discrete().get(place)) + " " + words(choice.get(place)))
                .collect(Collectors.joining(", "));
    }

    private static void addSome(List<String> lines, int count, int most, IntFunction<String> line) {
        IntStream.range(0, Math.min(count, most)).forEach(position -> lines.add("  " + line.apply(position)));
        if (count > most) {
            lines.add(String.format(Locale.ROOT, "  and %,d more, which the result file has", count - most));
        }
    }
}
