package org.momip.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherFormatsTest {
    /** Choose one of three items. The second dominates the third. */
    private static final String CHOICE = """
            ROWS
             N cost
             N risk
             E one
            COLUMNS
             a cost 1 risk 5
             a one 1
             b cost 3 risk 2
             b one 1
             c cost 4 risk 3
             c one 1
            RHS
             R one 1
            BOUNDS
             BV B a
             BV B b
             BV B c
            ENDATA
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aFileAndItsConversionHaveTheSameFront() throws IOException {
        Path input = write("choice.mop", CHOICE);
        Path model = folder.resolve("choice.momip");
        Run.of("convert", input, model).exited(0).printed("Wrote " + model);
        Path front = folder.resolve("front.csv");
        for (Path file : List.of(input, model)) {
            Run.of("check", file).exited(0).printed("integer linear");
            Run.of("solve", file, "--out", front).exited(0);
            assertEquals(List.of("cost,risk,a,b,c", "1,5,1,0,0", "3,2,0,1,0"), Files.readAllLines(front));
        }
    }

    @Test
    void aRefusedFileLeavesTheOutputAlone() throws IOException {
        Path input = write("model.nl", "b3 1 1 0\n");
        Path model = write("model.momip", "old");
        for (Run run : List.of(Run.of("check", input), Run.of("solve", input), Run.of("convert", input, model))) {
            run.exited(2).complained(input + ":2:1: error: the binary file ends within an item");
        }
        assertEquals("old", Files.readString(model));
    }

    @Test
    void refusesMisuse() throws IOException {
        Path input = write("choice.mps", CHOICE);
        Path link = Files.createSymbolicLink(folder.resolve("link.momip"), input);
        Run.of("convert", input, link).exited(2).complained("it is the model");
        Run.of("convert", input, folder.resolve("out.nl")).exited(2).complained("must end in .momip");
        Run.of("convert", input, folder.resolve("no/out.momip")).exited(2).complained("its folder does not exist");
        Run.of("convert", link, folder.resolve("out.momip"))
                .exited(2)
                .complained("must end in .nl, .mop, .mps, .lp or .mof.json");
        Run.of("solve", input, "--param", "n=1").exited(2).complained("has no parameters");
        assertEquals(CHOICE, Files.readString(input));
    }
}
