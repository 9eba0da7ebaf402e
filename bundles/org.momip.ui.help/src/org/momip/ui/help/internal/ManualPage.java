package org.momip.ui.help.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.Document;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** One Markdown page as plain text with marked spans. A row of a table becomes a paragraph, which can wrap. */
final class ManualPage {
    enum Look {
        TITLE,
        HEADING,
        CODE,
        BOLD,
        ITALIC,
        LINK,
        IMAGE
    }

    /** @param target that of a link or an image */
    record Span(int start, int length, Set<Look> looks, String target) {}

    final StringBuilder text = new StringBuilder();
    final List<Span> spans = new ArrayList<>();

    /** The offsets of the headings, by the names that links use for them. */
    final Map<String, Integer> anchors = new HashMap<>();

    ManualPage(String markdown) {
        children(
                Parser.builder()
                        .extensions(List.of(TablesExtension.create()))
                        .build()
                        .parse(markdown),
                Set.of(),
                "");
    }

    private void children(Node parent, Set<Look> looks, String target) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof Block || child instanceof TableRow) {
                block(child, looks);
            } else {
                inline(child, looks, target);
            }
        }
    }

    private void block(Node node, Set<Look> looks) {
        int start = text.length();
        if (node instanceof Heading heading) {
            children(node, Set.of(heading.getLevel() == 1 ? Look.TITLE : Look.HEADING), "");
            anchors.put(
                    text.substring(start)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\w -]", "")
                            .replace(' ', '-'),
                    start);
        } else if (node instanceof IndentedCodeBlock code) {
            append(code.getLiteral().indent(4), Set.of(Look.CODE), "");
        } else if (node instanceof FencedCodeBlock code) {
            append(code.getLiteral().indent(4), Set.of(Look.CODE), "");
        } else {
            if (node instanceof ListItem || node instanceof TableRow && !(node.getParent() instanceof TableHead)) {
                text.append(node.getParent() instanceof OrderedList ? position(node) + ". " : "\u2022 ");
            }
            children(node, node.getParent() instanceof TableHead ? Set.of(Look.BOLD) : looks, "");
        }
        String end = node.getParent() instanceof Document ? "\n\n" : "\n";
        while (text.lastIndexOf(end) != text.length() - end.length()) {
            text.append('\n');
        }
    }

    private static int position(Node item) {
        return item.getPrevious() == null ? 1 : position(item.getPrevious()) + 1;
    }

    private void inline(Node node, Set<Look> looks, String target) {
        if (node instanceof Text plain) {
            append(plain.getLiteral(), looks, target);
        } else if (node instanceof Code code) {
            append(code.getLiteral(), with(looks, Look.CODE), target);
        } else if (node instanceof SoftLineBreak) {
            append(" ", looks, target);
        } else if (node instanceof Image image) {
            append("\ufffc", Set.of(Look.IMAGE), image.getDestination());
        } else if (node instanceof Link link && link.getDestination().matches("([\\w-]+\\.md)?(#.*)?")) {
            // Only the manual's own pages are at hand.
            children(node, with(looks, Look.LINK), link.getDestination());
        } else {
            if (node instanceof TableCell && node.getPrevious() != null && node.getFirstChild() != null) {
                text.append("  \u2013  ");
            }
            children(
                    node,
                    node instanceof StrongEmphasis
                            ? with(looks, Look.BOLD)
                            : node instanceof Emphasis ? with(looks, Look.ITALIC) : looks,
                    target);
        }
    }

    private static Set<Look> with(Set<Look> looks, Look more) {
        Set<Look> all = EnumSet.of(more);
        all.addAll(looks);
        return all;
    }

    private void append(String part, Set<Look> looks, String target) {
        if (!looks.isEmpty()) {
            spans.add(new Span(text.length(), part.length(), looks, target));
        }
        text.append(part);
    }
}
