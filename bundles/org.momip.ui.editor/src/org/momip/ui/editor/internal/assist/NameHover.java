package org.momip.ui.editor.internal.assist;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.editors.text.EditorsUI;
import org.momip.language.ide.internal.Hover;
import org.momip.ui.editor.internal.HoverHtml;
import org.momip.ui.editor.internal.analysis.OpenModel;

/** Says what is known about the name under the pointer. */
public final class NameHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    /** The word around the offset. The UI thread asks for it, so it must not wait for an analysis. */
    @Override
    @NonNullByDefault({})
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        String text = OpenModel.of(viewer).map(model -> model.current().text()).orElse("");
        int start = Math.min(offset, text.length());
        int end = start;
        while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
            end++;
        }
        return start == end ? null : new Region(start, end - start);
    }

    @Override
    @NonNullByDefault({})
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        Optional<Hover> hover = OpenModel.of(viewer)
                .map(OpenModel::current)
                .filter(revision ->
                        region != null && region.getOffset() <= revision.text().length())
                .flatMap(revision -> revision.ask(analysis -> analysis.hover(region.getOffset())))
                .flatMap(answer -> answer);
        return hover.isPresent() ? markup(hover.get()) : null;
    }

    @Deprecated
    @Override
    @NonNullByDefault({})
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString());
    }

    /** The comment is last, because the platform cuts a long hover short. */
    private static String markup(Hover hover) {
        StringBuilder markup = new StringBuilder("<b>" + HoverHtml.escape(hover.declaration()) + "</b>");
        hover.facts().forEach(fact -> markup.append("<br>").append(HoverHtml.escape(fact)));
        if (!hover.comment().isEmpty()) {
            markup.append("<br><br>").append(HoverHtml.escape(hover.comment()));
        }
        return markup.toString();
    }
}
