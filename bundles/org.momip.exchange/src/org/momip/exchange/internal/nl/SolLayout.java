package org.momip.exchange.internal.nl;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.momip.core.internal.text.Decimals;
import org.momip.core.internal.text.Encodings;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.FieldLine;
import org.momip.exchange.internal.text.FieldReader;
import org.momip.exchange.internal.text.ImportRefusal;

/**
 * What a .sol file repeats from the header of its .nl file. That can be read even where the model is refused.
 *
 * @param options the numbers of the first line, of which the first counts the others
 * @param tolerance the number that ends that line if the second option is 3; else empty
 */
public record SolLayout(
        List<Integer> options, String tolerance, int variables, int constraints, boolean wantsSuffixes) {
    private static final int MOST_OPTIONS = 9;

    /** @throws ImportRefusal if the file has no such header */
    public static SolLayout of(Path file) {
        byte[] content = FieldReader.readBytes(file);
        FieldReader lines = NlHeader.lines(
                file,
                NlBinary.isBinary(content)
                        ? new String(content, StandardCharsets.ISO_8859_1)
                        : Encodings.decode(content));
        FieldLine first = lines.require("the header");
        Field count = first.get(0).rest();
        List<Integer> options =
                new ArrayList<>(List.of(count.text().isEmpty() ? 0 : count.index(MOST_OPTIONS + 1, "options")));
        for (int option = 1; option <= options.get(0); option++) {
            options.add(option < first.size() ? (int) first.get(option).number() : 0);
        }
        boolean hasTolerance = options.size() > 3 && options.get(2) == 3;
        double tolerance = hasTolerance && first.size() > options.size()
                ? first.get(options.size()).number()
                : 0;
        FieldLine sizes = lines.expect("the counts of variables, constraints and objectives", 3, 4, 5, 6);
        for (int skipped = 0; skipped < 3; skipped++) {
            lines.require("the end of the header");
        }
        FieldLine flags = lines.require("the end of the header");
        return new SolLayout(
                options,
                hasTolerance ? Decimals.text(tolerance) : "",
                sizes.get(0).count(),
                sizes.get(1).count(),
                flags.size() > 3 && flags.get(3).count() % 2 == 1);
    }
}
