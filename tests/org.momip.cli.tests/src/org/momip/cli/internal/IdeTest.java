package org.momip.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdeTest {
    @TempDir
    Path folder;

    @Test
    void helpNamesTheCommandAndItsWorkspace() {
        Run.of("--help").exited(0).printed("Open the IDE");
        Run.of("ide", "--help").exited(0).printed("WORKSPACE");
    }

    @Test
    void aFileIsOpenedAndAMissingOneIsNamed() throws IOException {
        Run.of("ide", Files.createFile(folder.resolve("a.momip"))).exited(2).complained("not installed");
        Run.of("ide", folder.resolve("b.momip")).exited(2).complained("b.momip: no such file");
    }

    @Test
    void aMissingInstallationMakesNoWorkspace() {
        Run.of("ide", folder.resolve("new")).exited(2).complained("not installed");
        assertFalse(Files.exists(folder.resolve("new")));
    }

    @Test
    void aRestartTakesTheWorkspaceThatTheWorkbenchNames() {
        assertEquals(Optional.of(Path.of("/a b")), IdeCommand.nextWorkspace("noise\n-data\n/a b\n\n"));
        assertEquals(Optional.of(Path.of("/a b")), IdeCommand.nextWorkspace("-data\nfile:/a b/\n"));
        assertEquals(Optional.empty(), IdeCommand.nextWorkspace("noise\n"));
    }

    @Test
    void onlyMacOsStartsOnTheFirstThread() {
        List<String> linux = IdeCommand.command(Path.of("launcher.jar"), "Linux", folder, Optional.empty());

        assertTrue(IdeCommand.command(Path.of("launcher.jar"), "Mac OS X", folder, Optional.empty())
                .contains("-XstartOnFirstThread"));
        assertFalse(linux.contains("-XstartOnFirstThread"));
        assertEquals(List.of("-data", folder.toString()), linux.subList(linux.size() - 2, linux.size()));
    }

    @Test
    void gtkIsBlamedOnlyIfTheLastStartCouldNotLoadIt() throws IOException {
        Path log = Files.createDirectory(folder.resolve(".metadata")).resolve(".log");
        Files.writeString(log, "!SESSION 1\njava.lang.UnsatisfiedLinkError: no swt-pi3-gtk in java.library.path\n");
        assertTrue(IdeCommand.advice(13, folder).contains("libgtk-3-0"));
        assertTrue(IdeCommand.advice(134, folder).contains("Java has crashed"));
        Files.writeString(log, "!SESSION 2\n", StandardOpenOption.APPEND);
        assertEquals("", IdeCommand.advice(13, folder));
    }
}
