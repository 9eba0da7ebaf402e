package org.momip.ui.product.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.momip.ui.wizards.internal.ProjectContents;
import org.momip.ui.wizards.internal.Projects;
import org.osgi.service.prefs.BackingStoreException;

/** Fills a new workspace with the examples and opens one, once: examples that the user deletes stay deleted. */
public final class FirstStart implements IStartup {
    static final String NODE = "org.momip.ui.product";
    static final String FORMAT = "workspaceFormat";

    @Override
    public void earlyStartup() {
        IProduct product = Platform.getProduct();
        if (product != null && "org.momip.ui.product.ide".equals(product.getId())) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().asyncExec(() -> {
                if (!workbench.isClosing()) {
                    welcome();
                    open(List.of(Platform.getApplicationArgs()));
                }
            });
        }
    }

    /** Opens the files of {@code momip ide FILE}, each of which follows a flag among the arguments. */
    static void open(List<String> arguments) {
        for (int position = 1; position < arguments.size(); position++) {
            try {
                if (arguments.get(position - 1).equals("-momipOpen")) {
                    IDE.openEditorOnFileStore(
                            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage(),
                            EFS.getLocalFileSystem()
                                    .getStore(Path.of(arguments.get(position)).toUri()));
                }
            } catch (PartInitException failure) {
                StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
            }
        }
    }

    static void welcome() {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(NODE);
        if (preferences.getInt(FORMAT, 0) > 0) {
            return;
        }
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        try {
            preferences.putInt(FORMAT, 1);
            preferences.flush();
            if (root.getProjects().length == 0) {
                // The workbench's own first size is too small for a model beside its front.
                PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().setMaximized(true);
                IFile model = Projects.create(
                        root.getProject(ProjectContents.EXAMPLES_PROJECT), null, ProjectContents.examples());
                Projects.show(model);
            }
        } catch (CoreException | BackingStoreException failure) {
            ILog.of(FirstStart.class).error("The examples could not be put into the new workspace", failure);
        }
    }
}
