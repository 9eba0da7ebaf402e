package org.momip.language.internal.analysis;

import java.util.List;
import java.util.Map;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.data.DataReader;
import org.momip.language.internal.data.GivenData;
import org.momip.language.internal.expansion.Expander;
import org.momip.language.internal.expansion.Expansion;
import org.momip.language.internal.expansion.ExternalValues;
import org.momip.language.internal.script.LinkedModel;
import org.momip.language.internal.script.Script;
import org.momip.language.internal.syntax.SyntaxErrors;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultLog;
import org.momip.language.internal.validation.CheckState;
import org.momip.language.internal.validation.CommandCheck;
import org.momip.language.internal.validation.CriteriaSearch;
import org.momip.language.internal.validation.DeclarationCheck;
import org.momip.language.internal.validation.ExpansionOrder;
import org.momip.language.internal.validation.NameCheck;
import org.momip.language.internal.validation.ParameterOverrides;
import org.momip.language.internal.validation.ValueChange;
import org.momip.language.internal.value.Member;
import org.momip.model.Declaration;
import org.momip.model.ObjectiveDeclaration;
import org.momip.model.Statement;

/**
 * A model after the passes that read it. The loader and the editor both get their diagnostics this way.
 *
 * @param expansion as much as the faults allow, so that an editor can show values in a model that is being typed
 * @param lastPass gives the result, with the diagnostics of all passes
 */
public record CheckedModel(LinkedModel linked, Expansion expansion, ProblemCheck lastPass) {

    /** Runs each pass, whatever the earlier ones found. It adds to the model's faults, so call it once. */
    public static CheckedModel of(LinkedModel model, List<String> parameters, Cancellation cancellation) {
        Script script = model.script();
        FaultLog faults = model.faults();
        SyntaxErrors errors = script.errors();
        Map<String, Declaration> byName = model.declarations();
        CheckState state = new CheckState(byName, faults);
        NameCheck names = new NameCheck(model, state);
        DeclarationCheck declarations = new DeclarationCheck(state);
        CommandCheck commands = new CommandCheck(errors, script.weights(), state);
        for (Statement statement : script.statements()) {
            cancellation.poll();
            if (errors.isBroken(statement)) {
                state.reject(statement);
                continue;
            }
            names.check(statement);
            if (statement instanceof Declaration declaration) {
                declarations.check(declaration);
            } else {
                commands.check(statement);
            }
        }
        names.reportUnused();
        Map<Declaration, List<ValueChange>> changes = commands.finish(script, byName);
        GivenData data = DataReader.read(script, byName, state, cancellation);
        Map<Declaration, Member> overrides = ParameterOverrides.check(byName, parameters, errors, state);

        List<Statement> order = ExpansionOrder.of(script.statements(), changes, data.positions(), state);
        Expansion expansion =
                Expander.expand(order, new ExternalValues(data, changes, overrides, errors), state, cancellation);
        requireObjective(script, expansion, faults);
        new CriteriaSearch(script, byName, state).noteWeightedSum();
        // A part is left out only for a fault that was reported. Should that ever fail, a refusal beats a wrong front.
        if (!faults.hasErrors() && !expansion.incomplete().isEmpty()) {
            throw new IllegalStateException(
                    "'" + expansion.incomplete().iterator().next().getName() + "' was left out without a cause");
        }
        return new CheckedModel(model, expansion, new ProblemCheck(script, expansion, faults));
    }

    private static void requireObjective(Script script, Expansion expansion, FaultLog faults) {
        String example = "'minimize cost: ...;'";
        if (script.statements().isEmpty() && !faults.hasErrors()) {
            faults.add(Fault.ofFile(
                    DiagnosticCode.EMPTY_MODEL,
                    "the model is empty; declare variables, and an objective as in " + example));
        } else if (expansion.finished()
                && expansion.objectives().isEmpty()
                && !script.statements().isEmpty()
                && !script.errors().mayLackObjective()
                && expansion.incomplete().stream().noneMatch(ObjectiveDeclaration.class::isInstance)) {
            faults.add(
                    Fault.ofFile(DiagnosticCode.NO_OBJECTIVE, "the model has no objective; add one, as in " + example));
        }
    }
}
