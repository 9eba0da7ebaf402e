package org.momip.language.ide.internal.services;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.momip.language.ide.internal.Highlight;
import org.momip.language.ide.internal.NameKind;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.tokens.Offsets;
import org.momip.language.ide.internal.tokens.StatementTokens;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.scoping.ScopeRules;
import org.momip.language.internal.script.LinkedModel;
import org.momip.language.internal.syntax.UnreadText;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.validation.CallCheck;
import org.momip.model.AttributeKind;
import org.momip.model.Declaration;
import org.momip.model.DummyIndex;
import org.momip.model.FunctionCall;
import org.momip.model.Model;
import org.momip.model.ObjectiveDeclaration;
import org.momip.model.Reference;
import org.momip.model.SetDeclaration;
import org.momip.model.SourceElement;
import org.momip.model.Statement;
import org.momip.model.Symbol;
import org.momip.model.TableKey;
import org.momip.model.ValueDeclaration;
import org.momip.model.VariableDeclaration;

/** What each name in one file stands for, as the linker has resolved it. Immutable once constructed. */
final class FileNames {
    private static final Set<String> FUNCTIONS = Set.copyOf(CallCheck.functions());

    private final PairedFiles.Part part;
    private final Map<String, Declaration> declarations;
    private final List<Mention> mentions = new ArrayList<>();

    FileNames(PairedFiles.Part part, LinkedModel linked) {
        this.part = part;
        this.declarations = linked.declarations();
        List<UnreadText> unread = part.resource.linkUnread();
        Model model = part.resource.parsed().model();
        for (Statement statement : model.getStatements()) {

            Elements.forEach(statement, SourceElement.class, this::add);
        }
        unread.forEach(this::add);
        for (StatementTokens data : part.source().statements()) {
            if (data.isData()) {
                data.dataNames()
                        .forEach(name -> add(
                                data.span(name, name),
                                model,
                                resolve(model, data.at(name).spelling()),
                                false,
                                List.of()));
            }
        }
        mentions.sort(Comparator.comparingInt(mention -> mention.span().offset()));
    }

    static NameKind kindOf(Symbol symbol) {
        if (symbol instanceof VariableDeclaration variable) {
            return Attributes.has(variable, AttributeKind.DEFINITION) ? NameKind.DEFINED_VARIABLE : NameKind.VARIABLE;
        } else if (symbol instanceof ValueDeclaration) {
            return symbol instanceof SetDeclaration ? NameKind.SET : NameKind.PARAMETER;
        }
        return symbol instanceof DummyIndex
                ? NameKind.INDEX
                : symbol instanceof ObjectiveDeclaration ? NameKind.OBJECTIVE : NameKind.CONSTRAINT;
    }

    private void add(SourceElement element) {
        if (element instanceof Declaration declaration && declaration.getName() != null) {
            Span span =
                    part.span(declaration.getNameOffset(), declaration.getName().length());
            boolean declares = ScopeRules.declaresName(declaration)
                    || part.source()
                            .statementAround(span.offset())
                            .orElseThrow()
                            .declaresName();
            add(
                    span,
                    element,
                    declares ? Optional.of(declaration) : resolve(element, declaration.getName()),
                    declares,
                    List.of());
        } else if (element instanceof DummyIndex key && key.eContainer() instanceof TableKey) {
            add(part.span(key), key, Optional.of(key), true, List.of());
        } else if (element instanceof Reference reference && reference.getSpelling() != null) {
            add(
                    nameSpan(reference),
                    reference,
                    Optional.ofNullable(reference.getTarget()),
                    isPattern(reference),
                    List.of());
        } else if (element instanceof FunctionCall call) {
            Span span = part.span(call.getOffset(), call.getFunction().length());
            if (FUNCTIONS.contains(call.getFunction())) {
                mentions.add(new Mention(
                        span,
                        call.getFunction(),
                        call,
                        Optional.empty(),
                        Optional.of(new Highlight(span, NameKind.FUNCTION, false)),
                        List.of()));
            } else {
                add(span, call, resolve(call, call.getFunction()), false, List.of());
            }
        }
    }

    /**
     * After an error, nothing tells where an index ends. A name is taken for the nearest index of its spelling, and
     * counts as a guess if it could stand for anything else. In a table it does so anyway, as its role is not known.
     */
    private void add(UnreadText unread) {
        int start = part.span(unread.formulas()).offset();
        StatementTokens tokens = part.source().statementFrom(start).orElseThrow();
        if (unread.broken().isEmpty() && unread.exact()) {
            Elements.forEach(unread.formulas(), SourceElement.class, this::add);
            return;
        }
        Map<String, List<Symbol>> indices = new HashMap<>();
        Stream.concat(unread.broken().stream(), Stream.of(unread.formulas()))
                .forEach(statement -> Elements.forEach(statement, DummyIndex.class, index -> indices.computeIfAbsent(
                                String.valueOf(index.getName()), name -> new ArrayList<>())
                        .add(index)));
        Map<String, List<Symbol>> meanings = new HashMap<>();
        Elements.forEach(unread.formulas(), SourceElement.class, element -> {
            if (!(element instanceof Reference reference) || reference.getSpelling() == null) {
                add(element);
                return;
            }
            List<Symbol> namesakes = indices.getOrDefault(reference.getSpelling(), List.of());
            int nearest = Offsets.floor(namesakes, Symbol::getOffset, reference.getOffset());
            Symbol target = reference.getTarget() instanceof DummyIndex || nearest < 0
                    ? reference.getTarget()
                    : namesakes.get(nearest);
            List<Symbol> possible = meanings.computeIfAbsent(reference.getSpelling(), name -> Stream.concat(
                            namesakes.stream(), resolve(unread.formulas(), name).stream())
                    .toList());
            add(
                    nameSpan(reference),
                    reference,
                    Optional.ofNullable(target),
                    isPattern(reference),
                    possible.size() > 1 || tokens.isTable() ? possible : List.of());
        });
    }

    private static boolean isPattern(Reference reference) {
        return reference.getTarget() instanceof DummyIndex index && index.getOffset() == reference.getOffset();
    }

    private Span nameSpan(Reference reference) {
        return part.span(reference.getOffset(), reference.getSpelling().length());
    }

    private Optional<Symbol> resolve(EObject element, String name) {
        return ScopeRules.resolve(element, name, declarations);
    }

    private void add(Span span, EObject element, Optional<Symbol> symbol, boolean declares, List<Symbol> guessed) {
        mentions.add(new Mention(
                span,
                span.in(part.text()),
                element,
                symbol,
                symbol.map(known -> new Highlight(span, kindOf(known), declares)),
                guessed));
    }

    /** In the order of the text. */
    List<Mention> mentions() {
        return Collections.unmodifiableList(mentions);
    }

    Optional<Mention> mentionAt(int offset) {
        int found = Offsets.floor(mentions, mention -> mention.span().offset(), offset);
        return found >= 0 && mentions.get(found).span().touches(offset)
                ? Optional.of(mentions.get(found))
                : Optional.empty();
    }

    Optional<Symbol> symbolAt(int offset) {
        return mentionAt(offset).flatMap(Mention::symbol);
    }
}
