package org.momip.ui.launch.internal;

import org.eclipse.ui.IStartup;

/** The workbench takes a handler for enabled until its bundle has started, which this brings about. */
public final class StopButtonStartup implements IStartup {
    @Override
    public void earlyStartup() {
        StopHandler.refreshButton();
    }
}
