package org.momip.language.ide.internal.lsp;

import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.momip.language.ide.internal.Edit;
import org.momip.language.ide.internal.Span;
import org.momip.language.internal.text.SourceText;

/** Converts between offsets and the protocol's positions, which count UTF-16 units. Any line end is one. */
final class LinePositions {
    private final String text;
    private final int[] starts;

    LinePositions(String text) {
        this.text = text;
        this.starts = SourceText.lineStarts(text);
    }

    String text() {
        return text;
    }

    /** A position beyond its line stands for the line's end, and one beyond the last line for the text's. */
    int offset(Position position) {
        int line = Math.max(0, position.getLine());
        if (line >= starts.length) {
            return text.length();
        }
        return starts[line] + Math.min(Math.max(0, position.getCharacter()), end(line) - starts[line]);
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        int end = offset(range.getEnd());
        return Span.between(Math.min(start, end), Math.max(start, end));
    }

    Position position(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - starts[line]);
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    int start(int line) {
        return starts[line];
    }

    /** Before the line's end. */
    int end(int line) {
        if (line + 1 == starts.length) {
            return text.length();
        }
        int next = starts[line + 1];
        return next - (text.startsWith("\r\n", next - 2) ? 2 : 1);
    }

    LinePositions after(TextDocumentContentChangeEvent change) {
        Range range = change.getRange();
        return new LinePositions(
                range == null ? change.getText() : Edit.apply(text, List.of(new Edit(span(range), change.getText()))));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.text()))
                .toList();
    }
}
