package org.momip.language.ide.internal.services;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.momip.language.ide.internal.Fold;
import org.momip.language.ide.internal.Proposal;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.Token;
import org.momip.language.ide.internal.files.FileType;
import org.momip.language.ide.internal.files.Pairing;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.tokens.Comments;
import org.momip.language.ide.internal.tokens.Offsets;
import org.momip.language.ide.internal.tokens.ScannedText;
import org.momip.language.internal.resource.MomipResource;
import org.momip.language.internal.text.Cancellation;
import org.momip.model.Declaration;
import org.momip.model.ParameterDeclaration;

/**
 * The services that need not wait for an analysis. Immutable and thread-safe. Any text is accepted, and any offset from
 * 0 to its length. Each method takes time linear in the text.
 */
public final class ModelText {
    private final Path file;
    private final ScannedText source;
    private final Supplier<WorkspaceSnapshot> around;

    ModelText(Path file, ScannedText source, Supplier<WorkspaceSnapshot> around) {
        this.file = file;
        this.source = source;
        this.around = around;
    }

    /** @param around asked for only by {@link #proposals}, which needs the names that other files declare */
    public static ModelText of(Path file, String text, Supplier<WorkspaceSnapshot> around) {
        return new ModelText(file, new ScannedText(text, FileType.of(file) == FileType.DATA), around);
    }

    public String text() {
        return source.text();
    }

    /** Everything but white space, in order. */
    public List<Token> tokens() {
        return source.lexemes().stream()
                .map(lexeme -> new Token(
                        Span.between(lexeme.start(), lexeme.end()),
                        Token.Type.valueOf(lexeme.category().name())))
                .toList();
    }

    /** What can be written at the caret and starts with the word before it, in any case. The best come first. */
    public List<Proposal> proposals(int offset) {
        return Completion.at(file, source, around.get().with(file, text()), offset);
    }

    /**
     * The parameters without subscripts, which a solve can set, also of included files. Empty if the model is
     * unreadable.
     */
    public Optional<List<String>> settableParameters() {
        WorkspaceSnapshot snapshot = around.get().with(file, text());
        return new PairedFiles(file, snapshot, Optional.of(new Pairing(file, List.of(), "")), Cancellation.never())
                .model
                .flatMap(MomipResource::linked)
                .map(model -> model.declarations().values().stream()
                        .filter(declaration ->
                                declaration instanceof ParameterDeclaration && declaration.getIndexing() == null)
                        .map(Declaration::getName)
                        .toList());
    }

    /** In the order of the text. */
    public List<Fold> folds() {
        return Stream.concat(
                        source.statements().stream().map(statement -> new Fold(statement.span(), false)),
                        new Comments(source).blocks().stream().map(block -> new Fold(block, true)))
                .filter(fold -> Offsets.lineEnds(
                                text(), fold.span().offset(), fold.span().end())
                        > 0)
                .sorted(Comparator.comparingInt(fold -> fold.span().offset()))
                .toList();
    }
}
