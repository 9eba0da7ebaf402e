package org.momip.ui.wizards.internal;

import static org.eclipse.jface.widgets.WidgetFactory.button;
import static org.eclipse.jface.widgets.WidgetFactory.label;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.eclipse.ui.part.FileEditorInput;
import org.momip.exchange.internal.ForeignFormat;

/** Asks for the file and the place of the model, and shows what the conversion had to say. */
final class ImportPage extends WizardPage {
    private record Fields(Text source, Text folder, Text name, Button replace, Text messages) {}

    private final String firstSource;
    private final String firstFolder;
    private @Nullable Fields created;
    private String suggestedName = "";
    private List<String> shown = List.of();

    ImportPage(String source, String folder) {
        super("import");
        firstSource = source;
        firstFolder = folder;
        setTitle("Model from Another Tool");
        setDescription("Convert another tool's file into a model that you can read, change and solve.");
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        initializeDialogUnits(page);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        Text source = field(page, "F&ile:");
        setButtonLayoutData(button(SWT.PUSH)
                .text("B&rowse...")
                .onSelect(event -> browseFiles())
                .create(page));
        Text folder = field(page, "Into f&older:");
        setButtonLayoutData(button(SWT.PUSH)
                .text("Bro&wse...")
                .onSelect(event -> browseFolders())
                .create(page));
        Text name = field(page, "Model n&ame:");
        Button replace = button(SWT.CHECK)
                .text("Re&place the existing model")
                .layoutData(GridDataFactory.swtDefaults().span(3, 1).create())
                .onSelect(event -> validate())
                .create(page);
        label(SWT.NONE)
                .text("&Errors and warnings:")
                .layoutData(GridDataFactory.swtDefaults().span(3, 1).create())
                .create(page);
        Text messages = new Text(page, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(3, 1)
                .hint(convertWidthInCharsToPixels(80), convertHeightInCharsToPixels(8))
                .applyTo(messages);
        created = new Fields(source, folder, name, replace, messages);
        Dialog.applyDialogFont(page);
        setControl(page);

        folder.setText(firstFolder);
        source.addListener(SWT.Modify, event -> sourceChanged());
        for (Text part : List.of(folder, name)) {
            part.addListener(SWT.Modify, event -> {
                // Consent to replace one file does not extend to another.
                replace.setSelection(false);
                validate();
            });
        }
        source.setText(firstSource);
        source.setSelection(firstSource.length());
        validate();
    }

    private Text field(Composite page, String caption) {
        label(SWT.NONE).text(caption).create(page);
        Text text = new Text(page, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(40), SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    ImportRequest request() {
        Fields fields = fields();
        // Windows copies a path with quotes around it.
        String source = fields.source().getText().strip().replaceAll("^\"(.*)\"$", "$1");
        return new ImportRequest(
                source,
                fields.folder().getText().strip(),
                fields.name().getText().strip());
    }

    boolean mayReplace() {
        return fields().replace().getSelection();
    }

    /** The diagnostics that are in view. */
    List<String> shown() {
        return shown;
    }

    /** The folder, which is the same for all and already in view, is left out. */
    void show(List<String> diagnostics) {
        shown = diagnostics;
        String source = request().source();
        String folder = source.substring(
                0, Math.max(0, source.length() - new File(source).getName().length()));
        fields().messages()
                .setText(diagnostics.stream()
                        .map(line -> line.startsWith(folder) ? line.substring(folder.length()) : line)
                        .collect(Collectors.joining(Text.DELIMITER + Text.DELIMITER)));
    }

    /** Says what is amiss, and returns whether the import can start. */
    boolean validate() {
        ImportRequest request = request();
        IStatus status = request.check();
        boolean exists = status.isOK() && request.targetExists();
        fields().replace().setEnabled(exists);
        if (exists && hasUnsavedChanges(request.target())) {
            status = Status.error("That model has unsaved changes. Choose another name, or save it first.");
        } else if (exists && !mayReplace()) {
            status = Status.warning("That model exists. Choose another name, or allow it to be replaced.");
        }
        setErrorMessage(status.matches(IStatus.ERROR) ? status.getMessage() : null);
        setMessage(status.isOK() ? null : status.getMessage(), status.matches(IStatus.WARNING) ? WARNING : NONE);
        setPageComplete(status.isOK());
        return status.isOK();
    }

    private static boolean hasUnsavedChanges(IFile file) {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getDirtyEditors()))
                .anyMatch(editor -> new FileEditorInput(file).equals(editor.getEditorInput()));
    }

    /** The model's name follows the file's until the user types one. */
    private void sourceChanged() {
        show(List.of());
        String stem = new File(request().source()).getName().replaceFirst("(?i)(\\.mof)?\\.[^.]*$", "");
        Text name = fields().name();
        if (name.getText().isEmpty() || name.getText().equals(suggestedName)) {
            suggestedName = stem.isEmpty() ? "" : stem + ImportRequest.EXTENSION;
            name.setText(suggestedName);
        }
        validate();
    }

    private void browseFiles() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.SHEET);
        dialog.setText("File to Import");
        dialog.setFilterExtensions(new String[] {
            Arrays.stream(ForeignFormat.values())
                    .flatMap(format -> format.extensions().stream())
                    .map(extension -> "*" + extension + ";*" + extension.toUpperCase(Locale.ROOT))
                    .collect(Collectors.joining(";")),
            "*"
        });
        dialog.setFilterNames(new String[] {ForeignFormat.EXTENSIONS, "All files"});
        dialog.setFilterPath(new File(request().source()).getParent());
        String chosen = dialog.open();
        if (chosen != null) {
            fields().source().setText(chosen);
            fields().source().setSelection(chosen.length());
        }
    }

    private void browseFolders() {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IContainer current = root.findMember(request().folder()) instanceof IContainer typed ? typed : root;
        ContainerSelectionDialog dialog =
                new ContainerSelectionDialog(getShell(), current, false, "Choose the model's project or folder:");
        dialog.showClosedProjects(false);
        if (dialog.open() == Window.OK
                && dialog.getResult().length > 0
                && dialog.getResult()[0] instanceof IPath path) {
            fields().folder().setText(path.makeRelative().toString());
        }
    }

    private Fields fields() {
        return Objects.requireNonNull(created);
    }
}
