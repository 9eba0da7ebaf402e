package org.momip.ui.product.internal;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.help.IContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.help.AbstractHelpUI;

/** Answers the platform's own entries in the Help menu, and the help buttons of its dialogs, with our manual. */
@NonNullByDefault({})
public final class ManualAsHelp extends AbstractHelpUI {
    @Override
    public void displayHelp() {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand("org.momip.ui.help.open", null);
        } catch (CommandException failure) {
            ILog.of(ManualAsHelp.class).error("Cannot open the manual", failure);
        }
    }

    @Override
    public void displayDynamicHelp() {
        displayHelp();
    }

    @Override
    public void displaySearch() {
        displayHelp();
    }

    @Override
    public void displayContext(IContext context, int x, int y) {
        displayHelp();
    }

    @Override
    public void displayHelpResource(String href) {
        displayHelp();
    }

    @Override
    public boolean isContextHelpDisplayed() {
        return false;
    }
}
