package org.momip.ui.wizards.internal;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;

/** Asks for a name and a place, then makes a project with given contents and opens its first model. */
abstract class ProjectWizard extends Wizard implements INewWizard, IExecutableExtension {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    private final ProjectContents contents;
    private @Nullable IConfigurationElement declaration;

    ProjectWizard(String title, String description, String name, ProjectContents contents) {
        this.contents = contents;
        setWindowTitle("New " + title);
        page.setTitle(title);
        page.setDescription(description);
        page.setInitialProjectName(unused(name));
    }

    private static String unused(String name) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        String candidate = name;
        for (int number = 2; root.getProject(candidate).exists(); number++) {
            candidate = name + " " + number;
        }
        return candidate;
    }

    @Override
    public void setInitializationData(
            @Nullable IConfigurationElement element, @Nullable String property, @Nullable Object data) {
        declaration = element;
    }

    @Override
    public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
        // A new project does not depend on the selection.
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        URI location = page.useDefaults() ? null : page.getLocationURI();
        AtomicReference<IFile> first = new AtomicReference<>();
        try {
            getContainer().run(true, false, monitor -> {
                try {
                    first.set(Projects.create(project, location, contents));
                } catch (CoreException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            BasicNewProjectResourceWizard.updatePerspective(declaration);
            Projects.show(first.get());
            return true;
        } catch (InvocationTargetException | PartInitException failure) {
            Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : failure;
            page.setErrorMessage(cause.getMessage());
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
