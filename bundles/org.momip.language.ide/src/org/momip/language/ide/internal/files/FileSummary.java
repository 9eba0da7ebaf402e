package org.momip.language.ide.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.momip.language.ide.internal.tokens.ScannedText;
import org.momip.language.ide.internal.tokens.StatementTokens;
import org.momip.language.internal.syntax.Lexeme;

/**
 * What pairing needs to know of a file, from its tokens.
 *
 * @param mentioned every name in it
 * @param reads the files that it names with 'model', 'data' or 'include'
 * @param hasData whether it holds data statements, or names a file of them
 */
public record FileSummary(Set<String> declared, Set<String> mentioned, List<Path> reads, boolean hasData) {
    private static final int JUDGED_STATEMENTS = 12;

    public static FileSummary of(Path file, String text) {
        ScannedText scanned = new ScannedText(text, FileType.of(file) == FileType.DATA);
        return new FileSummary(
                scanned.statements().stream()
                        .filter(StatementTokens::declaresName)
                        .map(statement -> statement.at(statement.namePosition()).spelling())
                        .collect(Collectors.toUnmodifiableSet()),
                scanned.lexemes().stream()
                        .filter(Lexeme::isName)
                        .map(Lexeme::spelling)
                        .collect(Collectors.toUnmodifiableSet()),
                scanned.statements().stream()
                        .flatMap(statement -> scanned.fileNamedBy(statement, file).stream())
                        .toList(),
                scanned.hasData());
    }

    /** Weighs the statements that only our language has against those that it lacks. */
    public static Recognition recognise(String start) {
        // Read as a model, "param n := 4;" and "set S := a b;" start well too.
        List<Integer> votes = new ScannedText(start, false)
                .statements().stream()
                        .map(FileSummary::vote)
                        .filter(vote -> vote != 0)
                        .limit(JUDGED_STATEMENTS)
                        .toList();
        int sum = votes.stream().mapToInt(Integer::intValue).sum();
        return votes.isEmpty() ? Recognition.UNDECIDED : sum > 0 ? Recognition.OURS : Recognition.FOREIGN;
    }

    private static int vote(StatementTokens statement) {
        Lexeme first = statement.at(0);
        if (statement.isData() || first.is("param") || statement.isTable() || statement.namesFile()) {
            return 1;
        } else if (statement.isDeclaration()) {
            // Pascal's "x: REAL;" looks like a constraint without its keyword.
            return first.isName() ? 0 : statement.declaresName() ? 1 : -1;
        }
        // Shells and programming languages have our commands' words too, but a semicolon is likelier to be ours.
        boolean ended = statement.at(statement.size() - 1).is(";");
        return first.is(";") || first.category() == Lexeme.Category.KEYWORD && ended ? 0 : -1;
    }
}
