package org.momip.ui.editor.internal.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.ui.editor.internal.files.LaunchWatch;
import org.momip.ui.editor.internal.files.ModelFiles;

/**
 * Checks the closed models and data files of a project. It goes by what each check rested on, not by deltas, so the
 * first build after a start also mends markers that were stored for text that was never saved.
 */
public final class ModelBuilder extends IncrementalProjectBuilder {
    static final String ID = "org.momip.ui.editor.builder";

    static {
        // A launch configuration pairs files, but is no resource, so a change to one starts no build.
        Job review = Job.createSystem("Checking MOMIP models", (ICoreRunnable) ModelBuilder::checkAll);
        LaunchWatch.start(review::schedule);
    }

    @Override
    @NonNullByDefault({})
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        check(getProject(), monitor);
        return null;
    }

    @NonNullByDefault({})
    private static void checkAll(IProgressMonitor monitor) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        for (IProject project : workspace.getRoot().getProjects()) {
            try {
                if (workspace.isAutoBuilding() && ModelNature.covers(project)) {
                    check(project, monitor);
                }
            } catch (CoreException failure) {
                // A project may be closed or deleted at any moment. That is no fault.
                if (project.isAccessible()) {
                    ILog.get().warn("Cannot check " + project.getName(), failure);
                }
            }
        }
    }

    private static void check(IProject project, IProgressMonitor monitor) throws CoreException {
        WorkspaceSnapshot around = SavedCheck.surroundings();
        for (IFile file : ProblemMarkers.checked()) {
            if (!file.isAccessible() || file.getProject().equals(project) && !ModelFiles.isOurs(file, around)) {
                SavedCheck.forget(file);
            }
        }
        for (IFile file : candidates(project)) {
            if (file.isAccessible() && ModelFiles.isOurs(file, around)) {
                monitor.subTask("Checking " + file.getName());
                SavedCheck.ifChanged(file, around, monitor);
            }
        }
        // Markers outlast a session, and follow a file that is renamed to something else.
        for (IMarker marker : project.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE)) {
            if (marker.exists() && marker.getResource() instanceof IFile file && ProblemMarkers.isOrphan(file)) {
                ProblemMarkers.clear(file);
            }
        }
    }

    @Override
    @NonNullByDefault({})
    protected void clean(IProgressMonitor monitor) throws CoreException {
        clear(getProject());
    }

    /** Markers need no rule, and without one a long check does not hold up a save. */
    @Override
    @NonNullByDefault({})
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }

    static void clear(IProject project) throws CoreException {
        for (IFile file : candidates(project)) {
            SavedCheck.forget(file);
        }
    }

    private static List<IFile> candidates(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        project.accept(
                proxy -> {
                    if (proxy.getType() == IResource.FILE && ModelFiles.hasOurName(proxy.getName())) {
                        files.add((IFile) proxy.requestResource());
                    }
                    return true;
                },
                IResource.NONE);
        return files;
    }
}
