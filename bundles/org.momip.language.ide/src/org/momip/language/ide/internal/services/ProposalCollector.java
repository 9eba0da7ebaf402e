package org.momip.language.ide.internal.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.momip.language.ide.internal.NameKind;
import org.momip.language.ide.internal.Proposal;
import org.momip.language.ide.internal.Snippet;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.tokens.ScannedText;
import org.momip.language.internal.syntax.Lexeme;
import org.momip.model.Symbol;

/** Collects the proposals that start with the word before a caret. */
final class ProposalCollector {
    private final CaretContext caret;
    private final Span replaced;
    private final String prefix;
    private final List<Proposal> proposals = new ArrayList<>();

    ProposalCollector(CaretContext caret, Span replaced, String prefix) {
        this.caret = caret;
        this.replaced = replaced;
        this.prefix = prefix;
    }

    /** The part of a word before the caret; empty within a comment, a string or a number. */
    static Optional<Span> wordBefore(ScannedText source, int offset) {
        int position = source.lexemeAt(offset - 1);
        int start = offset;
        if (position >= 0) {
            Lexeme lexeme = source.lexemes().get(position);
            if (isInLiteral(source, lexeme, offset) || followsOpenQuote(source, position, offset)) {
                return Optional.empty();
            }
            if (offset <= lexeme.end() && (lexeme.isName() || lexeme.category() == Lexeme.Category.KEYWORD)) {
                start = lexeme.start();
            }
        }
        return Optional.of(Span.between(start, offset));
    }

    private static boolean isInLiteral(ScannedText source, Lexeme lexeme, int offset) {
        if (offset != lexeme.end()) {
            return offset < lexeme.end() && !lexeme.isName() && lexeme.category() != Lexeme.Category.KEYWORD;
        }
        String text = source.text().substring(lexeme.start(), lexeme.end());
        boolean closed = text.startsWith("/*") && text.startsWith("*/", Math.max(2, text.length() - 2));
        return lexeme.category() == Lexeme.Category.NUMBER || lexeme.category() == Lexeme.Category.COMMENT && !closed;
    }

    /** The scanner takes the quote of a string that is still being typed for a token of its own. */
    private static boolean followsOpenQuote(ScannedText source, int position, int offset) {
        String text = source.text();
        int lineStart = Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1));
        for (int i = position; i >= 0 && source.lexemes().get(i).start() > lineStart; i--) {
            Lexeme lexeme = source.lexemes().get(i);
            if (lexeme.category() == Lexeme.Category.OTHER && "'\"".indexOf(text.charAt(lexeme.start())) >= 0) {
                return true;
            }
        }
        return false;
    }

    List<Proposal> proposals() {
        return List.copyOf(proposals);
    }

    void inScope(NameKind... kinds) {
        Set<NameKind> wanted = Set.of(kinds);
        caret.scope.stream()
                .filter(symbol -> wanted.contains(FileNames.kindOf(symbol)))
                .forEach(this::symbol);
    }

    void symbol(Symbol symbol) {
        if (matches(symbol.getName())) {
            NameKind kind = FileNames.kindOf(symbol);
            String detail = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + caret.files.detail(symbol);
            add(symbol.getName(), detail.strip(), kind, Snippet.plain(symbol.getName()));
        }
    }

    String freeIndex() {
        Set<String> taken = caret.scope.stream().map(Symbol::getName).collect(Collectors.toSet());
        return Stream.concat(
                        Stream.of("i", "j", "k"), Stream.iterate(1, n -> n + 1).map(n -> "i" + n))
                .filter(name ->
                        !taken.contains(name) && caret.files.undeclared(name).equals(name))
                .findFirst()
                .orElseThrow();
    }

    void keywords(String... words) {
        for (String word : words) {
            add(word, "", NameKind.KEYWORD, Snippet.plain(word));
        }
    }

    void template(String label, String pattern) {
        Snippet snippet = new SnippetBuilder(caret.files).pattern(pattern).build();
        add(label, snippet.text(), NameKind.TEMPLATE, snippet);
    }

    void add(String label, String detail, NameKind kind, Snippet snippet) {
        if (matches(label)) {
            proposals.add(new Proposal(label, detail, kind, replaced, snippet));
        }
    }

    private boolean matches(String label) {
        return label.regionMatches(true, 0, prefix, 0, prefix.length());
    }
}
