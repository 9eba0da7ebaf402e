package org.momip.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.core.Variable;

/** The workbooks are written here part by part, and not by the library that reads them. */
class WorkbookTest {
    private static final String NAMESPACES = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'"
            + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>";

    /** A title, a gap, and a table with a blank row, a note beside it, a formula and a number as text. */
    private static final String PARTS = """
            <row r='1'><c r='A1' t='inlineStr'><is><t>Parts, 2026</t></is></c></row>
            <row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' t='inlineStr'><is><t> P </t></is></c></row>
            <row r='4'><c r='B4' t='inlineStr'><is><t>a "1",_x000A_b</t></is></c><c r='C4'><v>1.234</v></c>
             <c r='F4' t='inlineStr'><is><t>a note</t></is></c></row>
            <row r='6'><c r='B6'><v>7</v></c><c r='C6'><f>C4*2</f><v>0.10000000000000001</v></c></row>
            <row r='7'><c r='B7' t='inlineStr'><is><t>c</t></is></c>
             <c r='C7' t='inlineStr'><is><t>2,5</t></is></c></row>
            """;

    private static final String FAR = """
            <row r='500'><c r='A500' t='s'><v>0</v></c><c r='B500' t='inlineStr'><is><t>p</t></is></c></row>
            <row r='501'><c r='A501'><v>1</v></c><c r='B501' t='b'><v>1</v></c></row>
            <row r='502'><c r='A502'><v>2</v></c><c r='B502'><f>1+1</f></c></row>
            """;

    @TempDir
    Path folder;

    private static byte[] workbook(int padding) throws IOException {
        Map<String, String> parts = new TreeMap<>(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/s.xml' ContentType='application/"
                        + "vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook" + NAMESPACES + "<sheets><sheet name='Notes' r:id='c'/>"
                        + "<sheet name='Parts' r:id='a'/><sheet name='Far off' r:id='b'/></sheets>"
                        + "<definedNames><definedName name='Few'>'Far off'!$A$500:$B$501</definedName>"
                        + "<definedName name='Lost'>#REF!</definedName></definedNames></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='a.xml'/>"
                        + "<Relationship Id='b' Target='b.xml'/><Relationship Id='c' Target='c.xml'/></Relationships>",
                "xl/c.xml",
                "<worksheet><sheetData/></worksheet>",
                "xl/s.xml",
                "<sst><si><t>name</t></si></sst>",
                "xl/a.xml",
                "<worksheet><sheetData>" + PARTS + "</sheetData></worksheet>",
                "xl/b.xml",
                "<worksheet><sheetData>" + FAR + "</sheetData></worksheet>"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
            byte[] spaces = " ".repeat(1_000_000).getBytes(StandardCharsets.UTF_8);
            for (int megabyte = 0; megabyte < padding; megabyte++) {
                zip.write(spaces);
            }
        }
        return bytes.toByteArray();
    }

    private LoadResult load(byte[] workbook, String table) throws IOException {
        Files.write(folder.resolve("w.xlsx"), workbook);
        return new ModelLoader()
                .load(
                        folder.resolve("m.mod").toString(),
                        "set S; param p {S};\n" + table.replace(":", ": S <- [name], p;")
                                + " var x {s in S} >= 0, <= p[s]; minimize f: sum {s in S} x[s];");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            table t IN 'XLSX' 'w.xlsx':                       | x['a "1", b'] 1.234 x[7] 0.1 x['c'] 2.5
            table t IN 'amplxl' 'w.xlsx' 'parts': read table t; | x['a "1", b'] 1.234 x[7] 0.1 x['c'] 2.5
            table t IN 'XLSX' 'w.xlsx' 'Few':                 | x[1] 1.0
            table Few IN 'ODBC' 'w.xlsx':                     | x[1] 1.0
            """)
    void readsASheetOrANamedRange(String table, String expected) throws IOException {
        LoadResult loaded = load(workbook(0), table);
        assertEquals(List.of(), loaded.diagnostics());
        assertEquals(
                expected,
                loaded.problem().orElseThrow().variables().stream()
                        .map(variable -> variable.name() + " " + variable.upper())
                        .collect(Collectors.joining(" ")));
        assertEquals(List.of(folder.resolve("w.xlsx")), loaded.files());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'Far off' | w.xlsx, sheet 'Far off', row 502, column 'p': '=1+1' is not a number
            'None'    | choose from 'Notes', 'Parts', 'Far off', 'Few', 'Lost'
            'Lost'    | not for one rectangle
            """)
    void aFaultIsMarkedAtTheFilesNameInTheModel(String part, String words) throws IOException {
        List<Diagnostic> errors = Models.errors(load(workbook(0), "table t IN 'XLSX' 'w.xlsx' " + part + ":"));
        assertTrue(
                errors.size() == 1
                        && errors.get(0).format().contains("m.mod:2:19: ")
                        && errors.get(0).message().contains(words),
                errors.toString());
    }

    @Test
    void theUnpackedSizeHasALimit() throws IOException {
        assertEquals(
                DiagnosticCode.SIZE_LIMIT,
                load(workbook(101), "table t IN 'XLSX' 'w.xlsx':")
                        .diagnostics()
                        .get(0)
                        .code());
    }

    @Test
    void aDamagedWorkbookGivesAnErrorOrTheSameValues() throws IOException {
        byte[] sound = workbook(0);
        List<Variable> expected = load(sound, "table t IN 'XLSX' 'w.xlsx':")
                .problem()
                .orElseThrow()
                .variables();
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            byte[] damaged = Arrays.copyOf(sound, round % 10 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
            load(damaged, "table t IN 'XLSX' 'w.xlsx':")
                    .problem()
                    .ifPresent(problem -> assertEquals(expected, problem.variables()));
        }
    }
}
