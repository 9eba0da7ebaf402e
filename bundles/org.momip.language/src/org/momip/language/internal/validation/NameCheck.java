package org.momip.language.internal.validation;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.momip.core.MathFunction;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.scoping.ScopeRules;
import org.momip.language.internal.script.LinkedModel;
import org.momip.language.internal.syntax.SyntaxErrors;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultLog;
import org.momip.language.internal.text.Spelling;
import org.momip.model.Declaration;
import org.momip.model.DummyIndex;
import org.momip.model.FunctionCall;
import org.momip.model.ParameterDeclaration;
import org.momip.model.Reference;
import org.momip.model.SetDeclaration;
import org.momip.model.SourceElement;
import org.momip.model.Statement;
import org.momip.model.Symbol;
import org.momip.model.ValueDeclaration;

/** Unknown, premature, duplicate and unused names. */
public final class NameCheck {
    private final Map<String, Declaration> declarations;
    private final SyntaxErrors errors;
    private final CheckState state;
    private final FaultLog faults;

    /** Includes names that a faulty reference was probably meant to use. */
    private final Set<String> used = new HashSet<>();

    private final Set<String> reportedInStatement = new HashSet<>();

    public NameCheck(LinkedModel model, CheckState state) {
        this.declarations = model.declarations();
        this.errors = model.script().errors();
        this.state = state;
        this.faults = state.faults();
    }

    /** Checks a statement that has no syntax error. Call in the order of the text. */
    public void check(Statement statement) {
        if (statement instanceof Declaration declaration) {
            ScopeRules.rival(declaration, declarations)
                    .ifPresent(first -> state.reject(
                            declaration,
                            FaultLog.atName(declaration, DiagnosticCode.DUPLICATE_NAME, taken(first, declaration))));
        }
        reportedInStatement.clear();
        Elements.forEach(statement, SourceElement.class, element -> {
            if (element instanceof Reference reference) {
                checkReference(reference, statement);
            } else if (element instanceof DummyIndex index) {
                ScopeRules.rival(index, declarations).ifPresent(first -> {
                    used.add(index.getName());
                    faults.add(Fault.at(index, DiagnosticCode.DUPLICATE_NAME, taken(first, index)));
                });
            } else if (element instanceof FunctionCall call
                    && MathFunction.named(call.getFunction()).isEmpty()) {
                used.add(call.getFunction());
                // It may be declared by a 'function' statement, which has its own error.
                if (errors.unreadNames().contains(call.getFunction())
                        && !CallCheck.functions().contains(call.getFunction())) {
                    state.reject(call);
                }
            }
        });
    }

    /** Call after all declarations have been checked. */
    public void reportUnused() {
        for (Declaration declaration : declarations.values()) {
            String name = declaration.getName();
            boolean maybeUsed =
                    errors.mayLackAnything() || errors.unreadNames().contains(name) || errors.isUsedBySkipped(name);
            if (declaration instanceof ValueDeclaration && !used.contains(name) && !maybeUsed) {
                String message = "the " + kindOf(declaration) + " '" + name + "' is never used; use it or remove it";
                faults.add(FaultLog.atName(declaration, DiagnosticCode.UNUSED_NAME, message)
                        .with(Diagnostic.NAME, name));
            }
        }
    }

    public static String kindOf(Declaration declaration) {
        if (declaration instanceof SetDeclaration) {
            return "set";
        }
        return declaration instanceof ParameterDeclaration ? "parameter" : "variable";
    }

    private void checkReference(Reference reference, Statement user) {
        Symbol target = reference.getTarget();
        if (target instanceof DummyIndex) {
            return;
        }
        String name = reference.getSpelling();
        used.add(name);
        if (target != null && ScopeRules.isUsable(target, user)) {
            return;
        }
        if (target == user
                && target instanceof ValueDeclaration own
                && own.getIndexing() != null
                && !EcoreUtil.isAncestor(own.getIndexing(), reference)) {
            state.markRecursive(own);
            return;
        }
        state.reject(reference);
        if (!reportedInStatement.add(name)) {
            return;
        }
        if (target == null) {
            reportUnknown(reference, name);
        } else {
            String message = target == user
                    ? "'" + name + "' is used in its own declaration; use only names declared before it"
                    : "'" + name + "' is used before its declaration on " + line(target, reference) + "; move that up";
            faults.add(atName(reference, DiagnosticCode.USED_BEFORE_DECLARATION, message));
        }
    }

    private void reportUnknown(Reference reference, String name) {
        // The second is a part of AMPL's 'coeff' and 'node', which have their own errors.
        if (errors.mayLackDeclarationOf(name)
                || Set.of("to_come", "net_in", "net_out").contains(name)
                        && !errors.faults().isEmpty()) {
            return;
        }
        if (Set.of("Reals", "Integers", "interval", "integer").contains(name)) {
            String message = Fault.unsupported("infinite sets such as '" + name + "'", "use a range, as in 1..n");
            faults.add(atName(reference, DiagnosticCode.UNSUPPORTED, message));
            return;
        }
        boolean search = faults.takeSearch();
        Optional<String> suggestion = search ? Spelling.nearest(name, state.usableNames(reference)) : Optional.empty();
        suggestion.ifPresent(used::add);
        faults.add(atName(reference, DiagnosticCode.UNKNOWN_NAME, "'" + name + "' is not declared")
                .suggesting(suggestion, advice(name, search && isIndexElsewhere(reference)))
                .with(Diagnostic.NAME, name));
    }

    private static String advice(String name, boolean strayIndex) {
        if (strayIndex) {
            return "an index ends with its sum, at the next + or -, so put the whole term in parentheses";
        }
        return name.equals("pi")
                ? "declare it as 'param pi := 4*atan(1);'"
                : "declare it with var, param or set before this statement";
    }

    private static boolean isIndexElsewhere(Reference reference) {
        return Elements.all(Elements.statementOf(reference), DummyIndex.class).stream()
                .anyMatch(index -> reference.getSpelling().equals(index.getName()));
    }

    private String taken(Symbol first, SourceElement second) {
        return "'" + first.getName() + "' is already declared on " + line(first, second) + "; choose another name";
    }

    private String line(Symbol symbol, SourceElement seenFrom) {
        return faults.sources().line(symbol.getOffset(), seenFrom.getOffset());
    }

    private static Fault atName(Reference reference, DiagnosticCode code, String message) {
        return Fault.at(reference.getOffset(), reference.getSpelling().length(), code, message);
    }
}
