package org.momip.ui.editor.internal.problems;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.ide.IDE;
import org.momip.language.SourcePlace;
import org.momip.language.ide.internal.Finding;
import org.momip.language.ide.internal.FindingStore;
import org.momip.language.ide.internal.Span;
import org.momip.ui.editor.internal.files.ModelFiles;

/**
 * The only writer of problem markers. A file in our editor shows the check of that editor's text. Any other shows what
 * all checks have found in it: its own, and those of the models that read it. Each write replaces all markers of a
 * file, under one lock, so none is ever doubled.
 */
public final class ProblemMarkers {
    public static final String TYPE = "org.momip.ui.editor.problem";

    /** Whether the marker gets a bulb. */
    static final String FIXABLE = "fixable";

    /** The workbench handles each marker on the UI thread, and nobody reads more. */
    private static final int LIMIT = 200;

    /** How many documents are open on each file. */
    private static final Map<IFile, Integer> EDITED = new ConcurrentHashMap<>();

    /** The lock for writing too. It is forgotten on exit. */
    private static final FindingStore<IFile> REPORTS = new FindingStore<>();

    private ProblemMarkers() {}

    /** The text to underline. A place between two characters would be invisible, so it takes the one before. */
    public static Span span(SourcePlace place) {
        return place.length() == 0 && place.column() > 1
                ? new Span(place.offset() - 1, 1)
                : new Span(place.offset(), place.length());
    }

    /** Errors come first, so that warnings never crowd one out. */
    static List<Finding> shown(List<Finding> findings) {
        return findings.stream()
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .limit(LIMIT)
                .toList();
    }

    static boolean isEdited(IFile file) {
        return EDITED.containsKey(file);
    }

    static void opened(IFile file) {
        EDITED.merge(file, 1, Integer::sum);
    }

    static void closed(IFile file) {
        EDITED.merge(file, -1, Integer::sum);
        EDITED.remove(file, 0);
        Job.createSystem("Checking " + file.getName(), (ICoreRunnable) monitor -> {
                    try {
                        SavedCheck.again(file, monitor);
                    } catch (CoreException e) {
                        report(file, e);
                    }
                })
                .schedule();
    }

    static void showEdited(IFile file, Path path, List<Finding> findings, BooleanSupplier current) {
        try {
            replace(file, path, findings, current);
        } catch (CoreException e) {
            report(file, e);
        }
    }

    /** Withdraws what the check of a closed file has found, wherever that was. */
    static void clear(IFile file) throws CoreException {
        replace(file, ModelFiles.path(file), List.of(), () -> !isEdited(file));
    }

    /** The files whose checks have left markers. */
    static Set<IFile> checked() {
        synchronized (REPORTS) {
            return REPORTS.checked();
        }
    }

    /** Whether the markers of a file stem from no check of this session. */
    static boolean isOrphan(IFile file) {
        synchronized (REPORTS) {
            return REPORTS.all(file).isEmpty();
        }
    }

    /** @param path what the findings call the checked file */
    static void replace(IFile checked, Path path, List<Finding> findings, BooleanSupplier stillTrue)
            throws CoreException {
        if (!stillTrue.getAsBoolean()) {
            return;
        }
        Map<IFile, List<Finding>> byFile = new HashMap<>();
        findings.stream().collect(Collectors.groupingBy(Finding::file)).forEach((in, found) -> (in.equals(path)
                        ? Optional.of(checked)
                        : ModelFiles.find(in, Optional.of(checked.getProject())))
                .ifPresent(file -> byFile.put(file, shown(found))));
        ICoreRunnable write = monitor -> {
            synchronized (REPORTS) {
                if (stillTrue.getAsBoolean()) {
                    for (IFile file : REPORTS.replace(checked, byFile)) {
                        if (file.isAccessible() && (file.equals(checked) || !isEdited(file))) {
                            write(file);
                        }
                    }
                }
            }
        };
        checked.getWorkspace().run(write, null, IWorkspace.AVOID_UPDATE, null);
    }

    private static void write(IFile file) throws CoreException {
        boolean persistent = ModelNature.covers(file);
        file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        for (Finding finding : shown(isEdited(file) ? REPORTS.own(file) : REPORTS.all(file))) {
            Span span = span(finding.place());
            int severity =
                    switch (finding.severity()) {
                        case ERROR -> IMarker.SEVERITY_ERROR;
                        case WARNING -> IMarker.SEVERITY_WARNING;
                        case NOTICE -> IMarker.SEVERITY_INFO;
                    };
            Map<String, Object> attributes = new HashMap<>();
            attributes.put(IMarker.SEVERITY, severity);
            attributes.put(IMarker.MESSAGE, finding.message());
            attributes.put(IMarker.LINE_NUMBER, finding.place().line());
            attributes.put(IMarker.CHAR_START, span.offset());
            attributes.put(IMarker.CHAR_END, span.end());
            attributes.put(IMarker.TRANSIENT, !persistent);
            attributes.put(FIXABLE, finding.fixable());
            if (!ModelFiles.hasOurName(file.getName())) {
                attributes.put(IDE.EDITOR_ID_ATTR, ModelFiles.editorFor(file.getName()));
            }
            file.createMarker(TYPE, attributes);
        }
    }

    /** A file may be deleted, or its project closed, at any moment. That is no fault. */
    private static void report(IFile file, CoreException failure) {
        if (file.isAccessible()) {
            ILog.get().log(failure.getStatus());
        }
    }
}
