package org.momip.exchange.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
import org.momip.core.Problem;
import org.momip.core.Sense;
import org.momip.core.Variable;

class MpsTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("model.MOP");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsEverySection(String encoding) throws IOException {
        Files.writeString(file(), Samples.MOP.replace("b@1", "b\u00e9"), Charset.forName(encoding));
        Problem problem = ForeignFormat.MPS.read(file()).problem().orElseThrow();
        assertEquals(
                List.of(
                        new Variable("a", 0, 8, false),
                        new Variable("b\u00e9", 0, 7, true),
                        new Variable("same", 0, Double.POSITIVE_INFINITY, false)),
                problem.variables());
        assertEquals(List.of(Sense.MAXIMIZE, Sense.MAXIMIZE), Samples.senses(problem));
        assertEquals(List.of(1.0 + 6 + 10, -2.0 + 6), Samples.objectives(problem, 1, 2, 4));
        assertEquals(
                List.of(1.0, 4.0, 1.0, 3.0, 2.0, 3.0, 2.0, 3.0, 5.0),
                problem.constraints().stream().map(row -> row.right().value()).toList());
        assertEquals(List.of(-1.0, 4.0, -1.0, 3.0, -2.0, 3.0, -2.0, 3.0, -5.0), Samples.slacks(problem, 0, 0, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            LO B a -2; -2; Infinity; false; 0
            UP a 3; 0; 3; false; 0
            UP B a -3; -Infinity; -3; false; 1
            UP B a -3| LO B a -4; -4; -3; false; 0
            UP B a 1e30; 0; Infinity; false; 0
            FX B a 2.5; 2.5; 2.5; false; 0
            FR B a; -Infinity; Infinity; false; 0
            MI a| UP a 3; -Infinity; 3; false; 0
            PL B a; 0; Infinity; false; 0
            BV B a 1; 0; 1; true; 0
            LI B a 1; 1; Infinity; true; 0
            UI B a 4; 0; 4; true; 0
            """)
    void knowsTheBounds(String bounds, double lower, double upper, boolean integer, int warnings) throws IOException {
        ImportResult imported = Samples.read(
                file(),
                Samples.lines("ROWS| N f| L c|COLUMNS| a f 1 c 1|RHS| c 9|RANGES| c 20|BOUNDS| " + bounds + "|ENDATA"));
        assertEquals(
                List.of(new Variable("a", lower, upper, integer)),
                imported.problem().orElseThrow().variables());
        assertEquals(warnings, imported.diagnostics().size());
    }

    @Test
    void warnsThatAMarkedColumnWithoutBoundsIsBinary() throws IOException {
        ImportResult imported = Samples.read(file(), Samples.edit(Samples.MOP, " UP B b@1 7|", ""));
        assertEquals(
                new Variable("b@1", 0, 1, true),
                imported.problem().orElseThrow().variables().get(1));
        assertTrue(imported.diagnostics().get(0).matches(".*:17:5: warning: 'b@1' .*\\[assumed-bound]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            UP B b@1 7; LO B b@1 2; 'b@1' is integer and has only a lower bound; assumed-bound
            R gain -10; R gain 10; :6:5: warning: the right-hand side of the objective 'gain'; assumed-sign
            * a comment|NAME a sample|OBJSENSE|    MAX; * Problem: a; GLPK wrote this file; assumed-sign
            """, quoteCharacter = '"')
    void warnsWhereToolsDiffer(String old, String replacement, String words, String code) throws IOException {
        ImportResult imported = Samples.read(file(), Samples.edit(Samples.MOP, old, replacement));
        assertTrue(imported.problem().isPresent());
        String warning = imported.diagnostics().get(0);
        assertTrue(warning.contains(words) && warning.endsWith("[" + code + "]"), warning);
    }

    @ParameterizedTest
    @CsvSource({"L, 2, 7, 9", "L, -2, 7, 9", "G, 2, 9, 11", "G, -2, 9, 11", "E, 2, 9, 11", "E, -2, 7, 9"})
    void knowsTheRanges(String kind, String width, double lower, double upper) throws IOException {
        String text = "ROWS| N f| " + kind + " c|COLUMNS| a f 1 c 1|RHS| c 9|RANGES| c " + width + "|ENDATA";
        assertEquals(List.of(-lower, upper), Samples.slacks(Samples.problem(file(), Samples.lines(text)), 0));
    }

    @Test
    void readsFixedColumnsWithBlankNamesAndComments() throws IOException {
        Problem problem = Samples.problem(file(), """
                NAME          TWO WORDS
                ROWS
                 N  COST      $ in $ a year
                 L  ROOM
                 L  $CASH
                COLUMNS
                    OAK       COST               2.0   $ a comment
                              ROOM               3.0   $CASH              4.0
                              'MARKER'                 'INTORG'
                    PINE      ROOM               5.0
                              COST               6.0   $another 1
                RHS
                              ROOM              30.0   $CASH             20.0
                BOUNDS
                 UP           PINE               4.0
                ENDATA
                """);
        assertEquals(new Variable("PINE", 0, 4, true), problem.variables().get(1));
        assertEquals(List.of(2.0 + 12), Samples.objectives(problem, 1, 2));
        assertEquals(List.of(30.0 - 13, 20.0 - 4), Samples.slacks(problem, 1, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            OBJSENSE|    MAX; OBJSENSE MAXIMIZE; MAXIMIZE; MAXIMIZE
            OBJSENSE|    MAX; OBJSENSE|MIN; MINIMIZE; MINIMIZE
            OBJSENSE|    MAX; *; MINIMIZE; MINIMIZE
            * a comment|NAME a sample|OBJSENSE|    MAX; *SENSE:Maximize; MAXIMIZE; MAXIMIZE
            gain| N  2nd#; gain 2 1 0 0| N 2nd# 1 -1 0 0; MAXIMIZE; MINIMIZE
            """)
    void findsTheSenses(String old, String replacement, Sense first, Sense second) throws IOException {
        Problem problem = Samples.problem(file(), Samples.edit(Samples.MOP, old, replacement));
        assertEquals(List.of(first, second), Samples.senses(problem));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            ENDATA; SOS|ENDATA; unsupported; 'SOS'
            ENDATA; QUADOBJ|ENDATA; unsupported; 'QUADOBJ'
            ENDATA; ENDATA|QMATRIX; unsupported; 'QMATRIX'
            ENDATA; ""; truncated-file; ENDATA
            UP B a; SC B a; unsupported; semicontinuous
            INTORG; SOSORG; unsupported; SOS
            R down; S down; unsupported; second set 'S'
            MAX; BIG; syntax; 'BIG'
            L  most; L  at most; syntax; without spaces
            G  least; G  most; duplicate-name; 'most'
            a most 1 up; most 1 up; syntax; a column
            a most; a mast; unknown-name; :15:7:
            UP B a; UP B z; unknown-name; 'z'
            a most; a gain; inconsistent-file; two coefficients
            same 2nd#; a down; inconsistent-file; not together
            R least; R most; inconsistent-file; two right-hand sides
            W up; W gain; inconsistent-file; objective
            UP B b@1; UP B a; inconsistent-file; another bound
            1.5e0; NaN; syntax; 'NaN'
            UP B a 8; UP B a 8| LO B a 9; empty-range; 'a'
            """)
    void refusesByName(String old, String replacement, String code, String words) throws IOException {
        Samples.assertRefused(Samples.read(file(), Samples.edit(Samples.MOP, old, replacement)), code, words);
    }

    @Test
    void takesNoBreakSpacesAndAccentsInEitherForm() throws IOException {
        String text = Samples.MOP.replaceFirst("b@1", "o\u0308").replace("b@1", "\u00f6");
        Problem problem = Samples.problem(file(), text.replace(' ', '\u00a0'));
        assertEquals(new Variable("\u00f6", 0, 7, true), problem.variables().get(1));
    }

    @Test
    void neverMergesNamesInAnUnknownEncoding() throws IOException {
        // Windows-1252 has no character for either byte.
        String text = Samples.lines("ROWS| N f| N g|COLUMNS| x\u0081 f 1| x\u008d g 1|ENDATA");
        Files.writeString(file(), text, StandardCharsets.ISO_8859_1);
        Samples.assertRefused(ForeignFormat.MPS.read(file()), "bad-character", ":5:2:");
    }

    @Test
    void refusesWhatIsNoModel() throws IOException {
        Samples.assertRefused(ForeignFormat.MPS.read(file()), "unreadable-file", "no such file");
        Samples.assertRefused(ForeignFormat.MPS.read(folder), "unreadable-file", "cannot be read");
        Samples.assertRefused(Samples.read(file(), "ROWS\n N \u001b[m"), "bad-character", "U+001B");
        Samples.assertRefused(Samples.read(file(), "ENDATA"), "no-objective", "");
        Samples.assertRefused(Samples.read(file(), "ROWS\n N f\nENDATA"), "empty-model", "");
        Samples.assertRefused(Samples.read(file(), " ".repeat(20_000_001)), "size-limit", "20,000,000");
    }

    @Test
    void warnsThatPulpsSenseIsInDoubt() throws IOException {
        ImportResult imported = Samples.read(
                folder.resolve("a.mps"), Samples.lines("*SENSE:Maximize|ROWS| N f|COLUMNS| x f -3|ENDATA"));
        assertTrue(imported.diagnostics().get(0).matches(".*PuLP 4.*\\[assumed-sign]"), imported.toString());
    }
}
