package org.momip.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.momip.solver.internal.cluster.ClusterEngine;
import org.momip.solver.internal.text.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Does the work of Eclipse's native launcher, the same on every system: starts the workbench, and restarts it. */
@Command(name = "ide", description = "Open the IDE: an editor for models, and a view of their fronts.")
final class IdeCommand implements Callable<Integer> {
    /** The exit codes by which a workbench asks to be started again, after a change of theme or workspace. */
    private static final Set<Integer> RESTART = Set.of(23, 24);

    /** The exit code of a process that SIGABRT has ended, as a crashing JVM ends itself. */
    private static final int ABORTED = 134;

    private static final long POLL_MILLISECONDS = 200;

    private final Invocation invocation;

    @Parameters(
            paramLabel = "WORKSPACE|FILE",
            description = "The folder for projects and settings, by default momip-workspace in your home folder;"
                    + " and models or results to open.")
    private List<Path> arguments = new ArrayList<>();

    private Path workspace = Path.of(System.getProperty("user.home"), "momip-workspace");
    private List<Path> files = List.of();

    @Mixin
    private Plugins plugins = new Plugins();

    IdeCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        sortArguments();
        Optional<Path> pluginFolder = plugins.checkedFolder();
        Path launcher = launcher()
                .orElseThrow(
                        () -> new BadInputException("the IDE is not installed here; start it with the momip script"));
        String system = System.getProperty("os.name");
        if (system.equals("Linux") && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
            throw new BadInputException("the IDE needs a display, and DISPLAY is not set; 'momip solve' needs none");
        }
        createWorkspace();
        int exitCode = runAndRestart(launcher, system, pluginFolder);
        if (invocation.signalled().getAsBoolean()) {
            return ExitCode.STOPPED;
        }
        if (exitCode != 0) {
            invocation
                    .err()
                    .println("momip: error: the IDE ended with code " + exitCode + "; see "
                            + workspace.resolve(".metadata").resolve(".log")
                            + advice(exitCode, workspace));
            return ExitCode.FAULT;
        }
        return ExitCode.SUCCESS;
    }

    private void sortArguments() {
        files = arguments.stream().filter(Files::isRegularFile).toList();
        List<Path> folders =
                arguments.stream().filter(path -> !files.contains(path)).toList();
        for (Path folder : folders) {
            if (!Files.exists(folder) && folder.toString().matches("(?i).*\\.(momip|mod|dat|run|json)")) {
                throw new BadInputException("cannot open " + folder + ": no such file");
            }
            workspace = folder;
        }
        if (folders.size() > 1) {
            throw new BadInputException(
                    "name one workspace, and not both " + folders.get(0) + " and " + folders.get(1));
        }
    }

    /** GTK is named only if the workbench has logged that SWT's libraries did not load. */
    static String advice(int exitCode, Path workspace) throws IOException {
        if (exitCode == ABORTED) {
            return ". Java has crashed, and a file hs_err_pid*.log in the current folder says where";
        }
        Path log = workspace.resolve(".metadata").resolve(".log");
        String text = Files.isRegularFile(log) ? Files.readString(log, StandardCharsets.ISO_8859_1) : "";
        String session = text.substring(Math.max(0, text.lastIndexOf("!SESSION")));
        return session.contains("UnsatisfiedLinkError") && session.contains("gtk")
                ? ". It needs GTK 3: sudo apt-get install libgtk-3-0"
                : "";
    }

    private static boolean isUnset(String variable) {
        return System.getenv().getOrDefault(variable, "").isEmpty();
    }

    private void createWorkspace() {
        // Unlike Files.createDirectories, this accepts a symbolic link to a folder.
        workspace.toFile().mkdirs();
        if (!Files.isDirectory(workspace) || !Files.isWritable(workspace)) {
            throw new BadInputException("cannot write to the workspace " + workspace + "; name another folder");
        }
    }

    /** The start script names the installation. On macOS it may lie deep in an application bundle. */
    private static Optional<Path> launcher() throws IOException {
        String installation = System.getProperty("momip.ide", "");
        if (installation.isEmpty() || !Files.isDirectory(Path.of(installation))) {
            return Optional.empty();
        }
        try (Stream<Path> installed = Files.walk(Path.of(installation))) {
            return installed
                    .filter(file ->
                            file.getFileName().toString().matches("org\\.eclipse\\.equinox\\.launcher_.*\\.jar"))
                    .findFirst();
        }
    }

    static List<String> command(Path launcher, String system, Path workspace, Optional<Path> pluginFolder) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (system.startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        // Charts are drawn into images, so AWT must not start a second toolkit beside SWT.
        command.add("-Djava.awt.headless=true");
        command.add("-Dshut.up.ojAlgo=true");
        command.add("-Dguice_bytecode_gen_option=DISABLED");
        command.addAll(ClusterEngine.jvmFlags());
        pluginFolder.ifPresent(folder -> command.add("-Dmomip.plugins=" + folder.toAbsolutePath()));
        Stream.of(System.getenv().getOrDefault("MOMIP_OPTS", "").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(List.of(
                "-jar", launcher.toString(), "-data", workspace.toAbsolutePath().toString()));
        return command;
    }

    private int runAndRestart(Path launcher, String system, Optional<Path> pluginFolder)
            throws IOException, InterruptedException {
        Path output = Files.createTempFile("momip-ide", ".out");
        try {
            while (true) {
                List<String> command = command(launcher, system, workspace, pluginFolder);
                files.forEach(file -> command.addAll(
                        List.of("-momipOpen", file.toAbsolutePath().toString())));
                // After a restart, the workbench opens its editors again by itself.
                files = List.of();
                int exitCode = run(command, output);
                if (!RESTART.contains(exitCode) || invocation.signalled().getAsBoolean()) {
                    return exitCode;
                }
                workspace = nextWorkspace(new String(Files.readAllBytes(output), System.getProperty("native.encoding")))
                        .orElse(workspace);
            }
        } finally {
            output.toFile().delete();
        }
    }

    /** A workbench that restarts prints its next arguments, one on a line. Eclipse does not encode its file URLs. */
    static Optional<Path> nextWorkspace(String output) {
        List<String> lines = output.lines().toList();
        int flag = lines.lastIndexOf("-data");
        return flag < 0 || flag + 1 == lines.size()
                ? Optional.empty()
                : Optional.of(new File(lines.get(flag + 1).replaceFirst("^file:", "")).toPath());
    }

    private int run(List<String> command, Path output) throws IOException, InterruptedException {
        Process workbench = new ProcessBuilder(command)
                .inheritIO()
                .redirectOutput(output.toFile())
                .start();
        while (!workbench.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            if (invocation.signalled().getAsBoolean()) {
                workbench.destroy();
            }
        }
        return workbench.exitValue();
    }
}
