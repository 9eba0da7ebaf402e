package org.momip.ui.launch.internal.dialog;

import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jdt.annotation.Nullable;

/** Our tabs, and the platform's, on which a configuration can be shared as a file. */
public final class SolveTabGroup extends AbstractLaunchConfigurationTabGroup {
    @Override
    public void createTabs(@Nullable ILaunchConfigurationDialog dialog, @Nullable String mode) {
        setTabs(new SolveTab(), new QuestionTab(), new CommonTab());
    }
}
