package org.momip.ui.launch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.quickassist.IQuickFixableAnnotation;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.momip.core.backend.Backend;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.launch.internal.settings.BackendServices;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.osgi.framework.ServiceRegistration;

@ExtendWith(CleanWorkbench.class)
class ConflictMarkersTest {
    private static final String TIGHT = """
            param need default 3;
            var x {1..2} >= 0, <= 1;
            minimize f: x[1];
            subject to loose: x[1] <= x[2] + 5;
            subject to enough: x[1] + x[2] >= need;
            """;

    private static final String BOUNDS = "In conflict: bound x[1] <= 1; bound x[2] <= 1";
    private static final String ROW = "In conflict: constraint enough";

    @AfterEach
    void clean() throws CoreException {
        Launches.forgetAll();
    }

    private static List<String> markers(IFile file) {
        try {
            return Stream.of(file.findMarkers("org.momip.ui.launch.conflict", false, IResource.DEPTH_ZERO))
                    .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0) + " "
                            + marker.getAttribute(IMarker.MESSAGE, ""))
                    .sorted()
                    .toList();
        } catch (CoreException failure) {
            throw new AssertionError(failure);
        }
    }

    private static String solve(IFile model, String... parameters) throws CoreException {
        return Launches.outcome(Launches.start(Launches.configuration(model, Map.of(), parameters)));
    }

    private static void awaitNone(IFile model) {
        Workbench.waitUntil("the markers go", () -> markers(model).isEmpty());
    }

    private static IDocument open(IFile model) throws CoreException {
        ITextEditor editor = (ITextEditor) IDE.openEditor(Workbench.page(), model);
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    @Test
    void eachLineHasOneMarkerUntilTheNextSolve() throws CoreException {
        IFile model = Launches.model(TIGHT);
        for (int run = 0; run < 2; run++) {
            String console = solve(model);
            assertTrue(console.lines().anyMatch("m.momip:5:12: note: constraint enough [conflict]"::equals), console);
            Workbench.waitUntil("two markers", () -> markers(model).equals(List.of("2 " + BOUNDS, "5 " + ROW)));
        }
        Workbench.waitUntil("the view points to the conflict", () -> Stream.of(
                        Display.getCurrent().getShells())
                .flatMap(shell -> Launches.all(shell, Label.class).stream())
                .anyMatch(label -> label.getText().contains("a conflict of 3 restrictions")));
        assertTrue(solve(model, "need=1").startsWith("Solved"));
        awaitNone(model);
    }

    @Test
    void theyGoWhenTheFileIsWrittenOrEdited() throws Exception {
        IFile model = Launches.model(TIGHT);
        solve(model);
        assertEquals(2, markers(model).size());
        model.setContents(("\n" + TIGHT).getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        awaitNone(model);
        solve(model);
        IDocument document = open(model);
        assertEquals(List.of("3 " + BOUNDS, "6 " + ROW), markers(model));
        document.replace(0, 0, "\n");
        awaitNone(model);
    }

    @Test
    void theyFollowUnsavedText() throws Exception {
        IFile model = Launches.model(TIGHT);
        IDocument document = open(model);
        document.replace(0, 0, "\n\n");
        solve(model);
        assertEquals(List.of("4 " + BOUNDS, "7 " + ROW), markers(model));
        document.replace(0, 1, "");
        awaitNone(model);
        solve(model);
        assertEquals(2, markers(model).size());
        Workbench.page().closeAllEditors(false);
        awaitNone(model);
    }

    @Test
    void noneIsSetAfterAnEditDuringTheSolve() throws Exception {
        IFile model = Launches.model("""
                var x {1..2} >= 0, <= 1000;
                minimize f: x[1];
                subject to a: x[1] >= x[2] + 0.001;
                subject to b: x[2] >= x[1];
                """);
        IDocument document = open(model);
        Semaphore gate = new Semaphore(0);
        try (BackendServices services = new BackendServices(() -> {})) {
            Backend real = services.require("polyhedral");
            ServiceRegistration<Backend> slow = Launches.register("slow", Optional.empty(), (problem, stopped) -> {
                gate.acquireUninterruptibly();
                return real.relax(problem, stopped);
            });
            try {
                IProcess process = Launches.start(Launches.configuration(model, Map.of(LaunchOption.BACKEND, "slow")));
                Workbench.waitUntil("the backend is asked", gate::hasQueuedThreads);
                document.replace(0, 0, "\n");
                gate.release(1000);
                String console = Launches.outcome(process);
                assertTrue(console.contains("constraint b") && console.contains("No line is marked"), console);
                assertEquals(List.of(), markers(model));
            } finally {
                gate.release(1000);
                slow.unregister();
            }
        }
    }

    @Test
    void theyGoWhenTheUnsavedDataChange() throws Exception {
        IFile model = Launches.model(TIGHT);
        IDocument data = open(Workbench.file(model.getProject(), "m.dat", "param need := 1;"));
        data.set("param need := 4;");
        solve(model);
        assertEquals(2, markers(model).size());
        ITextEditor editor = (ITextEditor) IDE.openEditor(Workbench.page(), model);
        Workbench.drainEvents();
        List<Boolean> bulbs = new ArrayList<>();
        editor.getDocumentProvider()
                .getAnnotationModel(editor.getEditorInput())
                .getAnnotationIterator()
                .forEachRemaining(annotation -> {
                    if (annotation instanceof IQuickFixableAnnotation marked) {
                        bulbs.add(marked.isQuickFixable());
                    }
                });
        assertEquals(List.of(false, false), bulbs);
        data.set("param need := 2;");
        awaitNone(model);
    }
}
