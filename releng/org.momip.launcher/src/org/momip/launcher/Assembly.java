package org.momip.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.momip.solver.internal.cluster.ClusterEngine;

/** Makes {@code target/app}: the jars on a flat class path, a class data archive for them, and last of all a stamp. */
public final class Assembly {
    private static final Pattern PIN =
            Pattern.compile("<artifactId>([^<]+)</artifactId>\\s*<version>([^<]+)</version>");

    private final Path module;
    private final Path app;

    private Assembly(Path module) {
        this.module = module;
        app = module.resolve("target/app");
    }

    /** Takes this module's folder and the instant at which the build began. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Assembly assembly = new Assembly(Path.of(arguments[0]));
        assembly.clear();
        assembly.copyJars();
        assembly.train();
        assembly.stamp(Instant.parse(arguments[1]));
    }

    /** Deletes and never overwrites, so that a solve that is running keeps the files that it has open. */
    private void clear() throws IOException {
        Files.deleteIfExists(app.resolve("built"));
        if (Files.exists(app)) {
            try (Stream<Path> files = Files.walk(app)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        Files.createDirectories(app.resolve("lib"));
    }

    private void copyJars() throws IOException {
        StringJoiner classPath = new StringJoiner(" ");
        for (Path jar : jars()) {
            String copy = "lib/" + jar.getFileName();
            UnsignedJar.copy(jar, app.resolve(copy));
            classPath.add(copy);
        }
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, "org.momip.cli.internal.Main");
        attributes.put(Attributes.Name.CLASS_PATH, classPath.toString());
        // From Java 24, JNA would otherwise make the JVM print a warning.
        attributes.putValue("Enable-Native-Access", "ALL-UNNAMED");
        attributes.putValue(
                "Add-Opens",
                ClusterEngine.OPENED.stream().map(name -> "java.base/" + name).collect(Collectors.joining(" ")));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(app.resolve("momip.jar")), manifest)) {
            jar.finish();
        }
    }

    /**
     * The bundles on this program's own class path. Tycho also puts there what their poms name, such as a second Guava,
     * so only our jars and those that the target platform pins are taken.
     */
    private List<Path> jars() throws IOException {
        String target = Files.readString(module.resolveSibling("org.momip.target/org.momip.target.target"));
        Set<String> wanted = new HashSet<>();
        PIN.matcher(target).results().forEach(pin -> wanted.add(pin.group(1) + "-" + pin.group(2) + ".jar"));
        List<Path> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path jar = Path.of(entry);
            String name = jar.getFileName().toString();
            if (wanted.remove(name) || name.startsWith("org.momip.") && !jars.contains(jar)) {
                jars.add(jar);
            }
        }
        return jars;
    }

    /** A static archive, since one made at exit leaves out picocli and ANTLR, whose class files are too old. */
    private void train() throws IOException, InterruptedException {
        String jar = app.resolve("momip.jar").toString();
        String model = module.resolve("training.momip").toString();
        java(
                "training",
                "-XX:DumpLoadedClassList=training.classes",
                "-jar",
                jar,
                "solve",
                model,
                "--eps=5%",
                "--time-limit=20",
                "--param=n=2",
                "--out=training.json",
                "--out=training.csv");
        java(
                "archive",
                "-Xshare:dump",
                "-XX:SharedClassListFile=training.classes",
                "-XX:SharedArchiveFile=" + app.resolve("momip.jsa"),
                "-cp",
                jar);
    }

    /** The archive only saves time, so the build goes on after a failure: not every JVM can make one. */
    private void java(String step, String... arguments) throws IOException, InterruptedException {
        Path log = module.resolve("target/" + step + ".log");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + module.resolve("jvm.options"));
        command.addAll(List.of(arguments));
        int exitCode = new ProcessBuilder(command)
                .directory(module.resolve("target").toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        if (exitCode != 0) {
            System.err.println("[WARNING] The " + step + " run ended with code " + exitCode + ": see " + log);
        }
    }

    /** The stamp bears the start of the build, so that a source edited meanwhile counts as newer. */
    private void stamp(Instant start) throws IOException {
        Files.setLastModifiedTime(Files.createFile(app.resolve("built")), FileTime.from(start));
    }
}
