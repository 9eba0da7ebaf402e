package org.momip.exchange.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.core.internal.text.Decimals;
import org.momip.exchange.internal.nl.SolLayout;
import org.momip.exchange.internal.text.ImportRefusal;
import org.momip.language.internal.text.Quoting;

/** Makes the answer to an .nl file, in the text form of AMPL's .sol format. */
public final class SolFile {
    /** The result code for a model or an option that is refused. */
    public static final int REFUSED = 510;

    private static final int SUFFIX_OF_OBJECTIVE = 2;
    private static final int SUFFIX_OF_PROBLEM = 3;

    private final SolLayout layout;

    private SolFile(SolLayout layout) {
        this.layout = layout;
    }

    /** Empty if the file does not even have a header. Reading it as a model tells why. */
    public static Optional<SolFile> answering(Path nl) {
        try {
            return Optional.of(new SolFile(SolLayout.of(nl)));
        } catch (ImportRefusal headless) {
            return Optional.empty();
        }
    }

    /** AMPL's {@code solve_result_num}. */
    public static int resultCode(Status status, boolean hasPoint) {
        int limit = hasPoint ? 400 : 470;
        return switch (status) {
            case SOLVED -> 0;
            case INFEASIBLE -> 200;
            case CANCELLED -> limit + 1;
            case TIME_LIMIT -> limit + 2;
            case MEMORY_LIMIT -> limit + 10;
            case STALLED -> limit + 20;
            case FAILED -> 500;
        };
    }

    /**
     * @param design the variables' values, in the .nl file's order
     * @param solutions the number of points for the suffixes {@code nsol} and {@code npool}
     */
    public String text(List<String> message, int code, Optional<Vector> design, OptionalInt solutions) {
        List<Object> lines = new ArrayList<>();
        // An empty line would end the message.
        message.stream().map(Quoting::oneLine).filter(line -> !line.isBlank()).forEach(lines::add);
        lines.add("");
        // Readers need the counts that follow the options, and so at least three options.
        List<Integer> options = layout.options().get(0) < 3 ? List.of(3, 1, 1, 0) : layout.options();
        lines.add("Options");
        lines.add(options.get(0) + (layout.tolerance().isEmpty() ? 0 : 2));
        lines.addAll(options.subList(1, options.size()));
        lines.addAll(List.of(layout.constraints(), 0, layout.variables(), design.isPresent() ? layout.variables() : 0));
        if (!layout.tolerance().isEmpty()) {
            lines.add(layout.tolerance());
        }
        design.ifPresent(values ->
                Arrays.stream(values.toArray()).mapToObj(Decimals::text).forEach(lines::add));
        lines.add("objno 0 " + code);
        if (solutions.isPresent() && layout.wantsSuffixes()) {
            for (String name : List.of("nsol", "npool")) {
                for (int kind : new int[] {SUFFIX_OF_OBJECTIVE, SUFFIX_OF_PROBLEM}) {
                    lines.addAll(List.of(
                            "suffix " + kind + " 1 " + (name.length() + 1) + " 0 0",
                            name,
                            "0 " + solutions.getAsInt()));
                }
            }
        }
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
