package org.momip.ui.launch.internal.dialog;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.momip.ui.launch.internal.settings.OptionValues;
import org.osgi.service.prefs.BackingStoreException;

/** The preferences that a new launch configuration starts with. */
public final class DefaultsPage extends PreferencePage implements IWorkbenchPreferencePage {
    private @Nullable OptionFields fields;

    @Override
    public void init(@Nullable IWorkbench workbench) {
        setDescription(
                "The options for a model's first solve. Change those of later solves in Run > Run Configurations.");
    }

    @Override
    protected Control createContents(@Nullable Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 8).applyTo(page);
        fields = new OptionFields(page, this::validate);
        show(OptionValues.of(LaunchOption::preferred));
        return page;
    }

    private void show(OptionValues values) {
        Objects.requireNonNull(fields).show(values);
        validate();
    }

    private void validate() {
        Optional<String> fault = Objects.requireNonNull(fields).values().fault();
        setErrorMessage(fault.isPresent() ? fault.get() : null);
        setValid(fault.isEmpty());
    }

    @Override
    protected void performDefaults() {
        show(OptionValues.of(LaunchOption::builtIn));
    }

    @Override
    public boolean performOk() {
        LaunchOption.prefer(Objects.requireNonNull(fields).values());
        try {
            LaunchOption.preferences().flush();
            return true;
        } catch (BackingStoreException unsaved) {
            setErrorMessage("The preferences could not be saved: " + unsaved.getMessage());
            return false;
        }
    }
}
