package org.momip.ui.launch.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.momip.ui.editor.internal.files.ModelFiles;

/**
 * Links files from outside the workspace into one project, since a launch configuration and a marker need a resource.
 */
public final class OutsideFiles {
    public static final String PROJECT = "Linked Files";

    private OutsideFiles() {}

    /** The workspace's file at this place, or else a new link to it. Empty if there is no such file. */
    public static Optional<IFile> inWorkspace(Path path, Optional<IProject> preferred) {
        return ModelFiles.find(path, preferred).or(() -> Files.isRegularFile(path) ? link(path) : Optional.empty());
    }

    private static Optional<IFile> link(Path path) {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        try {
            if (!project.exists()) {
                project.create(null);
            }
            project.open(null);
            IFile link = project.getFile(path.getFileName().toString());
            // A link keeps the file's name, by which its editor is chosen, so a namesake gets a folder.
            for (int number = 2; link.exists(); number++) {
                IFolder folder = project.getFolder(Integer.toString(number));
                if (!folder.exists()) {
                    folder.create(IResource.VIRTUAL, true, null);
                }
                link = folder.getFile(link.getName());
            }
            link.createLink(IPath.fromPath(path), IResource.NONE, null);
            return Optional.of(link);
        } catch (CoreException failure) {
            ILog.get().log(failure.getStatus());
            return Optional.empty();
        }
    }
}
