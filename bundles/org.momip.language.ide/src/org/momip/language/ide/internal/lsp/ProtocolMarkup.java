package org.momip.language.ide.internal.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.momip.language.ide.internal.Edit;
import org.momip.language.ide.internal.Hover;
import org.momip.language.ide.internal.Snippet;
import org.momip.language.ide.internal.Span;

/** Writes hovers and snippets in the protocol's two markups, so that the user's text stays text. */
final class ProtocolMarkup {
    /**
     * Some editors show an escape's backslash, so the marks that mean nothing go without: commas, and the brackets of a
     * range, since a link would need more marks after them.
     */
    private static final Pattern MARKUP = Pattern.compile("[\\p{Punct}&&[^,\\[\\]]]");

    private ProtocolMarkup() {}

    static String plain(Hover hover) {
        return Stream.of(hover.declaration(), hover.comment(), String.join("\n", hover.facts()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    static String markdown(Hover hover) {
        // Only a run of backquotes that is at least as long closes a fence.
        String fence = "```";
        while (hover.declaration().contains(fence)) {
            fence += "`";
        }
        return Stream.of(
                        fence + "momip\n" + hover.declaration() + "\n" + fence,
                        paragraph(hover.comment().lines()),
                        paragraph(hover.facts().stream()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    /** CommonMark lets any ASCII punctuation be escaped. Indentation would start a block of code. */
    private static String paragraph(Stream<String> lines) {
        return lines.map(line -> MARKUP.matcher(line.strip()).replaceAll("\\\\$0"))
                .collect(Collectors.joining("  \n"));
    }

    static String snippet(Snippet snippet) {
        Map<String, Integer> numbers = new HashMap<>();
        List<Edit> edits = new ArrayList<>();
        for (Span placeholder : snippet.placeholders()) {
            String name = placeholder.in(snippet.text());
            int number = numbers.computeIfAbsent(name, key -> numbers.size() + 1);
            edits.add(new Edit(placeholder, "${" + number + ":" + escape(name) + "}"));
        }
        edits.add(new Edit(new Span(snippet.caret(), 0), "$0"));
        edits.sort(Comparator.comparingInt(edit -> edit.span().offset()));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            result.append(escape(snippet.text().substring(copied, edit.span().offset())))
                    .append(edit.text());
            copied = edit.span().end();
        }
        return result.append(escape(snippet.text().substring(copied))).toString();
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }
}
