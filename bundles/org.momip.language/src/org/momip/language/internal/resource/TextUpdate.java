package org.momip.language.internal.resource;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.momip.language.internal.syntax.Directive;
import org.momip.language.internal.syntax.Lexeme;
import org.momip.language.internal.syntax.ModelParser;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.SourceText;
import org.momip.model.Model;
import org.momip.model.Statement;

/** Brings a file's text up to date with its model. Only the statements that have changed are written anew. */
final class TextUpdate {
    private static final Pattern REST_OF_LINE = Pattern.compile("[ \\t]*+(#[^\\r\\n]*+)?(?![^\\r\\n])");
    private static final Pattern EMPTY_LINE = Pattern.compile("[ \\t]*+(\\r\\n|\\r|\\n|\\z)");

    private final List<Statement> statements;
    private final Function<EObject, String> writer;

    /** The loaded text, read once more: what the model was before any change. */
    private final ParsedModel original;

    /** For each statement that was loaded, its counterpart in the original. */
    private final Map<Statement, Statement> twins = new IdentityHashMap<>();

    private final Deque<Statement> ahead;
    private final StringBuilder text = new StringBuilder();
    private int copied;

    TextUpdate(Model model, Function<EObject, String> writer) {
        this.statements = model.getStatements();
        this.writer = writer;
        MomipResourceParser.Result loaded = model.eResource() instanceof MomipResource resource
                        && resource.getParseResult() instanceof MomipResourceParser.Result result
                ? result
                : null;
        original = loaded == null
                ? parse("", false)
                : parse(loaded.parsed().text(), loaded.parsed().startsWithData());
        ahead = new ArrayDeque<>(original.model().getStatements());
        for (int i = 0; loaded != null && i < ahead.size(); i++) {
            twins.put(
                    loaded.statements().get(i), original.model().getStatements().get(i));
        }
    }

    private static ParsedModel parse(String text, boolean startsWithData) {
        return ModelParser.standalone().parse(text, startsWithData, Cancellation.never());
    }

    /** The text is read back, so that one that would say something else than the model is never saved. */
    String text() {
        for (int i = 0; i < statements.size(); i++) {
            Statement twin = twins.get(statements.get(i));
            String written = twin != null && ModelComparison.same(statements.get(i), twin)
                    ? original.text().substring(twin.getOffset(), end(twin))
                    : writer.apply(statements.get(i));
            // Of two statements that have changed places, the first has moved.
            int nextPlace = statements.subList(i + 1, statements.size()).stream()
                    .filter(twins::containsKey)
                    .mapToInt(later -> Objects.requireNonNull(twins.get(later)).getOffset())
                    .filter(offset -> offset >= copied)
                    .findFirst()
                    .orElse(Integer.MAX_VALUE);
            if (twin != null && twin.getOffset() >= copied && twin.getOffset() < nextPlace) {
                copyTo(twin.getOffset());
                text.append(written);
                copied = end(ahead.pop());
            } else {
                insert(written, nextPlace == Integer.MAX_VALUE);
            }
        }
        copyTo(original.text().length());
        String result = text.toString();
        if (!result.equals(original.text())
                && !ModelComparison.same(
                        statements,
                        parse(result, original.startsWithData()).model().getStatements())) {
            throw ModelComparison.unwritable(
                    original.model(),
                    "it would be read as another one; check for a declaration among data or after 'solve'");
        }
        return result;
    }

    /** On a line of its own. A last statement may use what is included at the end, and so comes after that. */
    private void insert(String statement, boolean last) {
        int place = original.directives().stream()
                .filter(directive -> directive.offset() >= copied)
                .takeWhile(directive ->
                        last && directive instanceof Directive.Inclusion inclusion && !inclusion.startsWithData())
                .mapToInt(inclusion -> original.statementEnd(inclusion.offset()))
                .max()
                .orElse(copied);
        String lineEnd = SourceText.lineEnd(original.text());
        if (place == 0) {
            copyTo(original.lexemes().stream()
                    .filter(Lexeme::startsStatement)
                    .mapToInt(Lexeme::start)
                    .findFirst()
                    .orElse(original.text().length()));
            text.append(isAtLineStart() ? "" : lineEnd).append(statement).append(lineEnd);
        } else {
            copyTo(matchEnd(REST_OF_LINE, place));
            boolean atStart = isAtLineStart();
            text.append(atStart ? "" : lineEnd).append(statement).append(atStart ? lineEnd : "");
        }
    }

    /** Leaves out the statements on the way, which have been removed or moved. Their comments stay. */
    private void copyTo(int offset) {
        while (!ahead.isEmpty() && ahead.getFirst().getOffset() < offset) {
            text.append(original.text(), copied, ahead.getFirst().getOffset());
            int end = end(ahead.pop());
            copied = isAtLineStart() ? matchEnd(EMPTY_LINE, end) : end;
        }
        text.append(original.text(), copied, Math.max(copied, offset));
        copied = Math.max(copied, offset);
    }

    private boolean isAtLineStart() {
        return text.isEmpty() || "\r\n".indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    private int matchEnd(Pattern pattern, int from) {
        Matcher matcher =
                pattern.matcher(original.text()).region(from, original.text().length());
        return matcher.lookingAt() ? matcher.end() : from;
    }

    private int end(Statement twin) {
        return original.statementEnd(twin.getOffset());
    }
}
