package org.momip.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookOutputTest {
    @TempDir
    Path folder;

    /** Each row, with texts in quotes and numbers bare. */
    private static List<String> rows(Path file, String sheet) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            return workbook.findSheet(sheet).orElseThrow().read().stream()
                    .map(row -> row.stream()
                            .map(cell -> cell == null
                                    ? ""
                                    : cell.getType() == CellType.NUMBER
                                            ? Double.toString(cell.asNumber().doubleValue())
                                            : "'" + cell.asString() + "'")
                            .collect(Collectors.joining(" ")))
                    .toList();
        }
    }

    @Test
    void hasThePointsTheSlacksAndTheGuaranteeAlsoFromAStoredResult() throws IOException {
        Path model = Files.writeString(folder.resolve("m.momip"), Run.STAIRS + "subject to band: 0.5 <= z <= 3.25;");
        Path direct = folder.resolve("a.xlsx");
        Path later = folder.resolve("b.xlsx");
        Run.of("solve", model, "--out", direct, "--out", folder.resolve("a.json"))
                .exited(0);
        Files.writeString(model, Run.ARC);
        Run.of("report", folder.resolve("a.json"), "--out", later).exited(0);
        for (Path file : List.of(direct, later)) {
            assertEquals(
                    List.of(
                            "'point' 'note' 'steps' 'miss' 'z'",
                            "1.0 'best steps' 1.0 4.0 1.0",
                            "2.0 'knee' 2.0 1.0 2.0",
                            "3.0 'best miss' 3.0 0.0 3.0"),
                    rows(file, "Points"));
            assertEquals(
                    List.of("'point' 'note' 'band'", "1.0 'best steps' 0.5", "2.0 'knee' 1.25", "3.0 'best miss' 0.25"),
                    rows(file, "Slacks"));
            assertEquals("'Solved: 3 points.'", rows(file, "Guarantee").get(0));
        }
    }

    @Test
    void aNameStaysText() throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.mps"), "ROWS\n N =1+1\nCOLUMNS\n 007 =1+1 1\n <_x0041_> =1+1 1\nENDATA\n");
        Run.of("solve", model, "--out", folder.resolve("a.xlsx")).exited(0);
        assertEquals(
                "'point' 'note' '=1+1' '007' '<_x005F_x0041_>'",
                rows(folder.resolve("a.xlsx"), "Points").get(0));
    }

    @Test
    void aModelsOwnWorkbookIsNotReplaced() throws IOException {
        Path table = folder.resolve("a.xlsx");
        Run.of("solve", Files.writeString(folder.resolve("m.momip"), Run.STAIRS), "--out", table)
                .exited(0);
        Path reader = Files.writeString(
                folder.resolve("r.momip"),
                "set S; param miss {S}; table t IN 'XLSX' 'a.xlsx': S <- [point], miss;"
                        + " var k in S; minimize f: -miss[k];");
        Run.of("solve", reader).exited(0).printed("-9");
        Run.of("solve", reader, "--out", table).exited(2).complained("holds its data");
    }
}
