package org.momip.language.internal.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.syntax.SyntaxErrors;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultLog;
import org.momip.language.internal.text.Numerals;
import org.momip.language.internal.text.Spelling;
import org.momip.language.internal.value.Member;
import org.momip.model.AttributeKind;
import org.momip.model.Declaration;
import org.momip.model.ParameterDeclaration;

/** Checks the values that are given as {@code NAME=VALUE}. */
public final class ParameterOverrides {
    private final Map<String, Declaration> declarations;
    private final SyntaxErrors errors;
    private final CheckState state;
    private final Map<Declaration, Member> overrides = new HashMap<>();

    private ParameterOverrides(Map<String, Declaration> declarations, SyntaxErrors errors, CheckState state) {
        this.declarations = declarations;
        this.errors = errors;
        this.state = state;
    }

    /** Returns the values that the assignments give. Of several for one name, the last holds. */
    public static Map<Declaration, Member> check(
            Map<String, Declaration> declarations, List<String> assignments, SyntaxErrors errors, CheckState state) {
        ParameterOverrides check = new ParameterOverrides(declarations, errors, state);
        assignments.forEach(check::assign);
        return check.overrides;
    }

    private void assign(String assignment) {
        int equals = assignment.indexOf('=');
        String prefix = "--param " + assignment + ": ";
        if (equals <= 0) {
            state.faults().add(Fault.ofFile(DiagnosticCode.BAD_OVERRIDE, prefix + "write NAME=VALUE, as in n=4"));
            return;
        }
        String name = assignment.substring(0, equals).strip();
        Declaration declaration = declarations.get(name.replaceFirst("\\[.*]$", ""));
        if (declaration == null) {
            reportUnknown(prefix, name);
            return;
        }
        String text = assignment.substring(equals + 1).strip();
        OptionalDouble value = Numerals.signed(text);
        if (!(declaration instanceof ParameterDeclaration parameter)
                || declaration.getIndexing() != null
                || !name.equals(declaration.getName())) {
            String message = prefix + "only a parameter without subscripts can be set; change '" + declaration.getName()
                    + "' in the model";
            state.faults().add(FaultLog.atName(declaration, DiagnosticCode.BAD_OVERRIDE, message));
        } else if (value.isEmpty() && Attributes.has(parameter, AttributeKind.SYMBOLIC)) {
            overrides.put(declaration, Member.of(text.replaceFirst("^(['\"])(.*)\\1$", "$2")));
        } else if (value.isEmpty() || Double.isInfinite(value.getAsDouble()) && !text.endsWith("Infinity")) {
            String message = prefix + "the value is not a number; write one such as 4, -0.5 or 1e-3";
            state.reject(declaration, FaultLog.atName(declaration, DiagnosticCode.BAD_OVERRIDE, message));
        } else {
            overrides.put(declaration, Member.of(value.getAsDouble()));
        }
    }

    private void reportUnknown(String prefix, String name) {
        if (errors.mayLackDeclarationOf(name) || errors.mayLackAnything()) {
            return;
        }
        List<String> parameters = declarations.values().stream()
                .filter(declaration -> declaration instanceof ParameterDeclaration && declaration.getIndexing() == null)
                .map(Declaration::getName)
                .toList();
        String known = String.join(", ", parameters.subList(0, Math.min(parameters.size(), 10)));
        String advice = Spelling.nearest(name, parameters)
                .map(near -> "did you mean '" + near + "'?")
                .orElse(parameters.isEmpty() ? "declare it with 'param'" : "its parameters include " + known);
        String message = prefix + "the model has no parameter of this name; " + advice;
        state.faults().add(Fault.ofFile(DiagnosticCode.BAD_OVERRIDE, message));
    }
}
