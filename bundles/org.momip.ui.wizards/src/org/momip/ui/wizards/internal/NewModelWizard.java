package org.momip.ui.wizards.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;

/** Makes a model in any project, which becomes a MOMIP project by that. */
public final class NewModelWizard extends Wizard implements INewWizard {
    private IStructuredSelection selection = StructuredSelection.EMPTY;

    @Override
    public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selected) {
        setWindowTitle("New MOMIP Model");
        if (selected != null && !IDE.computeSelectedResources(selected).isEmpty()) {
            selection = selected;
        } else {
            selection =
                    new StructuredSelection(Projects.open().stream().limit(1).toList());
        }
    }

    @Override
    public void addPages() {
        addPage(new Page(selection));
    }

    @Override
    public boolean performFinish() {
        Page page = (Page) getStartingPage();
        try {
            page.template = ProjectContents.read(ProjectContents.template());
            IFile file = page.createNewFile();
            // The page has told the user why there is no file.
            if (file == null || !file.exists()) {
                return false;
            }
            Projects.addNature(file.getProject());
            Projects.show(file);
            return true;
        } catch (CoreException failure) {
            page.setErrorMessage(failure.getMessage());
            return false;
        }
    }

    private static final class Page extends WizardNewFileCreationPage {
        private byte[] template = {};

        Page(IStructuredSelection selection) {
            super("model", selection);
            setTitle("MOMIP Model");
            setDescription(
                    Projects.open().isEmpty()
                            ? "A model needs a project. Make one first, with File > New > MOMIP Project."
                            : "Make a small model to start from.");
            setFileExtension("momip");
        }

        @Override
        protected InputStream getInitialContents() {
            return new ByteArrayInputStream(template);
        }
    }
}
