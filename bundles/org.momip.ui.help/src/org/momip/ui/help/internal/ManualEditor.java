package org.momip.ui.help.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.osgi.framework.FrameworkUtil;

/** Shows one page of the manual at a time, in the editor area, so that the front stays in sight beside it. */
public final class ManualEditor extends EditorPart {
    static final String ID = "org.momip.ui.help.manual";

    /** Readable in a light theme and in a dark one, so a page need not follow a switch. */
    private static final RGB LINK = new RGB(0x2f, 0x8f, 0xe0);

    private static final int MARGIN = 16;
    private static final float TITLE_SIZE = 1.6f;
    private static final float HEADING_SIZE = 1.25f;

    /** The pages and anchors that have been visited, the latest first. */
    private final Deque<String> history = new ArrayDeque<>();

    private @Nullable Widgets widgets;

    private record Widgets(StyledText text, ResourceManager resources) {}

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
        Link bar = new Link(page, SWT.NONE);
        bar.setText("<a href=\"back\">Back</a>    <a href=\"tutorial.md\">Tutorial</a>"
                + "    <a href=\"language.md\">Language</a>    <a href=\"data.md\">Data</a>"
                + "    <a href=\"ide.md\">IDE</a>    <a href=\"results-view.md\">Results</a>");
        bar.addListener(SWT.Selection, event -> {
            if (event.text.endsWith(".md")) {
                follow(event.text);
            } else if (history.size() > 1) {
                history.remove();
                follow(history.remove());
            }
        });
        GridDataFactory.fillDefaults().indent(MARGIN, 2).applyTo(bar);
        StyledText text = new StyledText(page, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
        text.setMargins(MARGIN, 0, MARGIN, 0);
        text.setLineSpacing(2);
        text.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image image) {
                event.gc.drawImage(image, event.x, event.y + event.ascent - event.style.metrics.ascent);
            }
        });
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
            if (style != null && style.data instanceof String target && text.getSelectionCount() == 0) {
                follow(target);
            }
        });
        widgets = new Widgets(text, new LocalResourceManager(JFaceResources.getResources(), text));
    }

    /** Goes to {@code page.md}, {@code page.md#heading} or {@code #heading}. */
    void follow(String target) {
        String place = target.startsWith("#") ? history.element().replaceFirst("#.*", "") + target : target;
        history.push(place);
        ManualPage page = new ManualPage(read(place.replaceFirst("#.*", "")));
        StyledText text = text();
        text.setText(page.text.toString());
        text.setStyleRanges(page.spans.stream().map(this::style).toArray(StyleRange[]::new));
        text.setTopIndex(text.getLineAtOffset(page.anchors.getOrDefault(place.replaceFirst(".*#", ""), 0)));
    }

    StyledText text() {
        return Objects.requireNonNull(widgets).text();
    }

    private static @Nullable URL entry(String name) {
        return FrameworkUtil.getBundle(ManualEditor.class).getEntry("docs/" + name);
    }

    private static String read(String name) {
        URL entry = entry(name);
        if (entry == null) {
            return "The manual has no such page.";
        }
        try (InputStream stream = entry.openStream()) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            return "The page cannot be read: " + failure.getMessage();
        }
    }

    private StyleRange style(ManualPage.Span span) {
        ResourceManager resources = Objects.requireNonNull(widgets).resources();
        Set<ManualPage.Look> looks = span.looks();
        StyleRange style = new StyleRange(span.start(), span.length(), null, null);
        float size = looks.contains(ManualPage.Look.TITLE)
                ? TITLE_SIZE
                : looks.contains(ManualPage.Look.HEADING) ? HEADING_SIZE : 1;
        FontDescriptor font = looks.contains(ManualPage.Look.CODE)
                ? JFaceResources.getTextFontDescriptor()
                : JFaceResources.getDefaultFontDescriptor();
        style.font = resources.create(font.setHeight(Math.round(size * font.getFontData()[0].getHeight()))
                .withStyle((size > 1 || looks.contains(ManualPage.Look.BOLD) ? SWT.BOLD : 0)
                        | (looks.contains(ManualPage.Look.ITALIC) ? SWT.ITALIC : 0)));
        if (looks.contains(ManualPage.Look.LINK)) {
            style.underline = true;
            style.underlineStyle = SWT.UNDERLINE_LINK;
            style.foreground = new Color(LINK);
            style.data = span.target();
        }
        if (looks.contains(ManualPage.Look.IMAGE)) {
            Image image = resources.createImageWithDefault(ImageDescriptor.createFromURL(entry(span.target())));
            style.metrics = new GlyphMetrics(image.getBounds().height, 0, image.getBounds().width);
            style.data = image;
        }
        return style;
    }

    @Override
    public void setFocus() {
        text().setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // The manual is never dirty.
    }

    @Override
    public void doSaveAs() {
        // It is not allowed.
    }
}
