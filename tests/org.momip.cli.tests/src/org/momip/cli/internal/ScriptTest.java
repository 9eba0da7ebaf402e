package org.momip.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a small checkout, whose Maven counts its builds and whose java prints its arguments. */
class ScriptTest {
    private static final String APP = "releng/org.momip.launcher/target/app";
    private static final String SOURCE = "bundles/a/src/a/A.java";

    @TempDir
    Path folder;

    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        for (String script : List.of("momip", "releng/prerequisites.sh", "releng/build-on-demand.sh")) {
            write(script, Files.readString(Run.ROOT.resolve(script)));
        }
        for (String file : List.of("pom.xml", ".mvn/maven.config", SOURCE)) {
            write(file, "");
        }
        maven("mkdir -p " + APP + " && touch " + APP + "/built");
        write("jdk/bin/java", """
                #!/bin/sh
                if [ "$1" = --list-modules ]; then echo jdk.compiler@17.0.1; exit; fi
                printf '<%s>' "$$" "$@"
                exit 4
                """);
    }

    @Test
    void buildsOnceAndBecomesJava() throws Exception {
        momip().exited(4).complained("building");
        ProcessBuilder second = command(checkout.resolve("momip"), "solve", "a b.momip", "");
        second.environment().put("MOMIP_OPTS", "-Xmx256m *");
        Process process = second.start();
        Run run = Run.finish(process).exited(4).printed("<" + process.pid() + ">");
        assertEquals(
                "",
                run.printed("<-Xmx256m><*><-jar>")
                        .printed("<solve><a b.momip><>")
                        .err());
        assertEquals(1, builds());
    }

    @Test
    void worksThroughAChainOfLinks() throws Exception {
        Path bin = Files.createDirectories(folder.resolve("my bin"));
        Path relative = Files.createSymbolicLink(bin.resolve("m"), Path.of("../my checkout/momip"));
        Path absolute = Files.createSymbolicLink(folder.resolve("n"), relative);
        Run.finish(command(absolute).start())
                .exited(4)
                .printed(checkout.toRealPath().resolve(APP) + "/momip.jar");
    }

    @Test
    void aChangedOrDeletedSourceRebuildsAndNothingElseDoes() throws Exception {
        momip();
        ageEverything();
        write("bundles/a/src-gen/B.java", "");
        write("bundles/a/target/A.class", "");
        write("examples/a.momip", "");
        write("docs/a.md", "");
        assertEquals("", momip().err());

        write(SOURCE, "changed");
        momip().exited(4).complained("the sources have changed");
        ageEverything();
        Files.delete(checkout.resolve(SOURCE));
        momip().exited(4).complained("the sources have changed");
        assertEquals(3, builds());
    }

    @Test
    void theIdeIsBuiltOnlyWhenItIsWanted() throws Exception {
        String products = "releng/org.momip.products/target";
        maven("echo \"$@\" >arguments; mkdir -p " + APP + " " + products + " && touch " + APP + "/built");
        write("features/a/feature.xml", "");
        write("examples/a.momip", "");
        write("docs/a.md", "");
        Path script = checkout.resolve("momip");
        Run.finish(command(script, "ide", "--help").start()).exited(4);
        assertFalse(Files.readString(checkout.resolve("arguments")).contains("products"));
        Run.finish(command(script, "ide").start())
                .complained("building the IDE")
                .printed(products);
        assertTrue(Files.readString(checkout.resolve("arguments")).contains("products"));
        assertEquals("", Run.finish(command(script, "ide").start()).err());

        ageEverything();
        write("bundles/org.momip.ui.a/src/A.java", "");
        assertEquals("", momip().err());
        Run.finish(command(script, "ide").start()).complained("building the IDE");
        assertEquals(3, builds());
    }

    @Test
    void aSecondRunWaitsForTheFirstOnesBuild() throws Exception {
        maven("until [ -f go ]; do sleep 0.1; done; mkdir -p " + APP + " && touch " + APP + "/built");
        Process first = command(checkout.resolve("momip")).start();
        assertEquals('m', first.getErrorStream().read());
        Process second = command(checkout.resolve("momip")).start();
        assertEquals('m', second.getErrorStream().read());
        write("go", "");
        Run.finish(first).exited(4);
        Run.finish(second).exited(4).complained("waiting for the build");
        assertEquals(1, builds());
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws Exception {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Path tools = Files.createDirectories(checkout.resolve(".tools"));
        Files.createSymbolicLink(tools.resolve("build.lock"), Path.of(Long.toString(gone.pid())));
        momip().exited(4);
        assertEquals(1, builds());
    }

    @Test
    void aFailedBuildShowsItsCauseAndRunsNothing() throws Exception {
        maven("echo '[INFO] noise'; echo '[ERROR] A.java:[3]'; echo 'x cannot be resolved'; exit 1");
        Run run =
                momip().exited(1).complained("A.java:[3]\nx cannot be resolved").complained("build.log");
        assertFalse(run.err().contains("noise"));
        assertEquals("", run.out());
        assertFalse(Files.isSymbolicLink(checkout.resolve(".tools/build.lock")));
    }

    @Test
    void aMissingCompilerOrJavaIsNamedWithItsInstallCommand() throws Exception {
        write("jdk/bin/java", "#!/bin/sh\necho java.base@17.0.1\n");
        momip().exited(1).complained("has no compiler").complained("apt-get install default-jdk");
        Files.delete(checkout.resolve("jdk/bin/java"));
        momip().exited(1).complained("JAVA_HOME").complained("apt-get install default-jdk");
    }

    private void maven(String action) throws IOException {
        write("mvnw", "#!/bin/sh\necho build >>builds\n" + action + "\n");
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    /** So that whatever is written next is newer, however coarse the file system's clock. */
    private void ageEverything() throws IOException {
        try (Stream<Path> files = Files.walk(checkout)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));
            }
        }
    }

    private void write(String name, String text) throws IOException {
        Path file = checkout.resolve(name);
        Files.createDirectories(file.getParent());
        assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
    }

    private Run momip() throws IOException, InterruptedException {
        return Run.finish(command(checkout.resolve("momip")).start());
    }

    private ProcessBuilder command(Path script, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(script.toString()), Stream.of(arguments))
                .toList());
        builder.environment().put("JAVA_HOME", checkout.resolve("jdk").toString());
        return builder.directory(folder.toFile());
    }

    @Test
    void aModellingToolGetsTheVersionWithoutABuild() throws Exception {
        write("bundles/org.momip.core/META-INF/MANIFEST.MF", "Bundle-Version: 1.20.3.qualifier\n");
        Run run = Run.finish(command(checkout.resolve("momip"), "-v").start()).exited(0);
        assertEquals("momip 1.20.3\n", run.out() + run.err());
    }
}
