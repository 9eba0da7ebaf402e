package org.momip.ui.launch.internal.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.momip.core.Limit;
import org.momip.report.ResultFile;
import org.momip.solver.SolveOptions;
import org.momip.solver.internal.text.OptionText;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.editor.internal.files.ModelFiles;

/**
 * What a launch asks beyond the whole front, as typed. Each is empty if it is not asked, and then has no attribute.
 *
 * @param within limits, separated by semicolons
 * @param start a result file: a path in the workspace, or else on the disk
 * @param cluster a cluster file, likewise
 * @param resume a checkpoint on the disk; only Continue sets it
 */
public record SolveQuestion(String within, String sweep, String cover, String start, String cluster, String resume) {
    public static final SolveQuestion NONE = new SolveQuestion("", "", "", "", "", "");

    /** They are stored, and must never change. */
    private static final List<String> KEYS = List.of(
            "org.momip.within",
            LaunchFiles.SWEEP_KEY,
            "org.momip.cover",
            "org.momip.start",
            "org.momip.cluster",
            "org.momip.resume");

    public static SolveQuestion read(ILaunchConfiguration configuration) throws CoreException {
        List<String> texts = new ArrayList<>();
        for (String key : KEYS) {
            texts.add(configuration.getAttribute(key, ""));
        }
        return of(texts);
    }

    /** From texts in the order of the components. Those that are missing are empty. */
    public static SolveQuestion of(List<String> texts) {
        IntFunction<String> text =
                index -> index < texts.size() ? texts.get(index).strip() : "";
        return new SolveQuestion(
                text.apply(0), text.apply(1), text.apply(2), text.apply(3), text.apply(4), text.apply(5));
    }

    public List<String> texts() {
        return List.of(within, sweep, cover, start, cluster, resume);
    }

    public void write(ILaunchConfigurationWorkingCopy configuration) {
        for (int index = 0; index < KEYS.size(); index++) {
            if (texts().get(index).isEmpty()) {
                configuration.removeAttribute(KEYS.get(index));
            } else {
                configuration.setAttribute(KEYS.get(index), texts().get(index));
            }
        }
    }

    /** The assignments of each solve. */
    public List<List<String>> solves(List<String> parameters) {
        return sweep.isEmpty() ? List.of(parameters) : OptionText.sweep("The sweep", sweep, parameters);
    }

    /** @throws IllegalArgumentException with a message for the user */
    public SolveOptions addTo(SolveOptions options) {
        SolveOptions asked =
                resume.isEmpty() ? covering(options) : covering(options).withResume(Path.of(resume));
        try {
            return start.isEmpty()
                    ? asked
                    : asked.withStart(ResultFile.at(file(start)).read());
        } catch (IOException failure) {
            throw new IllegalArgumentException("cannot start from " + start + ": " + failure.getMessage(), failure);
        }
    }

    private SolveOptions covering(SolveOptions options) {
        return cover.isEmpty() ? options : options.withCover(OptionText.percentage("The cover", cover));
    }

    public Optional<Path> clusterFile() {
        return cluster.isEmpty() ? Optional.empty() : Optional.of(file(cluster));
    }

    private static Path file(String path) {
        return LaunchFiles.file(path).map(ModelFiles::path).orElseGet(() -> Path.of(path));
    }

    /** What is wrong, as a sentence for the user. It reads no file. */
    public Optional<String> fault(List<String> parameters) {
        try {
            Limit.parseAll(within);
            solves(parameters);
            covering(SolveOptions.defaults());
            if (!clusterFile().map(Files::isRegularFile).orElse(true)) {
                return Optional.of("There is no cluster file " + cluster + ".");
            }
            return start.isEmpty() || Files.isRegularFile(file(start))
                    ? Optional.empty()
                    : Optional.of("There is no result file " + start + ".");
        } catch (IllegalArgumentException wrong) {
            return Optional.of(OptionValues.sentence(String.valueOf(wrong.getMessage())));
        }
    }
}
