package org.momip.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.momip.solver.Method;

class AmplProtocolTest {
    /** Minimizes (4 - z)^2 and 2z for a whole z from 0 to 4, with 1 <= z <= 9: the front is z = 1 to 4. */
    private static final String STAIRS =
            ("g3 1 1 0| 1 1 2 1 0| 0 1| 0 0| 0 1 0| 0 0 0 1| 0 0 0 0 1| 1 1| 0 0| 0 0 0 0 0|C0|n0|"
                            + "O0 0|o77|o1|n4|v0|O1 0|n0|r|0 1 9|b|0 0 4|k0|J0 1|0 1|G1 1|0 2|")
                    .replace('|', '\n');

    @TempDir
    Path folder;

    /** What follows the message, with a bar for each line end. */
    private String body(String file) throws IOException {
        return Files.readString(folder.resolve(file)).split("\n\n", 2)[1].replace('\n', '|');
    }

    private Run solve(String model, String... options) throws IOException {
        Files.writeString(folder.resolve("m.nl"), model);
        return Run.of(Stream.concat(Stream.of(folder.resolve("m"), "-AMPL"), Stream.of(options))
                        .toArray())
                .exited(0);
    }

    @Test
    void theMainSolutionIsTheKneeAndTheStubGivesTheFront() throws IOException {
        solve(STAIRS, "sol:stub=\"" + folder.resolve("p") + "\"", "eps", "0.5");
        assertEquals(
                "Options|3|1|1|0|1|0|1|1|2|objno 0 0|suffix 2 1 5 0 0|nsol|0 4|suffix 3 1 5 0 0|nsol|0 4|"
                        + "suffix 2 1 6 0 0|npool|0 4|suffix 3 1 6 0 0|npool|0 4|",
                body("m.sol"));
        for (int point = 1; point <= 4; point++) {
            assertEquals("Options|3|1|1|0|1|0|1|1|" + (5 - point) + "|objno 0 0|", body("p" + point + ".sol"));
        }
    }

    @Test
    void aPoolLimitKeepsTheEnds() throws IOException {
        solve(STAIRS, "solstub=" + folder.resolve("p"), "sol:poollimit=2");
        assertTrue(body("p1.sol").contains("|4|objno")
                && body("p2.sol").contains("|1|1|1|objno")
                && body("m.sol").contains("nsol|0 2"));
        assertFalse(Files.exists(folder.resolve("p3.sol")));
    }

    @Test
    void aToleranceInTheHeaderIsRepeated() throws IOException {
        solve(STAIRS.replace("g3 1 1 0", "g3 1 3 0 0.25"));
        assertEquals("Options|5|1|3|0|1|0|1|1|0.25|2|objno 0 0|", body("m.sol"));
    }

    @Test
    void everyOutcomeIsACodeInTheFile() throws IOException {
        solve(STAIRS.replace("0 1 9", "0 5 9"));
        assertEquals("Options|3|1|1|0|1|0|1|0|objno 0 200|", body("m.sol"));
        solve(STAIRS, "timelimit=0");
        assertTrue(body("m.sol").endsWith("|0|objno 0 472|"));
        solve(STAIRS, "speed=1").complained("there is no option 'speed'");
        assertTrue(body("m.sol").endsWith("|0|objno 0 510|"));
        solve(STAIRS.replace("o77", "o74")).complained("alldiff");
        assertTrue(Files.readString(folder.resolve("m.sol")).matches("(?s)MOMIP .*alldiff.*objno 0 510\n"));
    }

    @Test
    void epsilonsGoByName() throws IOException {
        solve(STAIRS, "eps=price=3,miss[1,2]=0.25").complained("symbolic_solver_labels");
        Files.writeString(folder.resolve("m.row"), "range\nmiss[1,2]\nprice\n");
        solve(STAIRS, "eps=price=3,miss[1,2]=0.25");
        assertTrue(Files.readString(folder.resolve("m.sol")).contains("Epsilon: miss[1,2] 0.25, price 3."));
    }

    @Test
    void argumentsOverrideTheVariable() {
        AmplKeywords keywords = new AmplKeywords("threads = 3 within='a <= 1' method c1", List.of("method=c2"));
        assertEquals(
                List.of(3, Method.C2),
                List.of(keywords.options().threads(), keywords.options().method()));
        assertEquals(Optional.of("a <= 1"), keywords.get(AmplKeywords.Keyword.WITHIN, text -> text));
    }

    @Test
    void answersTheOtherCalls() throws IOException {
        Run.of("-v").exited(0).printed("momip ");
        Run.of("-=").exited(0).printed("sol:stub");
        Run.of(folder.resolve("none"), "-AMPL").exited(2).complained("no such file");
        Run.of("-s", Files.writeString(folder.resolve("a.nl"), STAIRS))
                .exited(0)
                .printed("Solved: 4 points");
        assertTrue(Files.exists(folder.resolve("a.sol")));
    }
}
