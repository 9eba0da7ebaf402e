package org.momip.language.ide.internal.services;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.momip.language.ide.internal.Edit;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.tokens.Offsets;
import org.momip.language.ide.internal.tokens.ScannedText;
import org.momip.language.ide.internal.tokens.StatementTokens;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.syntax.Lexeme;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.SourceText;
import org.momip.model.SignedFormula;

/**
 * Rewrites the white space between tokens. The author keeps what carries intent: line breaks, the columns of comments,
 * and tight arithmetic such as "2*x" and "x[i+1]".
 */
final class Formatting {
    private static final String INDENT = "    ";
    private static final Set<String> TIGHT = Set.of("^", "**", "..");
    private static final Set<String> NO_SPACE_BEFORE = Set.of(")", "]", "}", "[", ",", ";", ":", ">>");

    private final ScannedText source;
    private final String text;
    private final String lineEnd;
    /** The starts of the statements to leave alone. */
    private final Set<Integer> broken = new HashSet<>();
    /** What should stand before each token that has a predecessor in a sound statement, by the token's start. */
    private final Map<Integer, Layout> layouts = new HashMap<>();

    /** Where a plus or a minus is a sign, and no operator. */
    private final Set<Integer> signs = new HashSet<>();

    private record Layout(boolean spaced, int indents) {}

    Formatting(PairedFiles.Part file) {
        this.source = file.source();
        this.text = source.text();
        this.lineEnd = SourceText.lineEnd(text);
        ParsedModel parsed = file.resource.parsed();
        // Both are needed: the list of faults has a limit, and a bad character does not break its statement.
        Stream.concat(
                        parsed.errors().faults().stream().map(Fault::offset),
                        parsed.model().getStatements().stream()
                                .filter(parsed.errors()::isBroken)
                                .map(statement -> file.span(statement).offset()))
                .flatMap(offset -> source.statementAround(offset).stream())
                .forEach(statement -> broken.add(statement.at(0).start()));
        Elements.forEach(
                parsed.model(),
                SignedFormula.class,
                signed -> signs.add(file.span(signed).offset()));
    }

    List<Edit> edits() {
        for (StatementTokens statement : source.statements()) {
            if (!statement.isDeclaration()) {
                broken.add(statement.at(0).start());
            } else if (!broken.contains(statement.at(0).start())) {
                layOut(statement);
            }
        }
        List<Edit> edits = new ArrayList<>();
        List<Lexeme> lexemes = source.lexemes();
        for (int next = 0; next <= lexemes.size() && !lexemes.isEmpty(); next++) {
            Span gap = Span.between(
                    next == 0 ? 0 : lexemes.get(next - 1).end(),
                    next == lexemes.size() ? text.length() : lexemes.get(next).start());
            String old = gap.in(text);
            if (isPlain(old) && !isBroken(gap.offset() - 1) && !isBroken(gap.end())) {
                String wanted = next == lexemes.size() ? ending(lexemes.get(next - 1), old) : before(next, gap);
                if (!wanted.equals(old)) {
                    edits.add(new Edit(gap, wanted));
                }
            }
        }
        return edits;
    }

    /** A byte-order mark or a no-break space stays, like all that an author might not expect to lose. */
    private static boolean isPlain(String gap) {
        for (int i = 0; i < gap.length(); i++) {
            if (" \t\r\n".indexOf(gap.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean isBroken(int offset) {
        return !broken.isEmpty()
                && source.statementAround(offset)
                        .filter(statement -> broken.contains(statement.at(0).start()))
                        .isPresent();
    }

    /** A line end after a comment that is never closed would become a part of it, each time anew. */
    private String ending(Lexeme last, String old) {
        String kept = Offsets.firstLineEnds(old, 1);
        return kept.isEmpty() && !text.startsWith("/*", last.start()) ? lineEnd : kept;
    }

    private String before(int position, Span gap) {
        Lexeme lexeme = source.lexemes().get(position);
        String old = gap.in(text);
        int lineEnds = Offsets.lineEnds(text, gap.offset(), gap.end());
        String breaks = position == 0 || lineEnds == 0 ? "" : Offsets.firstLineEnds(old, 2);
        if (lexeme.category() == Lexeme.Category.COMMENT) {
            String indent = old.substring(Math.max(old.lastIndexOf('\n'), old.lastIndexOf('\r')) + 1);
            return old.isEmpty() && position > 0 ? " " : breaks + indent;
        }
        boolean afterComment =
                position > 0 && source.lexemes().get(position - 1).category() == Lexeme.Category.COMMENT;
        Layout layout = layouts.get(lexeme.start());
        if (layout == null) {
            return position == 0 || lineEnds > 0 ? breaks : afterComment ? " " : lineEnd;
        }
        if (lineEnds > 0) {
            return breaks + INDENT.repeat(layout.indents());
        }
        return layout.spaced() || afterComment && !NO_SPACE_BEFORE.contains(lexeme.symbol()) ? " " : "";
    }

    private void layOut(StatementTokens statement) {
        // The open brackets. A colon stands for braces whose filter has begun.
        Deque<String> open = new ArrayDeque<>();
        for (int position = 1; position < statement.size(); position++) {
            Lexeme token = statement.at(position);
            Lexeme left = statement.at(position - 1);
            int indents = token.bracketChange() < 0 ? open.size() - 1 : Math.max(1, open.size());
            boolean inIndex = statement.at(0).is("set") || open.contains("[") || open.contains("{");
            boolean spaced = !left.is("!") && !signs.contains(left.start()) && isSpaced(statement, position, inIndex);
            layouts.put(token.start(), new Layout(spaced, Math.max(0, indents)));
            boolean filter = token.is(":") && !open.isEmpty();
            if (filter || token.bracketChange() < 0) {
                open.poll();
            }
            if (filter || token.bracketChange() > 0) {
                open.push(token.symbol());
            }
        }
    }

    private boolean isSpaced(StatementTokens statement, int position, boolean inIndex) {
        Lexeme left = statement.at(position - 1);
        Lexeme right = statement.at(position);
        if (NO_SPACE_BEFORE.contains(right.symbol()) || left.bracketChange() > 0 || left.is("<<")) {
            return false;
        }
        if (left.is("..") || right.is("..")) {
            // "1. .. 2" and "1 .. .5" must not get three points in a row.
            return left.category() == Lexeme.Category.NUMBER && left.spelling().endsWith(".")
                    || right.category() == Lexeme.Category.NUMBER
                            && right.spelling().startsWith(".");
        }
        if (TIGHT.contains(left.symbol()) || TIGHT.contains(right.symbol()) || left.isName() && right.is("(")) {
            return false;
        }
        return !isKeptTight(statement, position - 1, inIndex)
                && (signs.contains(right.start()) || !isKeptTight(statement, position, inIndex));
    }

    private static boolean isKeptTight(StatementTokens statement, int position, boolean inIndex) {
        Lexeme operator = statement.at(position);
        if (statement.at(position - 1).end() != operator.start()
                || operator.end() != statement.at(position + 1).start()) {
            return false;
        }
        return operator.is("*") || operator.is("/") || (operator.is("+") || operator.is("-")) && inIndex;
    }
}
