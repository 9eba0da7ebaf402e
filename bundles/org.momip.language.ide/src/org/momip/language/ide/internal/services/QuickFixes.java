package org.momip.language.ide.internal.services;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.language.ide.internal.QuickFix;
import org.momip.language.ide.internal.Snippet;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.tokens.Comments;
import org.momip.language.ide.internal.tokens.ScannedText;
import org.momip.language.ide.internal.tokens.StatementTokens;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.scoping.IndexPatterns;
import org.momip.language.internal.text.Rewrite;
import org.momip.language.internal.text.SourceText;
import org.momip.model.Attribute;
import org.momip.model.AttributeKind;
import org.momip.model.Formula;
import org.momip.model.InfinityLiteral;
import org.momip.model.MomipPackage;
import org.momip.model.Reference;
import org.momip.model.SetDeclaration;
import org.momip.model.SignedFormula;
import org.momip.model.Statement;
import org.momip.model.TableDeclaration;
import org.momip.model.VariableDeclaration;

/** Mends diagnostics. What only the user can know becomes a placeholder: an unknown name, until it is filled. */
final class QuickFixes {
    private final ScannedText source;
    private final PairedFiles files;

    QuickFixes(PairedFiles files) {
        this.source = files.focus.source();
        this.files = files;
    }

    /** Quick, and so not certain. */
    boolean mayFix(Diagnostic diagnostic) {
        return diagnostic.data().containsKey(Diagnostic.REPLACEMENT)
                || Rewrite.of(diagnostic).isPresent()
                || (diagnostic.code() == DiagnosticCode.UNKNOWN_NAME
                                || diagnostic.code() == DiagnosticCode.UNBOUNDED_VARIABLE)
                        && amongDeclarations(diagnostic.place().offset()).isPresent();
    }

    /** The statement at the offset, if a declaration could stand before it. */
    private Optional<StatementTokens> amongDeclarations(int offset) {
        return source.statementAround(offset)
                .filter(statement -> !source.isInDataSection(statement.at(0).start()));
    }

    List<QuickFix> of(Diagnostic diagnostic) {
        Span marked = new Span(diagnostic.place().offset(), diagnostic.place().length());
        List<QuickFix> fixes = new ArrayList<>();
        String replacement = diagnostic.data().get(Diagnostic.REPLACEMENT);
        if (replacement != null) {
            String label = replacement.equals(marked.in(source.text()) + ";")
                    ? "Add the missing ';'"
                    : replacement.isEmpty() ? "Remove this character" : "Change to '" + replacement + "'";
            fixes.add(new QuickFix(label, marked, Snippet.plain(replacement)));
        }
        Rewrite.of(diagnostic)
                .ifPresent(rewrite -> fixes.add(new QuickFix(
                        "Declare the criteria as objectives",
                        new Span(rewrite.offset(), rewrite.length()),
                        Snippet.plain(rewrite.text()))));
        amongDeclarations(marked.offset())
                .flatMap(statement -> files.focus.names().mentionAt(marked.offset()))
                .map(Mention::element)
                .ifPresent(element -> {
                    if (diagnostic.code() == DiagnosticCode.UNKNOWN_NAME && element instanceof Reference use) {
                        fixes.addAll(declarations(use));
                    } else if (diagnostic.code() == DiagnosticCode.UNBOUNDED_VARIABLE
                            && element instanceof VariableDeclaration variable) {
                        bounds(variable, diagnostic.data().getOrDefault(Diagnostic.MISSING_BOUNDS, "both"))
                                .ifPresent(fixes::add);
                    }
                });
        return List.copyOf(fixes);
    }

    private List<QuickFix> declarations(Reference use) {
        Statement statement = (Statement) Elements.statementOf(use);
        boolean subscripted = !use.getSubscripts().isEmpty();
        if (statement instanceof TableDeclaration table) {
            // A table gives the values.
            return List.of(
                    use == table.getSet()
                            ? declaration(use, "set", "set", ";")
                            : declaration(use, "parameter", "param", subscripted ? ";" : " {`SET`};"));
        }
        List<QuickFix> fixes = new ArrayList<>();
        if (FormulaRoles.needsSet(use)
                || use.eContainingFeature() == MomipPackage.Literals.BRACED_SET__ENTRIES
                || use.eContainer().eContainer() instanceof SetDeclaration) {
            fixes.add(declaration(use, "set", "set", " := `FIRST`..`LAST`;"));
            if (FormulaRoles.needsSet(use) && !subscripted) {
                return fixes;
            }
        }
        if (use.getSpelling().equals("pi") && !subscripted) {
            fixes.add(declaration(use, "the number 3.14159...", "param", " := 4 * atan(1);"));
        }
        if (FormulaRoles.allowsVariables(use, Optional.of(statement))) {
            fixes.add(declaration(use, "variable", "var", " >= `LOWER`, <= `UPPER`;"));
        }
        fixes.add(declaration(use, "parameter", "param", " := `VALUE`;"));
        return fixes;
    }

    private QuickFix declaration(Reference use, String noun, String keyword, String rest) {
        String name = use.getSpelling();
        StatementTokens statement =
                source.statementAround(files.focus.span(use).offset()).orElseThrow();
        SnippetBuilder snippet = new SnippetBuilder(files).text(keyword + " " + name);
        for (int i = 0; i < use.getSubscripts().size(); i++) {
            snippet.text(i == 0 ? " {" : ", ");
            // The set of an index serves, unless it depends on another index, which the new declaration could not see.
            Optional<Formula> set = IndexPatterns.setOfIndex(use.getSubscripts().get(i))
                    .filter(found -> !IndexPatterns.usesOuterIndex(found));
            if (set.isPresent()) {
                snippet.text(files.textOf(set.get()));
            } else {
                snippet.placeholder(i == 0 ? "SET" : "SET" + (i + 1));
            }
        }
        snippet.text(use.getSubscripts().isEmpty() ? "" : "}");
        snippet.pattern(rest).text(SourceText.lineEnd(source.text()));
        Span place = new Span(new Comments(source).startWithComments(statement), 0);
        String label = "Declare '" + name + "' as " + (noun.startsWith("the ") ? noun : "a " + noun);
        return new QuickFix(label, place, snippet.build());
    }

    /** A bound that is written as Infinity is replaced. One that is computed to be infinite is left to the user. */
    private Optional<QuickFix> bounds(VariableDeclaration variable, String missing) {
        Map<String, String> wanted = new LinkedHashMap<>();
        if (!missing.equals("upper")) {
            wanted.put(">=", "LOWER");
        }
        if (!missing.equals("lower")) {
            wanted.put("<=", "UPPER");
        }
        int end = files.focus.span(variable).end();
        int start = end;
        int copied = -1;
        SnippetBuilder snippet = new SnippetBuilder(files);
        String separator = " ";
        for (Attribute attribute : variable.getAttributes()) {
            AttributeKind kind = attribute.getKind();
            separator = kind == AttributeKind.INTEGER ? " " : ", ";
            String bound =
                    wanted.remove(kind == AttributeKind.AT_LEAST ? ">=" : kind == AttributeKind.AT_MOST ? "<=" : "");
            if (bound != null) {
                Formula value = attribute.getValue();
                if (!((value instanceof SignedFormula signed ? signed.getOperand() : value)
                        instanceof InfinityLiteral)) {
                    return Optional.empty();
                }
                Span infinite = files.focus.span(value);
                start = Math.min(start, infinite.offset());
                snippet.text(source.text().substring(Math.max(start, copied), infinite.offset()))
                        .placeholder(bound);
                copied = infinite.end();
            }
        }
        snippet.text(source.text().substring(Math.max(start, copied), end));

        for (Map.Entry<String, String> bound : wanted.entrySet()) {
            snippet.text(separator + bound.getKey() + " ").placeholder(bound.getValue());
            separator = ", ";
        }
        String label = "Add the missing " + (missing.equals("both") ? "bounds" : missing + " bound");
        return Optional.of(new QuickFix(label, Span.between(start, end), snippet.build()));
    }
}
