package org.momip.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.editor.internal.analysis.OpenModel;
import org.momip.ui.editor.internal.files.ModelFiles;
import org.momip.ui.editor.internal.problems.ProblemMarkers;

@ExtendWith(CleanWorkbench.class)
class DataFilesTest {
    private static final String MODEL = """
            set S; param cost {S}; param most;
            table t IN "CSV" "costs.csv": S <- [name], cost;
            var x {S} >= 0, <= most;
            minimize f: sum {i in S} cost[i] * x[i];
            solve;
            """;

    private IProject project;

    @BeforeEach
    void makeProject() throws CoreException {
        project = Workbench.project("models", Editing.NATURE);
    }

    private IFile write(String name, String text) throws CoreException {
        return Workbench.file(project, name, text);
    }

    /** Each as its file, line and severity. */
    private List<String> markers() {
        try {
            return Stream.of(project.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE))
                    .map(marker -> marker.getResource().getName() + ":" + marker.getAttribute(IMarker.LINE_NUMBER, 0)
                            + "iWE".charAt(marker.getAttribute(IMarker.SEVERITY, 0)))
                    .sorted()
                    .toList();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    private void assertBuilt(String... expected) throws CoreException {
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        assertEquals(List.of(expected), markers());
    }

    private void await(String... expected) {
        Workbench.waitUntil(
                "the markers are " + List.of(expected), () -> markers().equals(List.of(expected)));
    }

    @Test
    void theBuilderFollowsEveryFileThatAModelReads() throws CoreException {
        IFile data = write("m.dat", "param most := 2;");
        assertBuilt("m.dat:1i");
        IFile model = write("m.mod", MODEL);
        assertBuilt("m.dat:1E", "m.mod:2E", "m.mod:5i");
        write("costs.csv", "name,cost\na,1\nb,\n");
        assertBuilt("costs.csv:3E", "m.dat:1E", "m.mod:2E", "m.mod:5i");
        model.delete(true, null);
        assertBuilt("m.dat:1i");
        write("m.mod", MODEL);
        write("costs.csv", "name,cost\na,1\n");
        assertBuilt("m.mod:5i");
        write(data.getName(), "\n\nparam most := many;");
        assertBuilt("m.dat:3E", "m.mod:1E", "m.mod:5i");
    }

    @Test
    void openFilesFollowEachOthersUnsavedTexts() throws Exception {
        Editing model = Editing.open(write("m.mod", MODEL));
        IFile table = write("costs.csv", "name,cost\na,1\n");
        Editing data = Editing.open(write("m.dat", "\nparam most := 2;"));
        await("m.mod:5i");
        Workbench.waitUntil("the status line names the model", () -> Editing.descendants(
                        data.editor().getSite().getShell(), CLabel.class)
                .map(CLabel::getText)
                .filter(text -> text != null && text.startsWith("Checked"))
                .toList()
                .equals(List.of("Checked with m.mod")));
        data.replace("2", "many");
        await("m.dat:2E", "m.mod:1E", "m.mod:5i");
        data.awaitAnnotated("error", "many");
        model.replace("param most", "param most symbolic default 1; param top := 1");
        model.replace("<= most", "<= top + 0 * length(most)");
        await("m.mod:5i");
        ITextEditor text =
                ModelFiles.open(Workbench.page(), ModelFiles.path(table), true).orElseThrow();
        text.getDocumentProvider().getDocument(text.getEditorInput()).set("name,cost\na,1\n\nb,\n");
        await("costs.csv:4E", "m.dat:1E", "m.mod:2E", "m.mod:5i");
        Workbench.page().closeEditor(text, false);
        await("m.mod:5i");
    }

    @Test
    void otherToolsFilesAreLeftAloneUnlessTheUserChoosesOurEditor() throws CoreException {
        IFile foreign = write("go.mod", "module example.org/tool\n\ngo 1.21\n");
        IFile binary = write("go.dat", "\0\1\2\3\4".repeat(9));
        write("empty.mod", "");
        assertBuilt();
        for (IFile file : List.of(foreign, binary)) {
            IContentType type = IDE.getContentType(file);
            assertFalse(type != null && type.getId().startsWith("org.momip"), file::toString);
        }
        IEditorPart generic = IDE.openEditor(Workbench.page(), foreign, "org.eclipse.ui.genericeditor.GenericEditor");
        assertEquals(Optional.empty(), OpenModel.of(generic.getAdapter(ITextViewer.class)));
        Workbench.page().closeEditor(generic, false);
        Editing.of(IDE.openEditor(Workbench.page(), foreign, "org.momip.ui.editor.forced"));
        await("go.mod:1E");
        Workbench.page().closeAllEditors(false);
        await();
        Editing.open(project.getFile("empty.mod"));
    }
}
