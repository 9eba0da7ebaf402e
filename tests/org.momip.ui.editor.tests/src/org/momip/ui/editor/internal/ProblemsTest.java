package org.momip.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.editor.internal.analysis.TextRevision;

@ExtendWith(CleanWorkbench.class)
class ProblemsTest {
    private static final String FAULTY = Editing.MODEL.replace("price * amount", "price * amuont");

    @Test
    void followTheTyping() throws Exception {
        IFile file = Editing.file(Editing.MODEL);
        Editing editing = Editing.open(file);
        editing.replace("price * amount", "price * amuont");
        awaitErrorLines(file, 5);
        editing.awaitAnnotated("error", "amuont");
        editing.replace("amuont", "amount");
        awaitErrorLines(file);
        editing.replace("var", "param spare := 1; var");
        editing.awaitAnnotated("warning", "spare");
    }

    @Test
    void theBuilderChecksClosedFiles() throws Exception {
        IFile file = Editing.file(FAULTY);
        build(file);
        assertEquals(List.of(5), errorLines(file));
        Workbench.file(file.getProject(), file.getName(), Editing.MODEL);
        build(file);
        assertEquals(List.of(), errorLines(file));
    }

    @Test
    void closingWithoutSavingBringsBackTheSavedProblemsOnce() throws Exception {
        IFile file = Editing.file(FAULTY);
        build(file);
        Editing editing = Editing.open(file);
        editing.replace("# Cost", "\n\n# Cost");
        awaitErrorLines(file, 7);
        build(file);
        assertEquals(List.of(7), errorLines(file));
        Workbench.page().closeEditor(editing.editor(), false);
        awaitErrorLines(file, 5);
        build(file);
        assertEquals(List.of(5), errorLines(file));
    }

    @Test
    void aSecondEditorSharesTheAnalysisAndKeepsIt() throws Exception {
        IFile file = Editing.file(FAULTY);
        Editing first = Editing.open(file);
        Editing second = Editing.of(Workbench.page()
                .openEditor(
                        first.editor().getEditorInput(),
                        first.editor().getSite().getId(),
                        true,
                        IWorkbenchPage.MATCH_NONE));
        assertNotSame(first.editor(), second.editor());
        assertSame(first.revision(), second.revision());
        Workbench.page().closeEditor(first.editor(), false);
        second.replace("# Cost", "\n# Cost");
        awaitErrorLines(file, 6);
    }

    @Test
    void anOpenFileThatIsRenamedIsStillChecked() throws Exception {
        IFile file = Editing.file(FAULTY);
        Editing editing = Editing.open(file);
        IFile moved = file.getProject().getFile("moved.momip");
        Editing.awaitReconcilers();
        file.move(moved.getFullPath(), true, null);
        Workbench.waitUntil(
                "the editor follows", () -> editing.editor().getTitle().equals("moved.momip"));
        editing.replace("# Cost", "\n# Cost");
        awaitErrorLines(moved, 6);
    }

    @Test
    void aFileThatIsNoLongerAModelLosesItsMarkers() throws Exception {
        IFile file = Editing.file(FAULTY);
        build(file);
        IFile moved = file.getProject().getFile("notes.txt");
        file.move(moved.getFullPath(), true, null);
        build(moved);
        assertEquals(List.of(), errorLines(moved));
    }

    @Test
    void withoutTheNatureMarkersLastAsLongAsTheEditor() throws Exception {
        IFile file = Workbench.file(Workbench.project("plain"), "model.momip", FAULTY);
        Editing editing = Editing.open(file);
        awaitErrorLines(file, 5);
        Workbench.page().closeEditor(editing.editor(), false);
        awaitErrorLines(file);
    }

    @Test
    void aFileOutsideTheWorkspaceGetsAnnotationsAndFixes(@TempDir Path folder) throws Exception {
        Editing editing = Editing.open(Files.writeString(folder.resolve("outside.momip"), FAULTY));
        editing.awaitAnnotated("error", "amuont");
        editing.caret(editing.at("amuont"));
        editing.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
        editing.choose("Change to 'amount'");
        assertEquals(Editing.MODEL, editing.text());
        editing.awaitAnnotated("error");
    }

    @Test
    void anEditOutdatesTheAnalysisUnderWay() throws Exception {
        Editing editing = Editing.open(Editing.MODEL);
        editing.replace("3", "4");
        TextRevision overtaken = editing.revision();
        editing.replace("4", "5");
        assertEquals(Optional.empty(), overtaken.ask(ModelAnalysis::diagnostics));
        assertEquals(Optional.of(editing.text()), editing.revision().ask(analysis -> analysis.source()
                .text()));
    }

    private static void build(IFile file) throws CoreException {
        file.getProject().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    }

    private static void awaitErrorLines(IFile file, Integer... lines) {
        Workbench.waitUntil(
                "errors are on lines " + List.of(lines), () -> errorLines(file).equals(List.of(lines)));
    }

    private static List<Integer> errorLines(IFile file) {
        try {
            return Stream.of(file.findMarkers("org.momip.ui.editor.problem", false, IResource.DEPTH_ZERO))
                    .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                    .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
                    .toList();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }
}
