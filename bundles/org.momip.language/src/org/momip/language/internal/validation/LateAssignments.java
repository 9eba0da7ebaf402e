package org.momip.language.internal.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.script.Script;
import org.momip.language.internal.syntax.Directive;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Quoting;
import org.momip.model.Check;
import org.momip.model.Command;
import org.momip.model.Declaration;
import org.momip.model.ParameterDeclaration;
import org.momip.model.Reference;
import org.momip.model.SetDeclaration;
import org.momip.model.Statement;
import org.momip.model.Symbol;

/**
 * Judges each 'let' that is not carried out, as it stands in a loop, in an 'if' or after 'solve'. It is harmless unless
 * the problem depends on its target. Then the script solves several problems, most often to trace a trade-off.
 */
final class LateAssignments {
    private final Script script;
    private final Map<String, Declaration> declarations;
    private final CheckState state;

    LateAssignments(Script script, Map<String, Declaration> declarations, CheckState state) {
        this.script = script;
        this.declarations = declarations;
        this.state = state;
    }

    void check() {
        if (script.ignoredAssignments().isEmpty()) {
            return;
        }
        Map<Symbol, List<Symbol>> inputs = new HashMap<>();
        Map<Symbol, List<Symbol>> users = new HashMap<>();
        List<Symbol> direct = new ArrayList<>();
        script.statements().forEach(statement -> link(statement, inputs, users, direct));
        Set<Symbol> needed = reach(direct, inputs);
        List<Directive.IgnoredAssignment> harmful = new ArrayList<>();
        List<Symbol> swept = new ArrayList<>();
        for (Directive.IgnoredAssignment assignment : script.ignoredAssignments()) {
            Declaration target = declarations.get(assignment.name());
            if (target != null && needed.contains(target)) {
                harmful.add(assignment);
                swept.add(target);
            } else if (target == null
                    && !script.skippedNames().contains(assignment.name())
                    && !script.errors().mayLackDeclarationOf(assignment.name())) {
                harmful.add(assignment);
            }
        }
        if (!harmful.isEmpty()) {
            script.errors().loseData();
            CriteriaSearch search = new CriteriaSearch(script, declarations, state);
            List<Criteria> criteria =
                    script.errors().faults().isEmpty() ? search.sweptBy(reach(swept, users)::contains) : List.of();
            refuse(harmful, criteria, search);
        }
    }

    /** Notes which sets and parameters a statement uses, for another's value or directly for the problem. */
    private static void link(
            Statement statement,
            Map<Symbol, List<Symbol>> inputs,
            Map<Symbol, List<Symbol>> users,
            List<Symbol> direct) {
        EObject given = statement instanceof Command command && command.getTarget() != null
                ? command.getTarget().getTarget()
                : statement;
        for (Reference use : ExpansionOrder.constantsIn(statement)) {
            if (given instanceof SetDeclaration || given instanceof ParameterDeclaration) {
                inputs.computeIfAbsent((Symbol) given, absent -> new ArrayList<>())
                        .add(use.getTarget());
                users.computeIfAbsent(use.getTarget(), absent -> new ArrayList<>())
                        .add((Symbol) given);
            } else if (!(statement instanceof Check)) {
                direct.add(use.getTarget());
            }
        }
    }

    private static Set<Symbol> reach(List<Symbol> starts, Map<Symbol, List<Symbol>> edges) {
        Set<Symbol> reached = new HashSet<>(starts);
        Deque<Symbol> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            edges.getOrDefault(pending.remove(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(pending::add);
        }
        return reached;
    }

    private void refuse(List<Directive.IgnoredAssignment> harmful, List<Criteria> criteria, CriteriaSearch search) {
        if (criteria.isEmpty()) {
            Set<String> named = new HashSet<>();
            harmful.stream().filter(assignment -> named.add(assignment.name())).forEach(assignment -> state.faults()
                    .add(fault(
                            assignment,
                            "it solves one problem, so write 'let {i in I} p[i] := ...;' before 'solve', or try"
                                    + " several values with --sweep")));
            return;
        }
        Directive.IgnoredAssignment first = harmful.get(0);
        Criteria main = criteria.get(0);
        Fault fault = fault(
                first,
                "one solve finds the whole trade-off, so declare the criteria as objectives: write " + main.quoted()
                        + " in place of " + Quoting.quote(main.declaration().getName()) + " on "
                        + state.faults().sources().line(main.declaration().getOffset(), first.offset())
                        + (criteria.size() > 1 ? ", and likewise for " + (criteria.size() - 1) + " more" : ""));
        boolean sameFile = script.baseOf(main.declaration().getOffset()) == script.baseOf(first.offset());
        state.faults().add(sameFile ? main.rewrite(script).attachTo(fault) : fault);
        criteria.stream().skip(sameFile ? 1 : 0).forEach(other -> state.faults()
                .add(search.notice(other, "a script solves this for several values")));
    }

    private static Fault fault(Directive.IgnoredAssignment assignment, String advice) {
        return Fault.at(
                assignment.offset(),
                assignment.length(),
                DiagnosticCode.UNSUPPORTED,
                Fault.unsupported(
                        "changing " + Quoting.quote(assignment.name()) + " in a loop, in an 'if' or after 'solve'",
                        advice));
    }
}
