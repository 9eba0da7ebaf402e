package org.momip.exchange.internal.mof;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.FieldReader;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.exchange.internal.text.ProblemDraft;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.Quoting;

/** A part of a JSON text. Its errors name the place of the object or list that it is, or stands in. */
final class JsonValue {
    /** Gson tells its position only in text. */
    private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+) ");

    private final LinePlace place;
    private final String key;
    private final JsonToken kind;
    private final String text;
    private final List<JsonValue> parts;

    private JsonValue(LinePlace place, String key, JsonToken kind, String text, List<JsonValue> parts) {
        this.place = place;
        this.key = key;
        this.kind = kind;
        this.text = text;
        this.parts = parts;
    }

    static JsonValue read(Path file, ProblemDraft draft) {
        JsonReader json = new JsonReader(new StringReader(FieldReader.readText(file)));
        // Each operator that stands directly in another takes two levels.
        json.setNestingLimit(2 * Limits.NESTING);
        try {
            JsonValue whole = read(json, "the file", LinePlace.startOf(file), draft);
            json.peek();
            return whole;
        } catch (EOFException early) {
            throw position(json, file.toString()).truncated("the JSON text ends too early");
        } catch (IOException malformed) {
            LinePlace place = position(json, file.toString());
            throw String.valueOf(malformed.getMessage()).startsWith("Nesting limit")
                    ? place.refuse(
                            DiagnosticCode.NESTING_LIMIT,
                            "this is nested more than " + 2 * Limits.NESTING + " deep; use node_list")
                    : place.refuse(DiagnosticCode.SYNTAX, "this is not valid JSON; mend the file, or export it again");
        }
    }

    private static JsonValue read(JsonReader json, String key, LinePlace outer, ProblemDraft draft) throws IOException {
        JsonToken kind = json.peek();
        draft.countTerm(outer);
        if (kind != JsonToken.BEGIN_OBJECT && kind != JsonToken.BEGIN_ARRAY) {
            boolean hasText = kind == JsonToken.STRING || kind == JsonToken.NUMBER;
            String text = hasText ? json.nextString() : "";
            if (!hasText) {
                json.skipValue();
            }
            return new JsonValue(outer, key, kind, text, List.of());
        }
        LinePlace place = position(json, outer.file());
        List<JsonValue> parts = new ArrayList<>();
        if (kind == JsonToken.BEGIN_ARRAY) {
            json.beginArray();
            while (json.hasNext()) {
                parts.add(read(json, key, place, draft));
            }
            json.endArray();
        } else {
            json.beginObject();
            while (json.hasNext()) {
                parts.add(read(json, json.nextName().intern(), place, draft));
            }
            json.endObject();
        }
        return new JsonValue(place, key, kind, "", List.copyOf(parts));
    }

    private static LinePlace position(JsonReader json, String file) {
        Matcher found = POSITION.matcher(json.toString());
        return found.find()
                ? new LinePlace(
                        file, Integer.parseInt(found.group(1)), Math.max(1, Integer.parseInt(found.group(2)) - 1))
                : new LinePlace(file, 1, 1);
    }

    LinePlace place() {
        return place;
    }

    boolean isText() {
        return kind == JsonToken.STRING;
    }

    boolean isNumber() {
        return kind == JsonToken.NUMBER;
    }

    /** A field of this object. One that is null counts as absent. */
    Optional<JsonValue> find(String name) {
        require(JsonToken.BEGIN_OBJECT, "an object");
        List<JsonValue> found =
                parts.stream().filter(part -> part.key.equals(name)).toList();
        if (found.size() > 1) {
            throw place.inconsistent("this object has the field \"" + name + "\" twice");
        }
        return found.stream().filter(part -> part.kind != JsonToken.NULL).findFirst();
    }

    JsonValue get(String name) {
        return find(name)
                .orElseThrow(() ->
                        place.refuse(DiagnosticCode.SYNTAX, "this object lacks the field \"" + name + "\"; add it"));
    }

    List<JsonValue> list() {
        require(JsonToken.BEGIN_ARRAY, "a list");
        return parts;
    }

    Field word() {
        require(JsonToken.STRING, "a text");
        Field word = new Field(FieldReader.composed(text), place);
        FieldReader.requirePrintable(word);
        return word;
    }

    /** The digits of a number. */
    Field numeral() {
        require(JsonToken.NUMBER, "a number");
        return new Field(text, place);
    }

    /** A position among so many things, which the file counts from 1, counted from 0. */
    int position(int size, String things) {
        double number = numeral().number();
        if (number < 1 || number > size || number != Math.rint(number)) {
            throw place.inconsistent("the index " + numeral().quoted() + " is out of range for " + size + " " + things);
        }
        return (int) number - 1;
    }

    private void require(JsonToken wanted, String what) {
        if (kind != wanted) {
            throw place.refuse(
                    DiagnosticCode.SYNTAX,
                    "expected " + what + " for " + Quoting.quote(key) + "; mend the file, or export it again");
        }
    }
}
