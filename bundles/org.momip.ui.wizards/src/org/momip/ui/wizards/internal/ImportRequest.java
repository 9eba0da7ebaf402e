package org.momip.ui.wizards.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.momip.exchange.internal.ForeignFormat;

/**
 * What to import and where to, as typed.
 *
 * @param source a path in the file system
 * @param folder a path in the workspace, which need not exist
 * @param name the model's, with or without its extension
 */
record ImportRequest(String source, String folder, String name) {
    static final String EXTENSION = ".momip";

    /** Why this cannot be done. Information stands for a field that is still empty. */
    IStatus check() {
        IStatus status = checkSource();
        return status.isOK() ? checkTarget() : status;
    }

    private IStatus checkSource() {
        if (source.isEmpty()) {
            return Status.info("Choose an " + ForeignFormat.EXTENSIONS + " file.");
        }
        try {
            if (!Path.of(source).isAbsolute() || !Files.isRegularFile(Path.of(source))) {
                return Status.error("There is no such file. Give its full path, or browse for it.");
            }
        } catch (InvalidPathException illegal) {
            return Status.error("This is not the path of a file: " + illegal.getReason());
        }
        return ForeignFormat.of(Path.of(source)).isPresent()
                ? Status.OK_STATUS
                : Status.error("The file's name must end in " + ForeignFormat.EXTENSIONS + ".");
    }

    private IStatus checkTarget() {
        if (IPath.fromOSString(folder).segmentCount() == 0) {
            return Status.info("Choose a project or folder, or name a new one.");
        }
        if (name.isEmpty()) {
            return Status.info("Give the model a name.");
        }
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IStatus legal = workspace.validateName(fileName(), IResource.FILE);
        legal = legal.isOK() ? workspace.validatePath(path().toString(), IResource.FILE) : legal;
        if (!legal.isOK()) {
            return Status.error(legal.getMessage());
        }
        IProject project = target().getProject();
        if (project.exists() && !project.isOpen()) {
            return Status.error("The project '" + project.getName() + "' is closed. Open it, or choose another.");
        }
        if (workspace.getRoot().findMember(path()) instanceof IContainer) {
            return Status.error("'" + fileName() + "' is a folder. Choose another name.");
        }
        return targetIsSource()
                ? Status.error("'" + fileName() + "' is a link to the file to import. Choose another name.")
                : Status.OK_STATUS;
    }

    private boolean targetIsSource() {
        try {
            Optional<File> existing = onDisk();
            return existing.isPresent() && Files.isSameFile(existing.get().toPath(), Path.of(source));
        } catch (IOException vanished) {
            return false;
        }
    }

    /** Like all that follows, this needs a request that has passed its check. */
    IFile target() {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(path());
    }

    /** Also a file that the workspace has not yet seen counts. */
    boolean targetExists() {
        return target().exists() || onDisk().isPresent();
    }

    /** Writes the model, and makes the project and folders that are missing. A replaced text stays in the history. */
    void write(String model, boolean replace) throws CoreException {
        IFile file = target();
        byte[] bytes = model.getBytes(StandardCharsets.UTF_8);
        file.getWorkspace()
                .run(
                        monitor -> {
                            new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
                            file.refreshLocal(IResource.DEPTH_ZERO, null);
                            if (replace && file.exists()) {
                                file.setContents(bytes, IResource.KEEP_HISTORY, null);
                            } else {
                                // Fails for a file that has appeared since the user was asked.
                                file.create(bytes, IResource.NONE, null);
                            }
                            if (!StandardCharsets.UTF_8.name().equals(file.getCharset())) {
                                file.setCharset(StandardCharsets.UTF_8.name(), null);
                            }
                            Projects.addNature(file.getProject());
                        },
                        null);
    }

    private Optional<File> onDisk() {
        return Optional.ofNullable(target().getLocation()).map(IPath::toFile).filter(File::exists);
    }

    private IPath path() {
        return IPath.fromOSString(folder).makeAbsolute().append(fileName());
    }

    private String fileName() {
        return name.endsWith(EXTENSION) ? name : name + EXTENSION;
    }
}
