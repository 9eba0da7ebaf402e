package org.momip.report.internal.read;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.momip.core.Cover;
import org.momip.core.Limit;
import org.momip.core.ResultSource;
import org.momip.core.Vector;

/** Reads the parts that only some results have: a source, limits and a cover. */
final class OptionalFields {
    private OptionalFields() {}

    static Limit limit(JsonCursor json) throws IOException {
        try {
            return Limit.parse(json.text());
        } catch (IllegalArgumentException wrong) {
            throw json.faultOfLast(String.valueOf(wrong.getMessage()));
        }
    }

    /** Its paths are as they are written. */
    static ResultSource source(JsonCursor json) throws IOException {
        List<Path> model = new ArrayList<>();
        List<Path> data = new ArrayList<>();
        Map<String, String> parameters = new LinkedHashMap<>();
        Map<String, String> texts = new HashMap<>();
        json.object(List.of("model"), field -> {
            switch (field) {
                case "model" -> model.add(path(json));
                case "data" -> data.addAll(json.list(() -> path(json)));
                case "parameters" -> json.object(List.of(), name -> parameters.put(name, json.textOrNumber()));
                case "digest", "version", "text" -> texts.put(field, json.text());
                default -> json.skip();
            }
        });
        return new ResultSource(
                model.get(0),
                data,
                parameters,
                texts.getOrDefault("digest", ""),
                texts.getOrDefault("version", ""),
                texts.getOrDefault("text", ""));
    }

    /** A name from another system may be none here. The result must open all the same, and only loses its model. */
    private static Path path(JsonCursor json) throws IOException {
        String name = json.text();
        try {
            return Path.of(name);
        } catch (InvalidPathException foreign) {
            return Path.of(name.replaceAll("[^\\w./ -]", "_"));
        }
    }

    static Cover cover(JsonCursor json, int variables) throws IOException {
        double[] share = {0};
        boolean[] complete = {false};
        List<Integer> discrete = new ArrayList<>();
        List<Cover.Cell> boxes = new ArrayList<>();
        json.object(List.of("share", "complete", "discrete", "boxes"), field -> {
            switch (field) {
                case "share" -> share[0] = json.number();
                case "complete" -> complete[0] = json.truth();
                case "discrete" -> discrete.addAll(json.list(() -> position(json, variables)));
                case "boxes" -> boxes.addAll(json.list(() -> box(json, variables)));
                default -> json.skip();
            }
        });
        return new Cover(share[0], complete[0], discrete, boxes);
    }

    private static Integer position(JsonCursor json, int variables) throws IOException {
        double position = json.number();
        if (position != Math.rint(position) || position < 0 || position >= variables) {
            throw json.faultOfLast("the number is not the position of a variable");
        }
        return (int) position;
    }

    private static Cover.Cell box(JsonCursor json, int variables) throws IOException {
        Vector[] ends = new Vector[2];
        json.object(List.of("lower", "upper"), field -> {
            switch (field) {
                case "lower" -> ends[0] = json.row(variables, "variable", json::number);
                case "upper" -> ends[1] = json.row(variables, "variable", json::number);
                default -> json.skip();
            }
        });
        return new Cover.Cell(ends[0], ends[1]);
    }
}
