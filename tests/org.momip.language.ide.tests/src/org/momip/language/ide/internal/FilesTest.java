package org.momip.language.ide.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.language.SourcePlace;
import org.momip.language.ide.internal.files.AnalysisInputs;
import org.momip.language.ide.internal.files.Pairing;
import org.momip.language.ide.internal.files.Recognition;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.language.ide.internal.services.ModelText;

/** Models with data files, included files and tables. */
class FilesTest {
    private static final String MODEL =
            "set S;\nparam cost {S}; # each\nvar x {S} binary;\nminimize f: sum {i in S} cost[i] * x[i];\n";
    private static final String DATA = "set S := a b;\nparam cost := a 1 b 2;\n";

    @TempDir
    private Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private ModelAnalysis analyse(String name) throws IOException {
        return Caret.analyse(folder.resolve(name), Files.readString(folder.resolve(name)));
    }

    private String pairing(String name, Pairing... configured) {
        return new WorkspaceSnapshot(Map.of(), List.of(configured))
                .pairing(folder.resolve(name)).stream()
                        .flatMap(pairing -> pairing.files().stream())
                        .map(file -> file.getFileName().toString())
                        .collect(Collectors.joining(" "));
    }

    private List<String> findings(String name) throws IOException {
        return analyse(name).findings().stream()
                .map(finding -> finding.file().getFileName() + ":"
                        + finding.place().line() + " " + finding.severity() + " " + finding.code())
                .toList();
    }

    @Test
    void theFirstRuleThatAppliesPairsAFile() throws IOException {
        Path model = write("m.mod", MODEL);
        Path other = write("other.dat", DATA + "param cots := 1;");
        assertEquals("m.mod", pairing("m.mod"));
        assertEquals("m.mod other.dat", pairing("other.dat"));
        write("twin.mod", MODEL);
        assertEquals("", pairing("other.dat"));
        write("s.run", "model m.mod; data other.dat; solve;");
        assertEquals("s.run", pairing("other.dat"));
        assertEquals("s.run", pairing("m.mod"));
        write("m.dat", DATA);
        assertEquals("m.mod m.dat", pairing("m.mod"));
        assertEquals("m.mod m.dat", pairing("m.dat"));
        assertEquals(
                Optional.of("Checked with m.mod (same name)"),
                analyse("m.dat").inputs().description());
        assertEquals("m.mod other.dat", pairing("m.mod", new Pairing(model, List.of(other), "chosen")));
        write("m.mod", MODEL + "data;\n" + DATA);
        Files.delete(folder.resolve("s.run"));
        assertEquals("m.mod", pairing("m.mod"));
        assertEquals("twin.mod other.dat", pairing("other.dat"));
    }

    @Test
    void aFileOnItsOwnGetsOneMessage() throws IOException {
        write("m.mod", MODEL + "param a; param b; c: sum {i in 1..2} i <= a; d: 1 <= b;");
        write("below/d.dat", DATA);
        assertEquals(List.of("m.mod:1 WARNING no-data"), findings("m.mod"));
        assertEquals(List.of("d.dat:1 NOTICE no-model"), findings("below/d.dat"));
    }

    @Test
    void aFaultStaysInItsFileAndTheOtherGetsAPointer() throws IOException {
        write("m.mod", MODEL);
        write("m.dat", DATA.replace("b 2", "c 2"));
        assertEquals(List.of("m.mod:1 ERROR error-elsewhere", "m.dat:2 ERROR subscript-range"), findings("m.mod"));
        assertEquals(List.of(), analyse("m.mod").diagnostics());
        assertEquals(List.of("m.dat:2 ERROR subscript-range"), findings("m.dat"));
        write("m.dat", DATA.replace(" b 2", ""));
        assertEquals(List.of("m.dat:1 ERROR error-elsewhere"), findings("m.dat"));
    }

    @Test
    void anAnalysisHoldsUntilAFileThatItAskedForChanges() throws IOException {
        write("m.mod", MODEL + "table t IN 'CSV' 'in/../t.csv': S <- [k], cost;");
        write("in/empty", "");
        AnalysisInputs basis = analyse("m.mod").inputs();
        assertTrue(basis.holds(WorkspaceSnapshot.saved()));
        Path table = write("t.csv", "k,cost\na,1\nb,\n");
        assertFalse(basis.holds(WorkspaceSnapshot.saved()));
        assertEquals(List.of("m.mod:5 ERROR error-elsewhere", "t.csv:3 ERROR empty-cell"), findings("m.mod"));
        basis = analyse("m.mod").inputs();
        assertTrue(basis.holds(WorkspaceSnapshot.saved()));
        assertFalse(basis.holds(WorkspaceSnapshot.saved().with(table, "k,cost\n")));
    }

    @Test
    void namesReachAcrossFiles() throws IOException {
        Path part = write("parts/p.mod", MODEL);
        write("m.mod", "include parts/p.mod\nc: x['a'] <= 1;");
        Path data = write("m.dat", DATA);
        int name = DATA.indexOf("cost");
        assertEquals(
                Optional.of(new SourcePlace(part.toString(), 2, 7, MODEL.indexOf("cost"), 4)),
                analyse("m.dat").declaration(name));
        Hover hover = analyse("m.dat").hover(name).orElseThrow();
        assertEquals(
                new Hover(
                        new Span(name, 4),
                        "param cost {S};",
                        "each",
                        List.of("cost['a']: value 1", "cost['b']: value 2")),
                hover);
        assertEquals(List.of(), findings("parts/p.mod"));
        assertEquals(
                List.of("cost"),
                ModelText.of(data, "param c", WorkspaceSnapshot::saved).proposals(7).stream()
                        .map(Proposal::label)
                        .toList());
    }

    @Test
    void renamingChangesThePairedFilesAndRefusesForOthers() throws IOException {
        write("m.mod", MODEL);
        write("m.dat", DATA);
        assertEquals(
                List.of(MODEL.replace("cost", "price"), DATA.replace("cost", "price")),
                analyse("m.mod").rename(MODEL.indexOf("cost"), "price").stream()
                        .map(change -> Edit.apply(change.text(), change.edits()))
                        .toList());
        assertEquals(
                Optional.of("'x' is already declared on line 3 of m.mod; choose another name."),
                analyse("m.dat").renameRefusal(DATA.indexOf("cost"), "x"));
        write("second.dat", DATA);
        assertTrue(analyse("m.mod")
                .renameRefusal(MODEL.indexOf("cost"), "price")
                .orElseThrow()
                .contains("second.dat"));
        assertEquals(Optional.empty(), analyse("m.mod").renameRefusal(MODEL.indexOf("x {"), "y"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            set S; param p {S}; var x;                                        | OURS
            vra x; var y >= 0; minimize f: y;                                 | OURS
            data; param: a b := x 1 2;                                        | OURS
            reset; model diet.mod; data diet.dat; solve;                      | OURS
            /* nothing yet */                                                 | UNDECIDED
            module example.org/tool~~go 1.21~                                 | FOREIGN
            GFORTRAN module version '9' created from a.f90                    | FOREIGN
            MODULE A; VAR x: REAL; y: REAL; z: REAL; END A.                   | FOREIGN
            int n = ...; dvar float+ x; maximize x; subject to { c: x <= n; } | FOREIGN
            n = 3; Products = { "a", "b" };                                   | FOREIGN
            var y c; varexo e; parameters a; a = 1; model; y = e; end;        | FOREIGN
            set -e~if true; then echo a; fi                                   | FOREIGN
            1.0 2.5~2.0 3.5                                                   | FOREIGN
            """)
    void tellsOurFilesFromOthers(String text, Recognition expected) {
        assertEquals(expected, Recognition.of(text.replace('~', '\n').getBytes(StandardCharsets.UTF_16)));
    }
}
