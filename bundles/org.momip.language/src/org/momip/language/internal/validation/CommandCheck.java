package org.momip.language.internal.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.script.Script;
import org.momip.language.internal.syntax.SyntaxErrors;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Quoting;
import org.momip.model.AttributeKind;
import org.momip.model.BracedSet;
import org.momip.model.Check;
import org.momip.model.Command;
import org.momip.model.CommandKind;
import org.momip.model.Declaration;
import org.momip.model.Formula;
import org.momip.model.ObjectiveDeclaration;
import org.momip.model.ParameterDeclaration;
import org.momip.model.Reference;
import org.momip.model.SetDeclaration;
import org.momip.model.SourceElement;
import org.momip.model.Statement;
import org.momip.model.StringLiteral;
import org.momip.model.TableColumn;
import org.momip.model.TableDeclaration;
import org.momip.model.TableRead;
import org.momip.model.ValueDeclaration;
import org.momip.model.VariableDeclaration;

/** Checks 'check', the commands and the tables, and collects what they do to each declaration. */
public final class CommandCheck {
    private static final Set<String> IMMEDIATE_DRIVERS = Set.of("CSV", "XLSX", "XBASE", "IODBC", "ODBC", "MYSQL");

    private final SyntaxErrors errors;
    private final Set<Integer> weights;
    private final CheckState state;
    private final TypeCheck types;
    private final Map<Declaration, List<ValueChange>> changes = new HashMap<>();
    private final Map<String, TableDeclaration> tables = new LinkedHashMap<>();
    private final Set<TableDeclaration> read = new HashSet<>();

    /** The weights are those of {@link Script}. */
    public CommandCheck(SyntaxErrors errors, Set<Integer> weights, CheckState state) {
        this.weights = weights;
        this.errors = errors;
        this.state = state;
        this.types = new TypeCheck(state);
    }

    /** Checks a statement that has no syntax error. Call in the order of the text, after its names are checked. */
    public void check(Statement statement) {
        if (statement instanceof Check check) {
            checkIndexing(check, check.getIndexing());
            types.require(check.getCondition(), ExpectedType.CONDITION, "a check");
        } else if (statement instanceof Command command) {
            checkCommand(command);
        } else if (statement instanceof TableDeclaration table) {
            checkTable(table);
        } else if (statement instanceof TableRead reading) {
            TableDeclaration table = tables.get(reading.getName());
            if (table != null) {
                read(table, reading.getPosition());
            } else if (!errors.mayLackDeclarationOf(reading.getName())) {
                refuse(
                        reading,
                        DiagnosticCode.UNKNOWN_NAME,
                        "no input table '" + reading.getName()
                                + "' is declared before this; declare one, with 'IN' after its name");
                errors.loseData();
            }
        }
    }

    /** Call after all statements have been checked. Returns the changes of each declaration, in their order. */
    public Map<Declaration, List<ValueChange>> finish(Script script, Map<String, Declaration> declarations) {
        for (TableDeclaration table : tables.values()) {
            if (!read.contains(table)) {
                refuse(
                        table,
                        DiagnosticCode.BAD_TABLE,
                        "this table is never read; add 'read table " + table.getName() + ";'");
                errors.loseData();
            }
        }
        new LateAssignments(script, declarations, state).check();
        return changes;
    }

    private void checkIndexing(SourceElement owner, @Nullable BracedSet indexing) {
        if (indexing != null && types.sets().checkBraces(indexing) == FormulaType.UNKNOWN) {
            state.reject(owner);
        }
    }

    private void checkCommand(Command command) {
        Reference reference = command.getTarget();
        Formula value = command.getValue();
        CommandKind kind = command.getKind();
        String word = "'" + kind.getName().toLowerCase(Locale.ROOT) + "'";
        if (state.isRejected(reference)) {
            return;
        }
        boolean constant = reference.getTarget() instanceof SetDeclaration
                || reference.getTarget() instanceof ParameterDeclaration;
        if (!(reference.getTarget() instanceof Declaration target) || !takes(kind, target)) {
            String takes = kind == CommandKind.LET
                    ? "a declared name"
                    : kind == CommandKind.FIX || kind == CommandKind.UNFIX
                            ? "a decision variable"
                            : "a constraint or an objective";
            refuse(
                    reference,
                    DiagnosticCode.BAD_COMMAND,
                    word + " takes " + takes + ", and '" + reference.getSpelling() + "' is none; name one");
            return;
        }
        if (kind != CommandKind.UNFIX && (value == null) == (kind == CommandKind.LET || kind == CommandKind.FIX)) {
            refuse(
                    command,
                    DiagnosticCode.BAD_COMMAND,
                    value == null
                            ? word + " needs a value here; add ':=' and the value"
                            : word + " takes no value; remove it");
        } else if (weights.contains(command.getOffset())) {
            if (!(target instanceof ObjectiveDeclaration) || value == null) {
                return;
            }
            checkIndexing(command, command.getIndexing());
            if (types.checkSubscripts(reference)) {
                types.require(value, ExpectedType.CONSTANT, "a weight");
            } else {
                state.reject(command);
            }
        } else if (kind == CommandKind.LET && !constant) {
            checkStartValue(command, target);
            return;
        } else if (!constant || checkTakesValues(reference, command)) {
            checkIndexing(command, command.getIndexing());
            // Without subscripts, all but 'let' mean every item.
            if ((constant || !reference.getSubscripts().isEmpty()) && !types.checkSubscripts(reference)) {
                state.reject(command);
            } else if (kind == CommandKind.UNFIX && value != null) {
                state.addStartValue(target, command, () -> checkValue(value, target));
            } else if (value != null) {
                checkValue(value, target);
            }
        }
        note(target, new ValueChange(command, command.getPosition()));
    }

    /** On anything but a variable, such a 'let' gives a dual value, which has no use here. */
    private void checkStartValue(Command let, Declaration target) {
        state.addStartValue(target, let, () -> {
            checkIndexing(let, let.getIndexing());
            if (target instanceof VariableDeclaration && types.checkSubscripts(let.getTarget())) {
                types.require(let.getValue(), ExpectedType.CONSTANT, "a start value");
            } else {
                state.reject(let);
            }
        });
    }

    private static boolean takes(CommandKind kind, Declaration target) {
        return switch (kind) {
            case LET -> true;
            case FIX, UNFIX ->
                target instanceof VariableDeclaration variable && !Attributes.has(variable, AttributeKind.DEFINITION);
            case DROP, RESTORE -> !(target instanceof ValueDeclaration);
        };
    }

    private void checkValue(Formula value, Declaration target) {
        if (target instanceof SetDeclaration) {
            types.sets().requireSet(value, state.dimension(target), "the value of a set");
        } else {
            boolean symbolic = Attributes.has((ValueDeclaration) target, AttributeKind.SYMBOLIC);
            types.require(value, symbolic ? ExpectedType.MEMBER : ExpectedType.CONSTANT, "this value");
        }
    }

    private boolean checkTakesValues(Reference reference, SourceElement cause) {
        ValueDeclaration target = (ValueDeclaration) reference.getTarget();
        DiagnosticCode code = cause instanceof Command ? DiagnosticCode.BAD_COMMAND : DiagnosticCode.BAD_TABLE;
        if (Attributes.isComputed(target)) {
            state.reject(cause, Fault.at(reference, code, Attributes.refusalOfData(target)));
        } else if (cause instanceof Command && state.isRecursive(target)) {
            state.reject(
                    cause,
                    Fault.at(
                            reference,
                            code,
                            "'" + target.getName()
                                    + "' is declared in terms of itself, so 'let' cannot change it; "
                                    + "give the value as data"));
        }
        return !state.isRejected(cause);
    }

    private void checkTable(TableDeclaration table) {
        TableDeclaration earlier = tables.put(table.getName(), table);
        if (earlier != null && !read.contains(earlier)) {
            errors.loseData();
            refuse(
                    table,
                    DiagnosticCode.DUPLICATE_NAME,
                    "the table '" + table.getName() + "' is already declared; choose another name");
            return;
        }
        table.getArguments()
                .forEach(argument -> types.require(argument, ExpectedType.MEMBER, "an argument of a table"));
        Reference set = table.getSet();
        if (set != null && !state.isRejected(set) && !state.isRejected(set.getTarget())) {
            if (!(set.getTarget() instanceof SetDeclaration target) || target.getIndexing() != null) {
                state.reject(
                        table,
                        Fault.at(
                                set,
                                DiagnosticCode.BAD_TABLE,
                                "only a set without subscripts can take the keys; declare one, as in 'set ITEMS;'"));
            } else if (checkTakesValues(set, table)) {
                requireKeys(table, set, table, state.dimension(target), "component");
            }
        }
        table.getColumns().forEach(column -> checkColumn(table, column));
        // GNU MathProg's drivers and our XLSX read a table where it is declared. AMPL's wait for 'read table'.
        if (!table.getArguments().isEmpty()
                && table.getArguments().get(0) instanceof StringLiteral driver
                && IMMEDIATE_DRIVERS.contains(driver.getValue().toUpperCase(Locale.ROOT))) {
            read(table, table.getPosition());
        }
    }

    private void checkColumn(TableDeclaration table, TableColumn column) {
        Reference reference = column.getTarget();
        if (state.isRejected(reference) || state.isRejected(reference.getTarget())) {
            state.reject(column);
        } else if (reference.getTarget() instanceof VariableDeclaration variable) {
            state.addStartValue(variable, column, () -> checkColumnOf(variable, table, column));
        } else if (!(reference.getTarget() instanceof ParameterDeclaration parameter)) {
            refuse(
                    column,
                    DiagnosticCode.BAD_TABLE,
                    "a column gives values to a parameter, and '" + reference.getSpelling() + "' is none; name one");
        } else if (checkTakesValues(reference, column)) {
            checkColumnOf(parameter, table, column);
        }
    }

    private void checkColumnOf(Declaration target, TableDeclaration table, TableColumn column) {
        Reference reference = column.getTarget();
        checkIndexing(column, column.getIndexing());
        if (column.getComputedHeader() != null) {
            types.require(column.getComputedHeader(), ExpectedType.MEMBER, "a header");
        }
        if (reference.getSubscripts().isEmpty() && column.getIndexing() == null) {
            requireKeys(table, reference, column, state.subscripts(target), "subscript");
        } else if (!types.checkSubscripts(reference)) {
            state.reject(column);
        }
    }

    private void requireKeys(TableDeclaration table, Reference target, SourceElement cause, int needed, String noun) {
        if (needed != table.getKeys().size()) {
            String message = "'" + target.getSpelling() + "' has " + Quoting.count(needed, noun)
                    + ", but the table has " + Quoting.count(table.getKeys().size(), "key column")
                    + "; name one for each in the square brackets";
            state.reject(cause, Fault.at(target, DiagnosticCode.SUBSCRIPT_COUNT, message));
        }
    }

    private void read(TableDeclaration table, int position) {
        if (!read.add(table)) {
            return;
        }
        if (table.getSet() != null && table.getSet().getTarget() instanceof SetDeclaration set) {
            note(set, new ValueChange(table, position));
        }
        for (TableColumn column : table.getColumns()) {
            if (column.getTarget().getTarget() instanceof ParameterDeclaration parameter) {
                note(parameter, new ValueChange(column, position));
            }
        }
    }

    private void note(Declaration target, ValueChange change) {
        if (state.isRejected(change.cause())) {
            state.reject(target);
        } else {
            changes.computeIfAbsent(target, key -> new ArrayList<>()).add(change);
        }
    }

    private void refuse(SourceElement element, DiagnosticCode code, String message) {
        state.reject(element, Fault.at(element, code, message));
    }
}
