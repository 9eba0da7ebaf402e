package org.momip.backend.gurobi.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding Gurobi, and its real library as far as that goes without a licence. */
class InstallationTest {
    @TempDir
    Path folder;

    /** Prints what a user would be told. */
    public static void main(String[] arguments) {
        System.out.print(new GurobiBackend().unavailableReason().orElse("available"));
    }

    private static Path realJar() {
        Path jar = Path.of(System.getProperty("momip.root"), "tests/org.momip.backend.gurobi.tests/target/gurobi.jar");
        assumeTrue(Files.exists(jar), "./mvnw verify fetches Gurobi's jar");
        return jar;
    }

    /** In a process of its own, whose licence file does not exist, so that no licence of this machine is used. */
    private String reason(Path home, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(options));
        command.add(InstallationTest.class.getName());
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("GUROBI_HOME", "JAVA_TOOL_OPTIONS", "LD_LIBRARY_PATH"));
        builder.environment()
                .put("GRB_LICENSE_FILE", folder.resolve("absent.lic").toString());
        if (home != null) {
            builder.environment().put("GUROBI_HOME", home.toString());
        }
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes());
        assertEquals(0, process.waitFor(), output);
        assertEquals(1, output.lines().count(), output);
        return output;
    }

    private static void assertStarts(String start, String text) {
        assertTrue(text.startsWith(start), text);
    }

    @Test
    void notInstalled() throws Exception {
        assertStarts("Gurobi is not installed, or was not found: set GUROBI_HOME", reason(null));
    }

    @Test
    void wrongFolderNamesItsSource() {
        String home = folder.toString();
        assertStarts(
                "GUROBI_HOME is '" + home,
                assertThrows(GurobiException.class, () -> GurobiInstallation.locate(" ", home))
                        .getMessage());
        assertStarts(
                "momip.gurobi.home is 'a",
                assertThrows(GurobiException.class, () -> GurobiInstallation.locate("a\0", home))
                        .getMessage());
    }

    @Test
    void otherJar() throws Exception {
        Files.writeString(folder.resolve("gurobi.jar"), "something else");
        String reason = GurobiInstallation.probe(GurobiInstallation.locate(null, folder.toString()))
                .orElseThrow();
        assertTrue(reason.contains("is not the Java library of Gurobi 12 or later: set GUROBI_HOME"), reason);
    }

    @Test
    void noLicenceWithThePropertyOverTheVariable() throws Exception {
        assertStarts(
                "Gurobi has no usable licence: set GRB_LICENSE_FILE",
                reason(folder, "-Dmomip.gurobi.home=" + realJar()));
    }

    /** Lays the jar out as an installation, whose classes ask the class loader for their native libraries. */
    @Test
    void findsNativeLibrariesBesideTheJar() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux")
                && System.getProperty("os.arch").equals("amd64"));
        Path lib = Files.createDirectories(folder.resolve("home/lib"));
        try (ZipFile whole = new ZipFile(realJar().toFile())) {
            try (ZipOutputStream classes = new ZipOutputStream(Files.newOutputStream(lib.resolve("gurobi.jar")))) {
                for (ZipEntry entry : whole.stream()
                        .filter(each -> each.getName().endsWith(".class"))
                        .toList()) {
                    classes.putNextEntry(new ZipEntry(entry.getName()));
                    whole.getInputStream(entry).transferTo(classes);
                }
                classes.putNextEntry(new ZipEntry("gurobi_version.properties"));
                classes.write("classifier=core\nversion=12.0.3\n".getBytes());
            }
            String incomplete = reason(lib.getParent());
            assertTrue(incomplete.contains("did not load: install the whole of Gurobi"), incomplete);
            for (String name : List.of("libgurobi120.so", "libGurobiJni120.so")) {
                Files.copy(whole.getInputStream(whole.getEntry("native/v12.0.3/linux64/" + name)), lib.resolve(name));
            }
        }
        assertStarts("Gurobi has no usable licence", reason(lib.getParent()));
    }

    @Test
    void callsAndConstantsAreThoseOfTheRealJar() throws Exception {
        Class<?> constants = Class.forName(
                "com.gurobi.gurobi.GRB",
                true,
                GurobiInstallation.load(realJar()).variable.getClassLoader());
        Map<String, Object> ours = new HashMap<>(Map.of(
                "INFINITY",
                GurobiProgram.INFINITY,
                "LESS_EQUAL",
                GurobiProgram.LESS_EQUAL,
                "GREATER_EQUAL",
                GurobiProgram.GREATER_EQUAL,
                "EQUAL",
                GurobiProgram.EQUAL,
                "CONTINUOUS",
                GurobiProgram.CONTINUOUS,
                "INTEGER",
                GurobiProgram.INTEGER));
        ours.putAll(Map.of(
                "OPTIMAL",
                GurobiModel.OPTIMAL,
                "INFEASIBLE",
                GurobiModel.INFEASIBLE,
                "INF_OR_UNBD",
                GurobiModel.INF_OR_UNBD,
                "UNBOUNDED",
                GurobiModel.UNBOUNDED,
                "INTERRUPTED",
                GurobiModel.INTERRUPTED,
                "NUMERIC",
                GurobiModel.NUMERIC,
                "SUBOPTIMAL",
                GurobiModel.SUBOPTIMAL));
        ours.putAll(Map.of(
                "ERROR_DATA_NOT_AVAILABLE",
                GurobiException.DATA_NOT_AVAILABLE,
                "ERROR_NO_LICENSE",
                GurobiException.NO_LICENSE,
                "ERROR_SIZE_LIMIT_EXCEEDED",
                GurobiException.SIZE_LIMIT_EXCEEDED));
        for (Opcode opcode : Opcode.values()) {
            ours.put("OPCODE_" + opcode, opcode.code);
        }
        for (String name : ours.keySet()) {
            assertEquals(constants.getField(name).get(null), ours.get(name), name);
        }
    }
}
