package org.momip.language.ide.internal.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.momip.language.ide.internal.Span;
import org.momip.language.internal.syntax.Lexeme;

/** Tells which comments belong together, and to which statement. */
public final class Comments {
    private final ScannedText source;
    private final List<Lexeme> lexemes;

    public Comments(ScannedText source) {
        this.source = source;
        this.lexemes = source.lexemes();
    }

    /** The comments between statements. Those that start adjacent lines are one block. */
    public List<Span> blocks() {
        List<Span> blocks = new ArrayList<>();
        for (int last = lexemes.size() - 1; last >= 0; last--) {
            Lexeme lexeme = lexemes.get(last);
            if (isComment(last) && source.statementAround(lexeme.start()).isEmpty()) {
                last = firstAbove(last);
                blocks.add(Span.between(lexemes.get(last).start(), lexeme.end()));
            }
        }
        return blocks;
    }

    /** Where a statement starts together with the comments right above it. */
    public int startWithComments(StatementTokens statement) {
        return lexemes.get(firstAbove(source.lexemeAt(statement.at(0).start()))).start();
    }

    /** The comments right above a statement, within it, and after it on its last line, without their markers. */
    public String of(StatementTokens statement) {
        int last = source.lexemeAt(statement.span().end() - 1);
        while (isComment(last + 1) && lineEndsBefore(last + 1) == 0) {
            last++;
        }
        return IntStream.rangeClosed(source.lexemeAt(startWithComments(statement)), last)
                .filter(this::isComment)
                .mapToObj(this::content)
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private int firstAbove(int position) {
        int first = position;
        while (isComment(first - 1) && lineEndsBefore(first) <= 1 && (first == 1 || lineEndsBefore(first - 1) > 0)) {
            first--;
        }
        return first;
    }

    private String content(int position) {
        Lexeme comment = lexemes.get(position);
        String text = source.text().substring(comment.start(), comment.end());
        if (text.startsWith("#")) {
            return text.replaceFirst("^#+", "").strip();
        }
        return text.substring(2)
                .replaceFirst("\\*/$", "")
                .lines()
                .map(line -> line.strip().replaceFirst("^\\*+( |$)", ""))
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private boolean isComment(int position) {
        return position >= 0
                && position < lexemes.size()
                && lexemes.get(position).category() == Lexeme.Category.COMMENT;
    }

    private int lineEndsBefore(int position) {
        return Offsets.lineEnds(
                source.text(),
                lexemes.get(position - 1).end(),
                lexemes.get(position).start());
    }
}
