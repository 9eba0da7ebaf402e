package org.momip.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Vector;
import org.momip.core.internal.text.Decimals;

/** Streams the format {@code momip-result/1}, with one point or bound on a line. */
final class JsonResult {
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
        json.name("variables").beginArray();
        for (String variable : result.variables()) {
            json.value(variable);
        }
        json.endArray();
    }

    private void points(List<Point> points) throws IOException {
        json.name("points").beginArray();
        for (Point point : points) {
            json.jsonValue("{\"f\": " + array(point.objectives()) + ", \"x\": " + array(point.variables()) + "}");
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
