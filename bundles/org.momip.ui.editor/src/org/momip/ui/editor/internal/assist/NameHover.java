package org.momip.ui.editor.internal.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.momip.language.ide.internal.Hover;
import org.momip.ui.editor.internal.HoverHtml;
import org.momip.ui.editor.internal.analysis.OpenModel;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.editor.internal.files.OpenFiles;
import org.momip.ui.editor.internal.problems.LiveProblems;

/** Says what is wrong under the pointer, and what is known about the name there. */
public final class NameHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private static final Pattern PARAMETER = Pattern.compile("(?U)param\\s+(\\w+)");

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
        if (start == end) {
            return problems(viewer, new Region(start, 1)).isEmpty() ? null : new Region(start, 0);
        }
        return new Region(start, end - start);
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
        List<String> parts = new ArrayList<>(region == null ? List.of() : problems(viewer, region));
        hover.ifPresent(name -> parts.add(markup(name, overrides(viewer, name))));
        return parts.isEmpty() ? null : String.join("<br><br>", parts);
    }

    /** The messages of the annotations that touch a region, as markup. One without a marker is escaped already. */
    private static List<String> problems(ITextViewer viewer, IRegion region) {
        List<String> messages = new ArrayList<>();
        if (viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension2 annotations) {
            annotations
                    .getAnnotationIterator(region.getOffset(), Math.max(1, region.getLength()), true, true)
                    .forEachRemaining(annotation -> {
                        if (LiveProblems.isProblem(annotation)
                                && !annotation.isMarkedDeleted()
                                && annotation.getText() != null) {
                            messages.add(
                                    annotation instanceof MarkerAnnotation
                                            ? HoverHtml.escape(annotation.getText())
                                            : annotation.getText());
                        }
                    });
        }
        return messages.stream().distinct().toList();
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

    /** The facts are the model's own, so a value that Solve takes from elsewhere is said beside them. */
    private static List<String> overrides(ITextViewer viewer, Hover hover) {
        Matcher parameter = PARAMETER.matcher(hover.declaration());
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(viewer.getDocument());
        return buffer != null && parameter.lookingAt()
                ? OpenFiles.path(buffer)
                        .map(file -> LaunchFiles.overrides(file, parameter.group(1)))
                        .orElse(List.of())
                : List.of();
    }

    /** The comment is last, because the platform cuts a long hover short. */
    private static String markup(Hover hover, List<String> overrides) {
        StringBuilder markup = new StringBuilder("<b>" + HoverHtml.escape(hover.declaration()) + "</b>");
        hover.facts().forEach(fact -> markup.append("<br>").append(HoverHtml.escape(fact)));
        overrides.forEach(
                line -> markup.append("<br><b>").append(HoverHtml.escape(line)).append("</b>"));
        if (!hover.comment().isEmpty()) {
            markup.append("<br><br>").append(HoverHtml.escape(hover.comment()));
        }
        return markup.toString();
    }
}
