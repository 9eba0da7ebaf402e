package org.momip.report.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Result;
import org.momip.core.Vector;
import org.momip.report.ResultFile;

class ResultReaderTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final String TEXT = """
            {"format": "momip-result/1", "status": "time_limit", "message": "late",
             "points": [{"f": [-4, 0.9816843611112658], "x": [0.5]}, {"x": [1e-300], "f": [2, 3]}],
             "method": "auto", "backend": "polyhedral", "rigorous": true,
             "objectives": [{"name": "cost", "sense": "minimize"}, {"name": "yield", "sense": "maximize"}],
             "variables": ["gr\u00f6\u00dfe"], "epsilon": [0.1, 5e-5], "gap": 1.5, "width": [0.15, 7.5e-5],
             "optimistic": [[null, null]], "pessimistic": [[-4, null], [null, 3]],
             "statistics": {"seconds": 0.05, "nodes": 67, "subproblems": 295}}""";

    @TempDir
    Path folder;

    @Test
    void whatIsReadIsWrittenAgainAlike() throws IOException {
        Path copy = folder.resolve("copy.json");
        ResultFile.at(copy).write(read(TEXT));
        assertEquals(JsonParser.parseString(TEXT), JsonParser.parseString(Files.readString(copy)));
    }

    @Test
    void nullIsUnboundedOnTheSideThatTheSenseGives() throws IOException {
        Result result = read(TEXT);
        assertEquals(List.of(Vector.of(-INFINITY, INFINITY)), result.enclosure().optimistic());
        assertEquals(
                List.of(Vector.of(-4, -INFINITY), Vector.of(INFINITY, 3)),
                result.enclosure().pessimistic());
    }

    @Test
    void unknownFieldsAreIgnoredAtEveryLevel() throws IOException {
        Result result = read(TEXT.replace("{", "{\"later\": [{\"format\": 2}], "));
        assertEquals(read(TEXT).enclosure(), result.enclosure());
    }

    @Test
    void pointsAreSortedByTheFirstObjective() throws IOException {
        Result result = read(TEXT.replace("[2, 3]", "[-5, 0]"));
        assertEquals(Vector.of(-5, 0), result.enclosure().points().get(0).objectives());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingIsReadWithOrWithoutItsMark(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            assertEquals(
                    List.of("gr\u00f6\u00dfe"),
                    read((mark + TEXT).getBytes(Charset.forName(charset))).variables());
        }
    }

    @Test
    void aCodePageIsNotGuessed() {
        assertEquals(
                "line 5: the text is not UTF-8; save the file as UTF-8",
                assertThrows(BadResultException.class, () -> read(TEXT.getBytes(StandardCharsets.ISO_8859_1)))
                        .getMessage());
    }

    @Test
    void aNewerFormatIsRefusedByNameWhateverElseItHolds() {
        assertEquals(
                "line 1, at format: the format is momip-result/2, and this release reads momip-result/1; update MOMIP",
                refusal("{\"objectives\": 3, \"format\": \"momip-result/2\"}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [2, 3] | [2] | line 2, at points[1].f: expected one value for each objective, 2 in all, but found 1
            [0.5]       | ["0.5"]     | line 2, at points[0].x[0]: expected a number, but found a text
            [0.5]       | [null]      | line 2, at points[0].x[0]: expected a number, but found null
            [0.5]       | [1e999]     | line 2, at points[0].x[0]: the number is too large
            [0.5]       | [NaN]       | line 2, at points[0].x[0]: this is not valid JSON
            "x": [0.5]  | "y": 1      | line 2, at points[0]: the field "x" is missing
            "maximize"  | "max"       | line 4, at objectives[1].sense: "max" is none of minimize, maximize
            "gap": 1.5  | "gap": -1   | line 5, at gap: the number cannot be negative
            "gap": 1.5  | "method": 1 | line 5, at method: the field is given twice
            "gap"       | "Gap"       | line 7: the field "gap" is missing
            5e-5        | 0           | line 5, at epsilon[1]: the number must be positive
            67          | 6.7         | line 7, at statistics.nodes: the number must be whole
            295}}       | 295}} {}    | line 7: this is not valid JSON
            """)
    void aFaultIsNamedWithItsPlace(String good, String bad, String message) {
        assertEquals(message, refusal(TEXT.replace(good, bad)));
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        for (int length = 0; length < TEXT.length(); length++) {
            assertTrue(refusal(TEXT.substring(0, length)).startsWith("line "));
        }
    }

    @Test
    void otherJsonIsNoResult() {
        assertTrue(refusal("{\"name\": 1}").startsWith("this is not a MOMIP result"));
    }

    private String refusal(String text) {
        return assertThrows(BadResultException.class, () -> read(text)).getMessage();
    }

    private Result read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private Result read(byte[] bytes) throws IOException {
        return ResultReader.read(Files.write(folder.resolve("a.json"), bytes));
    }
}
