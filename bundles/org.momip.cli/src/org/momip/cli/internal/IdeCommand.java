package org.momip.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.momip.solver.internal.text.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Does the work of Eclipse's native launcher, the same on every system: starts the workbench, and restarts it. */
@Command(name = "ide", description = "Open the IDE: an editor for models, and a view of their fronts.")
final class IdeCommand implements Callable<Integer> {
    /** The exit codes by which a workbench asks to be started again, after a change of theme or workspace. */
    private static final Set<Integer> RESTART = Set.of(23, 24);

    private static final long POLL_MILLISECONDS = 200;

    private final Invocation invocation;

    @Parameters(
            arity = "0..1",
            paramLabel = "WORKSPACE",
            description = "The folder for projects and settings. Default: momip-workspace in your home folder.")
    private Path workspace = Path.of(System.getProperty("user.home"), "momip-workspace");

    @Mixin
    private Plugins plugins = new Plugins();

    IdeCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Files.exists(workspace) && !Files.isDirectory(workspace)) {
            throw new BadInputException(workspace + " is a file, and a workspace is a folder;"
                    + " start 'momip ide', and open the file with File > Open File");
        }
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
                            + (system.equals("Linux") ? ". It needs GTK 3: sudo apt-get install libgtk-3-0" : ""));
            return ExitCode.FAULT;
        }
        return ExitCode.SUCCESS;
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
        try (Stream<Path> files = Files.walk(Path.of(installation))) {
            return files.filter(file ->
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
                int exitCode = run(command(launcher, system, workspace, pluginFolder), output);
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
