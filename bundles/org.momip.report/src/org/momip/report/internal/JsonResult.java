package org.momip.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.momip.core.Cover;
import org.momip.core.Limit;
import org.momip.core.Point;
import org.momip.core.Range;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.core.Vector;
import org.momip.core.internal.text.Decimals;

/** Streams the format {@code momip-result/1}, with one point or bound on a line. */
final class JsonResult {
    private static final Pattern JSON_NUMBER =
            Pattern.compile("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?([eE][-+]?\\d{1,3})?");

    private final JsonWriter json;

    private JsonResult(Writer text) {
        json = new JsonWriter(text);
        json.setIndent("  ");
    }

    static void write(Result result, OutputStream stream) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        new JsonResult(text).document(result);
        text.write('\n');
        text.flush();
    }

    private void document(Result result) throws IOException {
        json.beginObject();
        json.name("format").value("momip-result/1");
        json.name("status").value(result.status().id());
        if (!result.message().isEmpty()) {
            json.name("message").value(result.message());
        }
        if (!result.name().isEmpty()) {
            json.name("name").value(result.name());
        }
        if (result.source().isPresent()) {
            source(result.source().get());
        }
        if (!result.limits().isEmpty()) {
            texts("within", result.limits().stream().map(Limit::toString).toList());
        }
        json.name("method").value(result.method());
        json.name("backend").value(result.backend());
        json.name("rigorous").value(result.rigorous());
        names(result);
        json.name("epsilon").jsonValue(result.epsilon().map(JsonResult::array).orElse("null"));
        json.name("gap").jsonValue(number(result.gap().orElse(Double.POSITIVE_INFINITY)));
        json.name("width").jsonValue(result.width().map(JsonResult::array).orElse("null"));
        points(result.enclosure().points());
        bounds("optimistic", result.enclosure().optimistic());
        bounds("pessimistic", result.enclosure().pessimistic());
        if (result.cover().isPresent()) {
            cover(result.cover().get(), result.variables().size());
        }
        json.name("statistics").beginObject();
        json.name("seconds").jsonValue(number(result.statistics().seconds()));
        json.name("nodes").value(result.statistics().nodes());
        json.name("subproblems").value(result.statistics().subproblems());
        json.endObject();
        json.endObject();
    }

    private void names(Result result) throws IOException {
        json.name("objectives").beginArray();
        for (Result.Goal objective : result.objectives()) {
            json.beginObject();
            json.name("name").value(objective.name());
            json.name("sense").value(objective.sense().name().toLowerCase(Locale.ROOT));
            json.endObject();
        }
        json.endArray();
        texts("variables", result.variables());
        if (!result.defined().isEmpty()) {
            texts("defined", result.defined());
        }
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.name(name).beginArray();
        for (String text : texts) {
            json.value(text);
        }
        json.endArray();
    }

    private void source(ResultSource source) throws IOException {
        json.name("source").beginObject();
        json.name("model").value(portable(source.model()));
        texts("data", source.data().stream().map(JsonResult::portable).toList());
        json.name("parameters").beginObject();
        for (Map.Entry<String, String> parameter : source.parameters().entrySet()) {
            json.name(parameter.getKey());
            if (JSON_NUMBER.matcher(parameter.getValue()).matches()) {
                json.jsonValue(parameter.getValue());
            } else {
                json.value(parameter.getValue());
            }
        }
        json.endObject();
        json.name("digest").value(source.digest());
        json.name("version").value(source.version());
        json.name("text").value(source.text());
        json.endObject();
    }

    private static String portable(Path file) {
        return file.toString().replace(File.separatorChar, '/');
    }

    /** The ranges and the choices follow from the boxes, and are there for scripts. */
    private void cover(Cover cover, int variables) throws IOException {
        json.name("cover").beginObject();
        json.name("share").jsonValue(number(cover.share()));
        json.name("complete").value(cover.complete());
        json.name("discrete").jsonValue(cover.discrete().toString());
        json.name("ranges")
                .jsonValue(ranges(
                        IntStream.range(0, variables).mapToObj(cover::range).toList()));
        json.name("choices").beginArray();
        for (List<Range> choice : cover.choices()) {
            json.jsonValue(ranges(choice));
        }
        json.endArray();
        json.name("boxes").beginArray();
        for (Cover.Cell box : cover.boxes()) {
            json.jsonValue("{\"lower\": " + array(box.lower()) + ", \"upper\": " + array(box.upper()) + "}");
        }
        json.endArray();
        json.endObject();
    }

    private static String ranges(List<Range> ranges) {
        return ranges.stream()
                .map(range -> array(Vector.of(range.lower(), range.upper())))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private void points(List<Point> points) throws IOException {
        json.name("points").beginArray();
        for (Point point : points) {
            String defined = point.defined().size() == 0 ? "" : ", \"d\": " + array(point.defined());
            json.jsonValue(
                    "{\"f\": " + array(point.objectives()) + ", \"x\": " + array(point.variables()) + defined + "}");
        }
        json.endArray();
    }

    private void bounds(String name, List<Vector> bounds) throws IOException {
        json.name(name).beginArray();
        for (Vector bound : bounds) {
            json.jsonValue(array(bound));
        }
        json.endArray();
    }

    private static String array(Vector values) {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (int index = 0; index < values.size(); index++) {
            text.add(number(values.get(index)));
        }
        return text.toString();
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Decimals.text(value) : "null";
    }
}
