package org.momip.ui.launch.internal.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.momip.ui.launch.internal.settings.SolveQuestion;
import org.momip.ui.launch.internal.settings.SolveSettings;

/** The launch dialog's tab for a {@link SolveQuestion}. */
public final class QuestionTab extends AbstractLaunchConfigurationTab {
    private static final int HINT_WIDTH = 400;

    private final List<Text> fields = new ArrayList<>();

    /** While set, the fields are not the configuration's: they are being filled, or it could not be read. */
    private boolean detached = true;

    @Override
    public String getName() {
        return "Explore";
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 4).applyTo(page);
        field(
                page,
                "&Within:",
                "mass <= 60; fins >= 8",
                "Solves only for the designs within these limits, on any objective or variable.");
        field(
                page,
                "&Sweep:",
                "load=1000,2000,3000",
                "Solves once for each value of a parameter, and draws the fronts together.");
        field(
                page,
                "C&over:",
                "2%",
                "Also encloses all efficient designs, in boxes of this share of each variable's range. It is costly.");
        field(page, "Start &from:", "/Examples/front.json", "An earlier result, whose points are tried first.");
        field(page, "C&luster:", "/Examples/cluster.txt", "A file that lists workers, which then do the search.");
        setControl(page);
    }

    private void field(Composite page, String label, String example, String hint) {
        new Label(page, SWT.NONE).setText(label);
        Text text = new Text(page, SWT.BORDER);
        text.setMessage("none; for example " + example);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        text.addListener(SWT.Modify, event -> {
            if (!detached) {
                updateLaunchConfigurationDialog();
            }
        });
        fields.add(text);
        new Label(page, SWT.NONE);
        Label below = new Label(page, SWT.WRAP);
        below.setText(hint);
        GridDataFactory.fillDefaults().hint(HINT_WIDTH, SWT.DEFAULT).applyTo(below);
    }

    @Override
    public void setDefaults(@Nullable ILaunchConfigurationWorkingCopy configuration) {
        SolveQuestion.NONE.write(Objects.requireNonNull(configuration));
    }

    @Override
    public void initializeFrom(@Nullable ILaunchConfiguration configuration) {
        detached = true;
        try {
            // This refuses a configuration of a later release.
            SolveSettings.read(Objects.requireNonNull(configuration));
            List<String> texts = SolveQuestion.read(configuration).texts();
            IntStream.range(0, fields.size()).forEach(index -> fields.get(index).setText(texts.get(index)));
            detached = false;
        } catch (CoreException unreadable) {
            setErrorMessage(unreadable.getMessage());
        }
    }

    @Override
    public void performApply(@Nullable ILaunchConfigurationWorkingCopy configuration) {
        if (!detached) {
            SolveQuestion.of(fields.stream().map(Text::getText).toList()).write(Objects.requireNonNull(configuration));
        }
    }

    @Override
    public boolean isValid(@Nullable ILaunchConfiguration configuration) {
        try {
            List<String> parameters =
                    SolveSettings.read(Objects.requireNonNull(configuration)).parameters();
            Optional<String> fault = SolveQuestion.read(configuration).fault(parameters);
            setErrorMessage(fault.isPresent() ? fault.get() : null);
            return fault.isEmpty();
        } catch (CoreException unreadable) {
            setErrorMessage(unreadable.getMessage());
            return false;
        }
    }
}
