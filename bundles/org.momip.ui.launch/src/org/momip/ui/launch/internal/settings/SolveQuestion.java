package org.momip.ui.launch.internal.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 */
public record SolveQuestion(String within, String sweep, String cover, String start) {
    public static final SolveQuestion NONE = new SolveQuestion("", "", "", "");

    /** They are stored, and must never change. */
    private static final List<String> KEYS =
            List.of("org.momip.within", LaunchFiles.SWEEP_KEY, "org.momip.cover", "org.momip.start");

    public static SolveQuestion read(ILaunchConfiguration configuration) throws CoreException {
        List<String> texts = new ArrayList<>();
        for (String key : KEYS) {
            texts.add(configuration.getAttribute(key, ""));
        }
        return of(texts);
    }

    /** From texts in the order of the components. */
    public static SolveQuestion of(List<String> texts) {
        return new SolveQuestion(
                texts.get(0).strip(),
                texts.get(1).strip(),
                texts.get(2).strip(),
                texts.get(3).strip());
    }

    public List<String> texts() {
        return List.of(within, sweep, cover, start);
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
        try {
            return start.isEmpty()
                    ? covering(options)
                    : covering(options).withStart(ResultFile.at(startFile()).read());
        } catch (IOException failure) {
            throw new IllegalArgumentException("cannot start from " + start + ": " + failure.getMessage(), failure);
        }
    }

    private SolveOptions covering(SolveOptions options) {
        return cover.isEmpty() ? options : options.withCover(OptionText.percentage("The cover", cover));
    }

    private Path startFile() {
        return LaunchFiles.file(start).map(ModelFiles::path).orElseGet(() -> Path.of(start));
    }

    /** What is wrong, as a sentence for the user. It reads no file. */
    public Optional<String> fault(List<String> parameters) {
        try {
            Limit.parseAll(within);
            solves(parameters);
            covering(SolveOptions.defaults());
            return start.isEmpty() || Files.isRegularFile(startFile())
                    ? Optional.empty()
                    : Optional.of("There is no result file " + start + ".");
        } catch (IllegalArgumentException wrong) {
            return Optional.of(OptionValues.sentence(String.valueOf(wrong.getMessage())));
        }
    }
}
