package org.momip.ui.editor.internal.assist;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.momip.language.SourcePlace;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.ui.editor.internal.analysis.OpenModel;
import org.momip.ui.editor.internal.files.ModelFiles;

/** Makes a name a link to its declaration. Asked on every move of the mouse, it never waits for an analysis. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
    @Override
    @NonNullByDefault({})
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        ITextEditor editor = getAdapter(ITextEditor.class);
        Optional<ModelAnalysis> analysis =
                OpenModel.of(viewer).flatMap(model -> model.current().ready());
        if (region == null || analysis.isEmpty()) {
            return null;
        }
        Optional<Span> name = analysis.get().renameTarget(region.getOffset());
        Optional<SourcePlace> declaration = analysis.get().declaration(region.getOffset());
        return name.isPresent() && declaration.isPresent()
                ? new IHyperlink[] {
                    new Link(editor, name.get(), analysis.get().inputs().file(), declaration.get())
                }
                : null;
    }

    /** Selects a declaration: in this editor if it is in the editor's own file. */
    public static void reveal(ITextEditor editor, Path own, SourcePlace declaration) {
        if (Path.of(declaration.file()).equals(own)) {
            editor.selectAndReveal(declaration.offset(), declaration.length());
        } else {
            ModelFiles.reveal(editor.getSite().getPage(), declaration);
        }
    }

    private record Link(ITextEditor editor, Span name, Path own, SourcePlace declaration) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.offset(), name.length());
        }

        @Override
        public String getTypeLabel() {
            return "MOMIP declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            reveal(editor, own, declaration);
        }
    }
}
