package org.momip.language.ide.internal.tokens;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.momip.language.internal.syntax.Lexeme;
import org.momip.language.internal.text.Cancellation;

/** A text cut into tokens and statements. */
public final class ScannedText {
    private final String text;
    private final List<Lexeme> lexemes;
    private final List<StatementTokens> statements = new ArrayList<>();
    private final boolean startsWithData;
    /** By the position of a statement, whether a data section is open after it. */
    private final BitSet dataSection = new BitSet();

    public ScannedText(String text, boolean startsWithData) {
        this(text, startsWithData, Lexeme.scan(text, startsWithData, Cancellation.never()));
    }

    public ScannedText(String text, boolean startsWithData, List<Lexeme> scanned) {
        this.startsWithData = startsWithData;
        this.text = text;
        lexemes = Collections.unmodifiableList(scanned);
        List<Lexeme> open = new ArrayList<>();
        for (Lexeme lexeme : lexemes) {
            if (lexeme.startsStatement()) {
                endStatement(open);
            }
            if (lexeme.category() != Lexeme.Category.COMMENT) {
                open.add(lexeme);
            }
        }
        endStatement(open);
    }

    private void endStatement(List<Lexeme> open) {
        if (!open.isEmpty()) {
            StatementTokens statement = new StatementTokens(List.copyOf(open));
            boolean before = statements.isEmpty() ? startsWithData : dataSection.get(statements.size() - 1);
            boolean switches = statement.at(1).is(";")
                    && (statement.at(0).is("data") || statement.at(0).is("model"));
            boolean declares = statement.isDeclaration() && !statement.at(0).isName();
            dataSection.set(statements.size(), switches ? statement.at(0).is("data") : before && !declares);
            statements.add(statement);
            open.clear();
        }
    }

    public String text() {
        return text;
    }

    public boolean startsWithData() {
        return startsWithData;
    }

    public List<Lexeme> lexemes() {
        return lexemes;
    }

    /** The position of the last lexeme that starts at or before the offset; -1 if there is none. */
    public int lexemeAt(int offset) {
        return Offsets.floor(lexemes, Lexeme::start, offset);
    }

    public List<StatementTokens> statements() {
        return Collections.unmodifiableList(statements);
    }

    /** The last statement that starts at or before the offset. */
    public Optional<StatementTokens> statementFrom(int offset) {
        int found = Offsets.floor(statements, statement -> statement.at(0).start(), offset);
        return found < 0 ? Optional.empty() : Optional.of(statements.get(found));
    }

    public Optional<StatementTokens> statementAround(int offset) {
        return statementFrom(offset)
                .filter(statement -> offset < statement.span().end());
    }

    /** Whether 'param' would start data at the offset, and not a declaration. */
    public boolean isInDataSection(int offset) {
        int found = Offsets.floor(statements, statement -> statement.at(0).start(), offset - 1);
        return found < 0 ? startsWithData : dataSection.get(found);
    }

    /** Whether there are data statements, here or in a file that is named. */
    public boolean hasData() {
        return statements.stream()
                .anyMatch(statement -> statement.isData() || statement.namesFile() && namesData(statement));
    }

    /** The file that a 'model', 'data' or 'include' names, if this text is that of the given file. */
    public Optional<Path> fileNamedBy(StatementTokens statement, Path own) {
        try {
            return statement.namesFile()
                    ? Optional.of(
                            own.resolveSibling(statement.at(1).unquoted(text).replace('\\', '/'))
                                    .normalize())
                    : Optional.empty();
        } catch (InvalidPathException noPath) {
            return Optional.empty();
        }
    }

    /** Whether the file that the statement names starts with data. */
    private boolean namesData(StatementTokens statement) {
        return statement.at(0).is("data")
                || statement.at(0).is("include")
                        && isInDataSection(statement.at(0).start());
    }
}
