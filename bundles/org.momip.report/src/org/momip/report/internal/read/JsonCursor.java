package org.momip.report.internal.read;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.momip.core.Vector;

/** Walks a JSON text. Unlike Gson's reader it converts no value to another type, and its errors are for users. */
final class JsonCursor {
    /** Gson tells its line only in text. */
    private static final Pattern LINE = Pattern.compile(" at line (\\d+) ");

    private final JsonReader json;

    /** Reads one value. */
    @FunctionalInterface
    interface Value<T> {
        T read() throws IOException;
    }

    /** Reads or skips the value of one field. */
    @FunctionalInterface
    interface Field {
        void read(String name) throws IOException;
    }

    JsonCursor(String text) {
        json = new JsonReader(new StringReader(text));
    }

    /** Reads the whole text, which is one object. */
    void document(List<String> required, Field field) throws IOException {
        try {
            object(required, field);
            expect(JsonToken.END_DOCUMENT);
        } catch (EOFException early) {
            throw fault("the file ends too early");
        } catch (MalformedJsonException malformed) {
            throw fault("this is not valid JSON");
        }
    }

    void object(List<String> required, Field field) throws IOException {
        expect(JsonToken.BEGIN_OBJECT);
        json.beginObject();
        Set<String> seen = new HashSet<>();
        while (json.hasNext()) {
            String name = json.nextName();
            if (!seen.add(name)) {
                throw fault("the field is given twice");
            }
            field.read(name);
        }
        json.endObject();
        for (String name : required) {
            if (!seen.contains(name)) {
                throw faultOfLast("the field \"" + name + "\" is missing");
            }
        }
    }

    <T> List<T> list(Value<T> element) throws IOException {
        expect(JsonToken.BEGIN_ARRAY);
        json.beginArray();
        List<T> elements = new ArrayList<>();
        while (json.hasNext()) {
            elements.add(element.read());
        }
        json.endArray();
        return elements;
    }

    String text() throws IOException {
        expect(JsonToken.STRING);
        return json.nextString();
    }

    /** A text, or a number as it is written. */
    String textOrNumber() throws IOException {
        return json.peek() == JsonToken.NUMBER ? json.nextString() : text();
    }

    /** A list of so many numbers, one for each thing of this kind. */
    Vector row(int size, String kind, Value<Double> element) throws IOException {
        List<Double> values = list(element);
        if (values.size() != size) {
            throw faultOfLast(
                    "expected one value for each " + kind + ", " + size + " in all, but found " + values.size());
        }
        return Vector.of(values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    boolean truth() throws IOException {
        expect(JsonToken.BOOLEAN);
        return json.nextBoolean();
    }

    double number() throws IOException {
        expect(JsonToken.NUMBER);
        double value = Double.parseDouble(json.nextString());
        if (!Double.isFinite(value)) {
            throw faultOfLast("the number is too large");
        }
        return value;
    }

    /** Skips a null, and tells whether there was one. */
    boolean skipNull() throws IOException {
        boolean isNull = json.peek() == JsonToken.NULL;
        if (isNull) {
            json.nextNull();
        }
        return isNull;
    }

    /** Gson's own skipping forgets the path. Its limit on nesting bounds this recursion. */
    void skip() throws IOException {
        JsonToken next = json.peek();
        if (next == JsonToken.BEGIN_OBJECT) {
            object(List.of(), name -> skip());
        } else if (next == JsonToken.BEGIN_ARRAY) {
            json.beginArray();
            while (json.hasNext()) {
                skip();
            }
            json.endArray();
        } else {
            json.skipValue();
        }
    }

    /** A fault of the value that has just been read. */
    BadResultException faultOfLast(String cause) {
        return fault(json.getPreviousPath(), cause);
    }

    private BadResultException fault(String cause) {
        return fault(json.getPath(), cause);
    }

    private BadResultException fault(String path, String cause) {
        Matcher line = LINE.matcher(json.toString());
        String field = path.replaceAll("^\\$\\.?|\\.$", "");
        return new BadResultException("line " + (line.find() ? line.group(1) : "1")
                + (field.isEmpty() ? "" : ", at " + field) + ": " + cause);
    }

    private void expect(JsonToken wanted) throws IOException {
        JsonToken found = json.peek();
        if (found != wanted) {
            throw fault("expected " + describe(wanted) + ", but found " + describe(found));
        }
    }

    private static String describe(JsonToken token) {
        return switch (token) {
            case BEGIN_OBJECT -> "an object";
            case BEGIN_ARRAY -> "a list";
            case STRING, NAME -> "a text";
            case NUMBER -> "a number";
            case BOOLEAN -> "true or false";
            case NULL -> "null";
            case END_ARRAY, END_OBJECT, END_DOCUMENT -> "the end";
        };
    }
}
