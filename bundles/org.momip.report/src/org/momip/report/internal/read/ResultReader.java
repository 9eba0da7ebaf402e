package org.momip.report.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.momip.core.Cover;
import org.momip.core.Enclosure;
import org.momip.core.Limit;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.core.Sense;
import org.momip.core.Statistics;
import org.momip.core.Status;
import org.momip.core.Vector;

/**
 * Reads the format {@code momip-result/1}, whole or not at all. Fields may come in any order, as after a tool has
 * sorted them, and unknown ones are ignored. So there are three passes: the format, which says what all else means; the
 * names, which say how long each row is; and the rest.
 */
public final class ResultReader {
    private static final String FAMILY = "momip-result/";
    private static final Pattern SIGNATURE = Pattern.compile("\"format\"\\s*:\\s*\"" + FAMILY);
    private static final int SIGNATURE_BYTES = 4096;
    private static final String FORMAT = FAMILY + "1";
    private static final List<String> REQUIRED = List.of(
            "status",
            "method",
            "backend",
            "rigorous",
            "epsilon",
            "gap",
            "points",
            "optimistic",
            "pessimistic",
            "statistics");

    private final String text;
    private JsonCursor json;
    private String format = "";
    private List<Result.Goal> goals = List.of();
    private List<String> variables = List.of();
    private Status status = Status.FAILED;
    private String message = "";
    private String method = "";
    private String backend = "";
    private boolean rigorous;
    private Optional<Vector> epsilon = Optional.empty();
    private double gap;
    private Optional<Vector> width = Optional.empty();
    private List<Point> points = new ArrayList<>();
    private List<Vector> optimistic = List.of();
    private List<Vector> pessimistic = List.of();
    private List<String> defined = List.of();
    private List<Limit> limits = List.of();
    private String name = "";
    private Optional<ResultSource> source = Optional.empty();
    private Optional<Cover> cover = Optional.empty();
    private Statistics statistics = new Statistics(0, 0, 0);

    private ResultReader(String text) {
        this.text = text;
        json = new JsonCursor(text);
    }

    /** @throws BadResultException if the file can be read, but is not a result in a known format */
    public static Result read(Path file) throws IOException {
        try {
            Result result = new ResultReader(JsonText.decode(Files.readAllBytes(file))).result();
            Path place = file.toAbsolutePath();
            return result.source()
                    .map(source -> result.toBuilder()
                            .source(source.withPaths(
                                    path -> place.resolveSibling(path).normalize()))
                            .build())
                    .orElse(result);
        } catch (OutOfMemoryError tooLarge) {
            // All that was read is unreachable here, so there is room to answer.
            throw new BadResultException("the file is too large for Java's heap; raise -Xmx");
        }
    }

    /** Whether the file starts like a result of any version. Quick, and false if the file cannot be read. */
    public static boolean recognizes(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] start = stream.readNBytes(SIGNATURE_BYTES);
            return SIGNATURE
                    .matcher(new String(start, JsonText.charsetOf(start)))
                    .find();
        } catch (IOException unreadable) {
            return false;
        }
    }

    private Result result() throws IOException {
        json.document(List.of(), this::format);
        if (format.isEmpty()) {
            throw new BadResultException("this is not a MOMIP result: it has no \"format\": \"" + FORMAT + "\"");
        }
        json = new JsonCursor(text);
        json.document(List.of("objectives", "variables"), this::names);
        json = new JsonCursor(text);
        json.document(REQUIRED, this::content);
        double sign = goals.get(0).sense().sign();
        // An enclosure promises this order, which a script that edits the file may not keep.
        points.sort(
                Comparator.comparingDouble(point -> sign * point.objectives().get(0)));
        Result.Builder result = Result.builder(status, goals, variables, new Enclosure(points, optimistic, pessimistic))
                .solver(method, backend, rigorous)
                .gap(gap)
                .statistics(statistics)
                .message(message)
                .defined(defined)
                .limits(limits)
                .name(name);
        source.ifPresent(result::source);
        cover.ifPresent(result::cover);
        epsilon.ifPresent(result::epsilon);
        width.ifPresent(result::width);
        return result.build();
    }

    private void format(String field) throws IOException {
        if (!field.equals("format")) {
            json.skip();
            return;
        }
        format = json.text();
        if (!format.equals(FORMAT)) {
            throw json.faultOfLast(
                    format.startsWith(FAMILY)
                            ? "the format is " + format + ", and this release reads " + FORMAT + "; update MOMIP"
                            : "this is not a MOMIP result: its format is \"" + format + "\", not " + FORMAT);
        }
    }

    private void names(String field) throws IOException {
        switch (field) {
            case "objectives" -> {
                goals = json.list(this::goal);
                if (goals.isEmpty()) {
                    throw json.faultOfLast("a result has at least one objective");
                }
            }
            case "variables" -> variables = json.list(json::text);
            case "defined" -> defined = json.list(json::text);
            default -> json.skip();
        }
    }

    private void content(String field) throws IOException {
        switch (field) {
            case "status" -> status = constant(Status.values());
            case "message" -> message = json.skipNull() ? "" : json.text();
            case "name" -> name = json.text();
            case "within" -> limits = json.list(() -> OptionalFields.limit(json));
            case "source" -> source = json.skipNull() ? Optional.empty() : Optional.of(OptionalFields.source(json));
            case "cover" ->
                cover = json.skipNull() ? Optional.empty() : Optional.of(OptionalFields.cover(json, variables.size()));
            case "method" -> method = json.text();
            case "backend" -> backend = json.text();
            case "rigorous" -> rigorous = json.truth();
            case "epsilon" ->
                epsilon = json.skipNull()
                        ? Optional.empty()
                        : Optional.of(json.row(goals.size(), "objective", this::positive));
            case "gap" -> gap = json.skipNull() ? Double.POSITIVE_INFINITY : notNegative();
            case "width" ->
                width = json.skipNull()
                        ? Optional.empty()
                        : Optional.of(json.row(goals.size(), "objective", this::notNegative));
            case "points" -> points = json.list(this::point);
            case "optimistic" -> optimistic = json.list(() -> bound(Double.NEGATIVE_INFINITY));
            case "pessimistic" -> pessimistic = json.list(() -> bound(Double.POSITIVE_INFINITY));
            case "statistics" -> statistics = statistics();
            default -> json.skip();
        }
    }

    private Result.Goal goal() throws IOException {
        List<String> names = new ArrayList<>();
        List<Sense> sense = new ArrayList<>();
        json.object(List.of("name", "sense"), field -> {
            switch (field) {
                case "name" -> names.add(json.text());
                case "sense" -> sense.add(constant(Sense.values()));
                default -> json.skip();
            }
        });
        return new Result.Goal(names.get(0), sense.get(0));
    }

    private Point point() throws IOException {
        Vector[] rows = {Vector.of(), Vector.of(), Vector.of()};
        json.object(defined.isEmpty() ? List.of("f", "x") : List.of("f", "x", "d"), field -> {
            switch (field) {
                case "f" -> rows[0] = json.row(goals.size(), "objective", json::number);
                case "x" -> rows[1] = json.row(variables.size(), "variable", json::number);
                case "d" ->
                    rows[2] = json.row(
                            defined.size(), "defined variable", () -> json.skipNull() ? Double.NaN : json.number());
                default -> json.skip();
            }
        });
        return new Point(rows[0], rows[1], rows[2]);
    }

    /** @param unbounded what null means for a minimized objective */
    private Vector bound(double unbounded) throws IOException {
        double[] values = json.row(goals.size(), "objective", () -> json.skipNull() ? Double.NaN : json.number())
                .toArray();
        for (int index = 0; index < values.length; index++) {
            if (Double.isNaN(values[index])) {
                values[index] = goals.get(index).sense().sign() * unbounded;
            }
        }
        return Vector.of(values);
    }

    private Statistics statistics() throws IOException {
        Map<String, Double> values = new HashMap<>();
        json.object(List.of("seconds", "nodes", "subproblems"), field -> {
            switch (field) {
                case "seconds" -> values.put(field, notNegative());
                case "nodes", "subproblems" -> values.put(field, count());
                default -> json.skip();
            }
        });
        return new Statistics(
                Objects.requireNonNull(values.get("seconds")),
                Objects.requireNonNull(values.get("nodes")).longValue(),
                Objects.requireNonNull(values.get("subproblems")).longValue());
    }

    private double notNegative() throws IOException {
        double value = json.number();
        return checked(value, value >= 0, "cannot be negative");
    }

    private double positive() throws IOException {
        double value = json.number();
        return checked(value, value > 0, "must be positive");
    }

    private double count() throws IOException {
        double value = notNegative();
        return checked(value, value == Math.rint(value), "must be whole");
    }

    private double checked(double value, boolean valid, String rule) throws BadResultException {
        if (!valid) {
            throw json.faultOfLast("the number " + rule);
        }
        return value;
    }

    private <E extends Enum<E>> E constant(E[] constants) throws IOException {
        String found = json.text();
        for (E constant : constants) {
            if (idOf(constant).equals(found)) {
                return constant;
            }
        }
        String known = Arrays.stream(constants).map(ResultReader::idOf).collect(Collectors.joining(", "));
        throw json.faultOfLast("\"" + found + "\" is none of " + known);
    }

    private static String idOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
