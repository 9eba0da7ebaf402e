package org.momip.ui.results.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.momip.language.ide.internal.files.FileType;
import org.momip.report.internal.ResultFormat;
import org.momip.ui.results.internal.runs.ListedRun;
import org.momip.ui.results.internal.runs.SourceModel;

/** Asks the user for files, starting beside the run's own. */
public final class FileDialogs {
    private final Shell shell;

    public FileDialogs(Shell shell) {
        this.shell = shell;
    }

    public Optional<Path> chooseResult(Optional<ListedRun> shown) {
        FileDialog dialog = dialog(SWT.OPEN, "Open Result", ".json", shown);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    public void save(ListedRun run, ViewExport export, ResultFormat format) {
        FileDialog dialog = dialog(SWT.SAVE, "Save as " + format, format.extension(), Optional.of(run));
        dialog.setOverwrite(true);
        dialog.setFileName(suggestedName(run, format));
        String name = dialog.open();
        if (name == null) {
            return;
        }
        boolean complete = name.toLowerCase(Locale.ROOT).endsWith(format.extension());
        Path file = Path.of(complete ? name : name + format.extension());
        Optional<String> question = question(run, file, complete);
        if (question.isEmpty() || confirms(question.get())) {
            export.write(format, file);
        }
    }

    /** Enter says no, since it has just been pressed in the file dialog. */
    private boolean confirms(String question) {
        return new MessageDialog(
                                shell,
                                "Replace File",
                                null,
                                question.replace("&", "&&"),
                                MessageDialog.QUESTION,
                                1,
                                "&Replace",
                                "Cancel")
                        .open()
                == 0;
    }

    /** The name of the run's own file, unless that would be the name of one of the model's tables. */
    public static String suggestedName(ListedRun run, ResultFormat format) {
        String stem = origin(run).map(FileType::stem).orElse("front");
        boolean taken = origin(run)
                .filter(file -> isInput(run, file.resolveSibling(stem + format.extension())))
                .isPresent();
        return stem + (taken ? "-front" : "") + format.extension();
    }

    /** @param asked whether the dialog has asked about this name, which it has only as it was typed */
    public static Optional<String> question(ListedRun run, Path file, boolean asked) {
        if (isInput(run, file)) {
            return Optional.of("The model reads its data from " + file + ". Replace them with the result?");
        }
        return asked || !Files.exists(file) ? Optional.empty() : Optional.of(file + " exists. Replace it?");
    }

    private static boolean isInput(ListedRun run, Path file) {
        return run.model().filter(model -> model.reads(file)).isPresent();
    }

    public void linkModel(ListedRun run) {
        String name = dialog(SWT.OPEN, "Choose the Model of " + run.title(), ".momip;*.mod;*.run", Optional.of(run))
                .open();
        if (name != null) {
            link(run, Path.of(name), "");
        }
    }

    private void link(ListedRun run, Path model, String parameters) {
        Display display = shell.getDisplay();
        List<String> assignments = Arrays.stream(parameters.split(";"))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList();
        ICoreRunnable linking = monitor -> {
            IProgressMonitor progress = IProgressMonitor.nullSafe(monitor);
            Optional<String> mismatch = ModelFinder.link(run, model, assignments, progress);
            if (mismatch.isPresent() && !progress.isCanceled() && !display.isDisposed()) {
                display.asyncExec(() -> askForParameters(run, model, parameters, mismatch.get()));
            }
        };
        Job.create("Loading " + model.getFileName(), linking).schedule();
    }

    private void askForParameters(ListedRun run, Path model, String tried, String mismatch) {
        if (shell.isDisposed()) {
            return;
        }
        String message = model.getFileName() + " does not match: " + mismatch
                + ".\n\nIf the solve set parameters, give them here, as in n=6; r=2";
        InputDialog dialog =
                new InputDialog(shell, "The Model Does Not Match", message.replace("&", "&&"), tried, null);
        if (dialog.open() == Window.OK) {
            link(run, model, dialog.getValue());
        }
    }

    private FileDialog dialog(int style, String title, String extension, Optional<ListedRun> run) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {"*" + extension, "*"});
        dialog.setFilterPath(run.flatMap(FileDialogs::origin)
                .map(file -> file.getParent().toString())
                .orElse(ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString()));
        return dialog;
    }

    private static Optional<Path> origin(ListedRun run) {
        return run.file().or(() -> run.model()
                .map(SourceModel::file)
                .filter(file -> "file".equals(file.getScheme()))
                .map(Path::of));
    }
}
