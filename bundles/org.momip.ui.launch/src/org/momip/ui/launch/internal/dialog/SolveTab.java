package org.momip.ui.launch.internal.dialog;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.launch.internal.settings.ModelSelection;
import org.momip.ui.launch.internal.settings.SolveSettings;

/** The launch dialog's tab. */
public final class SolveTab extends AbstractLaunchConfigurationTab {
    private record Fields(Text model, Text data, Text parameters, Label names, OptionFields options) {}

    private static final int HINT_WIDTH = 250;

    private final ParameterNames known = new ParameterNames();

    private @Nullable Fields fields;
    /** While set, the fields are not the configuration's: they are being filled, or it could not be read. */
    private boolean detached = true;

    @Override
    public String getName() {
        return "Solve";
    }

    @Override
    public @Nullable Image getImage() {
        return DebugUITools.getImage(SolveSettings.TYPE);
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).spacing(10, 3).applyTo(page);
        Text model = new Text(row(page, "&Model:"), SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(model);
        createPushButton(model.getParent(), "&Browse...", null).addListener(SWT.Selection, event -> browse(model));
        Text data = lines(row(page, "&Data files:"));
        GridDataFactory.createFrom((GridData) data.getLayoutData())
                .grab(true, false)
                .applyTo(data);
        data.setToolTipText(
                "One on each line, in the order of reading. Files that the model names are not listed here.");
        Button add = createPushButton(data.getParent(), "&Add...", null);
        GridDataFactory.createFrom((GridData) add.getLayoutData())
                .align(SWT.FILL, SWT.BEGINNING)
                .applyTo(add);
        add.addListener(SWT.Selection, event -> addData(data));
        new Label(page, SWT.NONE).setText("&Parameters:");
        Text parameters = lines(page);
        Label names = new Label(page, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(HINT_WIDTH, SWT.DEFAULT).applyTo(names);
        model.addListener(SWT.Modify, event -> changed());
        fields = new Fields(model, data, parameters, names, new OptionFields(page, this::changed));
        setControl(page);
    }

    /** A label, and room for a field with a button. */
    private static Composite row(Composite page, String label) {
        new Label(page, SWT.NONE).setText(label);
        Composite row = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        return row;
    }

    /** Two lines high, so that the last option still shows in a dialog of the default size. */
    private Text lines(Composite parent) {
        Text text = new Text(parent, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .hint(SWT.DEFAULT, 2 * text.getLineHeight())
                .applyTo(text);
        text.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        text.addListener(SWT.Modify, event -> changed());
        return text;
    }

    private static List<String> entries(Text lines) {
        return lines.getText()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private void listParameters(SolveSettings settings) {
        known.follow(settings.file());
        Fields shown = fields;
        if (shown != null && !shown.names().getText().equals(known.hint())) {
            shown.names().setText(known.hint());
            shown.names().requestLayout();
        }
    }

    private void changed() {
        if (!detached) {
            updateLaunchConfigurationDialog();
        }
    }

    private void browse(Text model) {
        choose("Choose a Model", "*.mo", false).forEach(model::setText);
    }

    private void addData(Text data) {
        data.setText(Stream.concat(entries(data).stream(), choose("Add Data Files", "*.dat", true).stream())
                .distinct()
                .collect(Collectors.joining("\n")));
    }

    /** A pattern matches the start of a name, so "*.mo" finds both kinds of model. */
    private List<String> choose(String title, String pattern, boolean several) {
        FilteredResourcesSelectionDialog dialog = new FilteredResourcesSelectionDialog(
                getShell(), several, ResourcesPlugin.getWorkspace().getRoot(), IResource.FILE);
        dialog.setTitle(title);
        dialog.setInitialPattern(pattern);
        return dialog.open() == Window.OK
                ? Stream.of(dialog.getResult())
                        .map(chosen -> ((IResource) chosen).getFullPath().toPortableString())
                        .toList()
                : List.of();
    }

    @Override
    public void setDefaults(@Nullable ILaunchConfigurationWorkingCopy configuration) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        Optional<LaunchFiles> files = window == null
                ? Optional.empty()
                : ModelSelection.current(window.getActivePage()).flatMap(ModelSelection::pairedWith);
        SolveSettings.preferred(files.orElse(new LaunchFiles("", List.of())))
                .write(Objects.requireNonNull(configuration));
    }

    @Override
    public void initializeFrom(@Nullable ILaunchConfiguration configuration) {
        detached = true;
        try {
            SolveSettings settings = SolveSettings.read(Objects.requireNonNull(configuration));
            Fields shown = Objects.requireNonNull(fields);
            shown.model().setText(settings.files().model());
            shown.data().setText(String.join("\n", settings.files().data()));
            shown.parameters().setText(String.join("\n", settings.parameters()));
            shown.options().show(settings.options());
            listParameters(settings);
            detached = false;
        } catch (CoreException unreadable) {
            setErrorMessage(unreadable.getMessage());
        }
    }

    @Override
    public void performApply(@Nullable ILaunchConfigurationWorkingCopy configuration) {
        Fields shown = fields;
        if (shown != null && !detached) {
            new SolveSettings(
                            new LaunchFiles(shown.model().getText().strip(), entries(shown.data())),
                            entries(shown.parameters()),
                            shown.options().values())
                    .write(Objects.requireNonNull(configuration));
        }
    }

    @Override
    public boolean isValid(@Nullable ILaunchConfiguration configuration) {
        try {
            SolveSettings settings = SolveSettings.read(Objects.requireNonNull(configuration));
            listParameters(settings);
            Optional<String> fault = settings.fault().or(() -> known.fault(settings.parameters()));
            setErrorMessage(fault.isPresent() ? fault.get() : null);
            return fault.isEmpty();
        } catch (CoreException unreadable) {
            setErrorMessage(unreadable.getMessage());
            return false;
        }
    }
}
