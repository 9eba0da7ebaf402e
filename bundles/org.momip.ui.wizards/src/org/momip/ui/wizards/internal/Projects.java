package org.momip.ui.wizards.internal;

import java.net.URI;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes MOMIP projects. */
public final class Projects {
    static final String NATURE = "org.momip.ui.editor.nature";

    private Projects() {}

    /**
     * Makes the project, and returns the file to open. Whatever its folder holds already is kept as it is.
     *
     * @param location null for a folder in the workspace
     */
    public static IFile create(IProject project, @Nullable URI location, ProjectContents contents)
            throws CoreException {
        IWorkspace workspace = project.getWorkspace();
        IProjectDescription description = workspace.newProjectDescription(project.getName());
        description.setLocationURI(location);
        workspace.run(
                monitor -> {
                    project.create(description, null);
                    project.open(null);
                    project.setDefaultCharset("UTF-8", null);
                    addNature(project);
                    for (Map.Entry<String, URL> entry : contents.files().entrySet()) {
                        IFile file = project.getFile(entry.getKey());
                        if (!file.exists()) {
                            createFolder(file.getParent());
                            file.create(ProjectContents.read(entry.getValue()), false, false, null);
                        }
                    }
                },
                null);
        return project.getFile(contents.first());
    }

    static List<IProject> open() {
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .toList();
    }

    /** Selects the file in the explorer, and opens it. */
    public static void show(IFile file) throws PartInitException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        IWorkbenchWindow window = active == null ? workbench.getWorkbenchWindows()[0] : active;
        BasicNewResourceWizard.selectAndReveal(file, window);
        IDE.openEditor(window.getActivePage(), file);
    }

    /** The nature brings the builder, which marks the errors of closed models. */
    static void addNature(IProject project) throws CoreException {
        if (!project.hasNature(NATURE)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(NATURE))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    private static void createFolder(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolder(folder.getParent());
            folder.create(false, true, null);
        }
    }
}
