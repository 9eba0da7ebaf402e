package org.momip.language.internal.expansion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.syntax.Suffixes;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultLog;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.validation.CheckState;
import org.momip.language.internal.validation.ValueChange;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;
import org.momip.model.Attribute;
import org.momip.model.AttributeKind;
import org.momip.model.BracedSet;
import org.momip.model.Check;
import org.momip.model.Command;
import org.momip.model.CommandKind;
import org.momip.model.ConstraintDeclaration;
import org.momip.model.Declaration;
import org.momip.model.Formula;
import org.momip.model.ObjectiveDeclaration;
import org.momip.model.ObjectiveSense;
import org.momip.model.ParameterDeclaration;
import org.momip.model.SetDeclaration;
import org.momip.model.Statement;
import org.momip.model.VariableDeclaration;

/**
 * Expands the statements in the order of their schedule. Each is evaluated in full before the next, so a reference is a
 * look-up, and a chain of definitions of any length needs no recursion.
 */
public final class Expander {
    /** The most defined variables that a result gives. A recursive one may have more items than anyone would read. */
    private static final int MOST_REPORTED = 200;

    private final ExpansionContext context;
    private final ConstantEvaluator constants;
    private final TermBuilder terms;
    private final Restrictions restrictions;
    private final ValueAssigner values;
    private final ExternalValues external;
    private final Problem.Builder builder = Problem.builder();
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<Declaration> variables = new ArrayList<>();
    private final List<Declaration> objectives = new ArrayList<>();
    private final List<Declaration> constraints = new ArrayList<>();
    private final Set<Declaration> incomplete = new HashSet<>();

    private Expander(ExternalValues external, CheckState checkState, Cancellation cancellation) {
        this.context = new ExpansionContext(checkState, cancellation);
        this.constants = new ConstantEvaluator(context);
        this.terms = new TermBuilder(context, constants);
        this.restrictions = new Restrictions(context, constants, terms);
        this.values = new ValueAssigner(context, constants, external);
        this.external = external;
    }

    public static Expansion expand(
            List<Statement> schedule, ExternalValues external, CheckState checkState, Cancellation cancellation) {
        Expander expander = new Expander(external, checkState, cancellation);
        for (Statement statement : schedule) {
            try {
                expander.expand(statement);
                if (statement instanceof Declaration declaration && !expander.incomplete.contains(declaration)) {
                    expander.declarations.add(declaration);
                }
            } catch (AbandonedFormula e) {
                if (statement instanceof Declaration declaration) {
                    expander.incomplete.add(declaration);
                }
            } catch (ExpansionBudget.Exhausted e) {
                String message = " the model exceeds the size limit of " + e.getMessage() + "; use smaller sets";
                checkState
                        .faults()
                        .add(
                                statement instanceof Declaration declaration
                                        ? FaultLog.atName(
                                                declaration,
                                                DiagnosticCode.SIZE_LIMIT,
                                                "with '" + declaration.getName() + "'" + message)
                                        : Fault.at(statement, DiagnosticCode.SIZE_LIMIT, "with this check" + message));
                return new Expander(external, checkState, cancellation).result(false);
            }
        }
        expander.nameDefinedVariables();
        new StartValues(
                        expander.context,
                        expander.constants,
                        expander.terms.variables(),
                        external,
                        expander.values.tables())
                .addTo(expander.builder, expander.declarations);
        return expander.result(true);
    }

    /** Takes whole declarations, those without subscripts first, as far as they fit. */
    private void nameDefinedVariables() {
        List<Declaration> candidates = declarations.stream()
                .filter(declaration -> declaration instanceof VariableDeclaration variable
                        && Attributes.has(variable, AttributeKind.DEFINITION))
                .sorted(Comparator.comparing(declaration -> declaration.getIndexing() != null))
                .toList();
        int room = MOST_REPORTED;
        for (int position = 0; position < candidates.size() && room > 0; position++) {
            Map<String, Expression> items = terms.variables().byName(candidates.get(position), Function.identity());
            if (items.size() <= room) {
                items.forEach(builder::define);
                room -= items.size();
            }
        }
    }

    private Expansion result(boolean finished) {
        return new Expansion(
                builder.build(),
                declarations,
                variables,
                objectives,
                constraints,
                terms.origins(),
                parameter -> constants.parameters().byName(parameter, Member::toString),
                set -> constants.sets().declared().byName(set, MemberSet::describe),
                variable -> terms.variables().byName(variable, Function.identity()),
                incomplete,
                finished);
    }

    private void expand(Statement statement) {
        context.budget().startDeclaration();
        context.unbindAll();
        constants.sets().startDeclaration();
        if (context.checkState().isRejected(statement)) {
            throw new AbandonedFormula();
        } else if (statement instanceof SetDeclaration set) {
            values.expand(set);
        } else if (statement instanceof ParameterDeclaration parameter) {
            values.expand(parameter);
        } else if (statement instanceof Check check) {
            values.check(check);
        } else if (statement instanceof VariableDeclaration variable) {
            variables(variable);
        } else if (statement instanceof ObjectiveDeclaration objective) {
            ItemCommands weights = choices(objective, true);
            forEachKept(objective, item -> objective(objective, item, weights));
        } else if (statement instanceof ConstraintDeclaration constraint) {
            forEachKept(
                    constraint,
                    item -> restrictions.constraints(constraint, item).forEach(part -> {
                        builder.constraint(part.name(), part.left(), part.relation(), part.right());
                        constraints.add(constraint);
                    }));
        }
    }

    private void variables(VariableDeclaration declaration) {
        Optional<Formula> definition =
                Attributes.find(declaration, AttributeKind.DEFINITION).map(Attribute::getValue);
        if (definition.isPresent() && context.checkState().isRecursive(declaration)) {
            MemberSet domain = constants.sets().domain(declaration);
            context.budget().items(domain.size());
            terms.variables()
                    .fill(
                            declaration,
                            domain,
                            items -> items.complete(context, item -> {
                                constants.indexings().bind(declaration, item);
                                return terms.build(definition.get());
                            }));
            return;
        }
        ItemCommands fixed = choices(declaration, false);
        terms.variables()
                .fill(
                        declaration,
                        null,
                        items -> forEachItem(declaration, item -> items.values()
                                .put(
                                        item,
                                        definition.isPresent()
                                                ? terms.build(definition.get())
                                                : variable(declaration, item, fixed))));
    }

    /** The only 'let' on anything but a set or a parameter is a weight, which neither drops nor restores. */
    private ItemCommands choices(Declaration declaration, boolean weights) {
        List<ValueChange> changes = external.changesOf(declaration).stream()
                .filter(change -> (((Command) change.cause()).getKind() == CommandKind.LET) == weights)
                .toList();
        return new ItemCommands(declaration, changes, context, constants);
    }

    private void forEachKept(Declaration declaration, Consumer<Key> action) {
        ItemCommands dropped = choices(declaration, false);
        forEachItem(declaration, item -> {
            if (dropped.of(item).isEmpty()) {
                action.accept(item);
            }
        });
    }

    private void forEachItem(Declaration declaration, Consumer<Key> action) {
        BracedSet indexing = declaration.getIndexing();
        if (indexing == null) {
            context.budget().item();
            action.accept(Key.NONE);
            return;
        }
        // Counting first refuses a huge declaration before it takes any memory.
        int[] count = {0};
        constants.indexings().forEach(indexing, () -> {
            context.budget().item();
            count[0]++;
        });
        if (count[0] == 0
                && (declaration instanceof VariableDeclaration || declaration instanceof ObjectiveDeclaration)) {
            String message =
                    "this indexing is empty, so '" + declaration.getName() + "' declares nothing; check its sets";
            context.checkState().faults().add(Fault.at(indexing, DiagnosticCode.EMPTY_INDEXING, message));
        }
        constants.indexings().forEachKey(indexing, action);
    }

    /** A variable with faulty bounds is declared without any, so that the statements that use it are still checked. */
    private Expression variable(VariableDeclaration declaration, Key item, ItemCommands fixed) {
        String name = item.name(declaration.getName());
        variables.add(declaration);
        try {
            Variable declared = restrictions.variable(declaration, name);
            Variable variable =
                    fixed.of(item).map(fix -> restrictions.fixed(declared, fix)).orElse(declared);
            Expression reference = builder.variable(variable);
            terms.lookups().declare(reference, variable);
            return reference;
        } catch (AbandonedFormula e) {
            incomplete.add(declaration);
            return builder.continuous(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    private void objective(ObjectiveDeclaration declaration, Key item, ItemCommands weights) {
        String name = item.name(declaration.getName());
        boolean reversed = weights.of(item)
                        .map(ItemCommands.Choice::value)
                        .or(() -> declaration.getSuffixes().stream()
                                .filter(suffix -> suffix.getName().equals(Suffixes.WEIGHT))
                                .findFirst()
                                .map(suffix -> constants.number(suffix.getValue())))
                        .orElse(1.0)
                < 0;
        Expression expression = terms.build(declaration.getBody());
        if (declaration.getSense() == ObjectiveSense.MINIMIZE != reversed) {
            builder.minimize(name, expression);
        } else {
            builder.maximize(name, expression);
        }
        objectives.add(declaration);
    }
}
