package org.momip.language.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.script.Script;
import org.momip.language.internal.syntax.DataTokens;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.text.Spelling;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.validation.CheckState;
import org.momip.language.internal.validation.NameCheck;
import org.momip.model.Declaration;
import org.momip.model.SetDeclaration;
import org.momip.model.ValueDeclaration;
import org.momip.model.VariableDeclaration;

/** Finds the declarations that one data statement names. */
final class DataTargets {
    private final Script script;
    private final Map<String, Declaration> declarations;
    private final CheckState state;
    private final DataTokens tokens;
    private final DataRecords records;
    private final List<Declaration> targets = new ArrayList<>();

    DataTargets(
            Script script,
            Map<String, Declaration> declarations,
            CheckState state,
            DataTokens tokens,
            DataRecords records) {
        this.script = script;
        this.declarations = declarations;
        this.state = state;
        this.tokens = tokens;
        this.records = records;
    }

    boolean namesSet() {
        return declarations.get(tokens.text()) instanceof SetDeclaration;
    }

    /** Ends a statement that has no fault of its own to report. */
    static final class PassedOver extends RuntimeException {
        private static final long serialVersionUID = 1L;

        PassedOver() {
            super(null, null, false, false);
        }
    }

    /** A declaration after 'solve' is skipped, and its data with it. */
    boolean namesSkipped() {
        return script.skippedNames().contains(tokens.text()) && !declarations.containsKey(tokens.text());
    }

    /**
     * Takes the name of a set, or else of a parameter. As in AMPL, a variable in a parameter's place gets start values.
     */
    Declaration take(boolean set) {
        if (!tokens.isValue() || tokens.isNumber()) {
            throw records.unexpected(set ? "the name of a set" : "the name of a parameter");
        }
        String name = tokens.text();
        ValueOrigin place = records.place();
        Declaration target = declarations.get(name);
        if (target == null) {
            throw unknown(name, place);
        }
        if (state.isRejected(target) && state.faults().hasErrors()) {
            throw new PassedOver();
        }
        targets.add(target);
        if (set != (target instanceof SetDeclaration) || !(target instanceof ValueDeclaration declaration)) {
            String kind = target instanceof ValueDeclaration
                    ? "a " + NameCheck.kindOf(target)
                    : "an objective or a constraint";
            throw records.bad(
                    place,
                    "'" + name + "' is " + kind
                            + "; give a set its members with 'set', and a parameter its values with 'param'");
        }
        if (!(target instanceof VariableDeclaration) && Attributes.isComputed(declaration)) {
            throw records.bad(place, Attributes.refusalOfData(declaration));
        }
        tokens.advance();
        return target;
    }

    private RuntimeException unknown(String name, ValueOrigin place) {
        if (script.errors().mayLackDeclarationOf(name) || script.errors().mayLackAnything()) {
            return new PassedOver();
        }
        Optional<String> suggestion =
                state.faults().takeSearch() ? Spelling.nearest(name, declarations.keySet()) : Optional.empty();
        return new FaultException(
                place.fault(DiagnosticCode.UNKNOWN_NAME, Quoting.quote(name) + " is not declared in the model")
                        .suggesting(suggestion, "declare it there, before 'data;'"));
    }

    /** The statement may have run on over others, so what seems to lack data may not. */
    void giveUp() {
        targets.forEach(state::reject);
        script.errors().loseData();
    }

    void requireSubscripts(Declaration declaration, int given, ValueOrigin place, String advice) {
        if (state.subscripts(declaration) != given) {
            String message = "'" + declaration.getName() + "' takes "
                    + Quoting.count(state.subscripts(declaration), "subscript") + ", not " + given + "; " + advice;
            throw new FaultException(place.fault(DiagnosticCode.SUBSCRIPT_COUNT, message));
        }
    }
}
