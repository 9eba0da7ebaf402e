package org.momip.ui.editor.internal;

/** The platform's hovers read a little HTML, without a browser. */
public final class HoverHtml {
    private HoverHtml() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\n", "<br>");
    }
}
