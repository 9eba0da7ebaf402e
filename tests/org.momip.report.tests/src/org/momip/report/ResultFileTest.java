package org.momip.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Enclosure;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Sense;
import org.momip.core.Statistics;
import org.momip.core.Status;
import org.momip.core.Vector;

class ResultFileTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final List<Result.Goal> GOALS =
            List.of(new Result.Goal("cost", Sense.MINIMIZE), new Result.Goal("yield", Sense.MAXIMIZE));

    @TempDir
    Path folder;

    @Test
    void jsonHasTheDocumentedFields() throws IOException {
        String expected = """
                {"format": "momip-result/1", "status": "solved",
                 "method": "auto", "backend": "polyhedral", "rigorous": true,
                 "objectives": [{"name": "cost", "sense": "minimize"}, {"name": "yield", "sense": "maximize"}],
                 "variables": ["x[1,2]", "z"], "epsilon": [0.1, 5e-5], "gap": 0.99,
                 "width": [0.099, 4.9500000000000004e-5],
                 "points": [{"f": [-4, 0.9816843611112658], "x": [0.5, -4]}],
                 "optimistic": [[-4.099, 1.25]], "pessimistic": [[-4, null], [null, 0.9816843611112658]],
                 "statistics": {"seconds": 0.05, "nodes": 67, "subproblems": 295}}
                """;
        assertEquals(parse(expected), parse(written("a.json", solved("x[1,2]", "z"))));
    }

    @Test
    void whatIsUnknownIsNull() throws IOException {
        Enclosure open = new Enclosure(List.of(), List.of(Vector.of(-INFINITY, INFINITY)), List.of());
        Result result = Result.builder(Status.FAILED, GOALS, List.of(), open)
                .message("it \"broke\"")
                .build();
        JsonObject json = parse(written("a.json", result));
        assertTrue(json.get("epsilon").isJsonNull());
        assertTrue(json.get("gap").isJsonNull());
        assertEquals("[[null,null]]", json.get("optimistic").toString());
        assertEquals("[]", json.get("points").toString());
        assertEquals("it \"broke\"", json.get("message").getAsString());
    }

    @Test
    void jsonKeepsAnyName() throws IOException {
        String name = "x['a\"\\\n\u00e4']";
        JsonObject json = parse(written("a.json", solved(name, "z")));
        assertEquals(name, json.getAsJsonArray("variables").get(0).getAsString());
    }

    @Test
    void csvQuotesNamesAndLeavesNumbersBare() throws IOException {
        assertEquals(
                "cost,yield,\"x[1,2]\",\"y[\"\"a\"\"]\"\r\n-4,0.9816843611112658,0.5,-4\r\n",
                written("a.csv", solved("x[1,2]", "y[\"a\"]")));
    }

    @Test
    void noNameBecomesAFormula() throws IOException {
        assertTrue(written("a.csv", solved("=1+1", "+a")).startsWith("cost,yield,'=1+1,'+a\r\n"));
        assertTrue(written("a.csv", solved("-a", "@a")).startsWith("cost,yield,'-a,'@a\r\n"));
        assertEquals("' =1,\"'\ta\"", header(" =1", "\ta"));
    }

    @Test
    void noPartOfANameBecomesAFormulaWhereSemicolonsSeparate() throws IOException {
        assertEquals("\"x['a;'=1+1;']\",\"x['\t'@a']\"", header("x['a;=1+1;']", "x['\t@a']"));
        assertEquals("\"x['a\n'=1']\",\"x['a;b']\"", header("x['a\n=1']", "x['a;b']"));
    }

    @Test
    void namesFromDataStayAsTheyAre() throws IOException {
        assertEquals("x['=SUM(A1)'],\"x['a,b']\"", header("x['=SUM(A1)']", "x['a,b']"));
        assertEquals("x['Gr\u00f6\u00dfe'],x['<b>']", header("x['Gr\u00f6\u00dfe']", "x['<b>']"));
        assertEquals("\"ID\",x[-1]", header("ID", "x[-1]"));
    }

    /** The cells that the two variables get. */
    private String header(String first, String second) throws IOException {
        String csv = written("a.csv", solved(first, second));
        return csv.substring(csv.indexOf("yield,") + "yield,".length(), csv.indexOf("\r\n-4,"));
    }

    @Test
    void csvBeyondAsciiStartsWithAByteOrderMark() throws IOException {
        assertTrue(written("a.csv", solved("x[K\u00f6ln]", "z")).startsWith("\uFEFFcost,yield,x[K\u00f6ln],z\r\n"));
    }

    /** These have a decimal comma, a lower case of I that is not i, another minus sign, or other digits. */
    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "sv-SE", "ar-EG"})
    void noFileDependsOnTheLocale(String locale) throws IOException {
        Result result = solved("x", "z");
        String json = written("a.json", result);
        String csv = written("a.csv", result);
        String svg = written("a.svg", result);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            assertEquals(json, written("B.JSON", result));
            assertEquals(csv, written("B.CSV", result));
            assertEquals(svg, written("B.SVG", result));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void anUnknownExtensionIsRefusedWithTheKnownOnes() {
        Exception refusal = assertThrows(IllegalArgumentException.class, () -> ResultFile.at(Path.of("a.docx")));
        assertTrue(refusal.getMessage().contains(".json, .csv, .xlsx, .png, .svg or .html"), refusal.getMessage());
    }

    private static Result solved(String first, String second) {
        double yield = 0.9816843611112658;
        Enclosure enclosure = new Enclosure(
                List.of(new Point(Vector.of(-4, yield), Vector.of(0.5, -4))),
                List.of(Vector.of(-4.099, 1.25)),
                List.of(Vector.of(-4, -INFINITY), Vector.of(INFINITY, yield)));
        return Result.builder(Status.SOLVED, GOALS, List.of(first, second), enclosure)
                .solver("auto", "polyhedral", true)
                .epsilon(Vector.of(0.1, 5e-5))
                .gap(0.99)
                .statistics(new Statistics(0.05, 67, 295))
                .build();
    }

    private String written(String name, Result result) throws IOException {
        ResultFile.at(folder.resolve(name)).write(result);
        return Files.readString(folder.resolve(name));
    }

    private static JsonObject parse(String text) {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(text, JsonObject.class);
    }
}
