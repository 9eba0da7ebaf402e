package org.momip.language.internal.validation;

import java.util.List;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.IndexPatterns;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.Quoting;
import org.momip.model.BracedSet;
import org.momip.model.Conditional;
import org.momip.model.Formula;
import org.momip.model.IndexBinding;
import org.momip.model.IteratedOperation;
import org.momip.model.IterationKind;
import org.momip.model.Membership;
import org.momip.model.OperatorKind;
import org.momip.model.SetOperation;

/** Checks sets and indexings, and works out how many components their members have. */
final class SetCheck {
    private final TypeCheck types;
    private final CheckState state;

    SetCheck(TypeCheck types, CheckState state) {
        this.types = types;
        this.state = state;
    }

    /** Braces hold either sets, as in {i in I, J}, or the members of one set, as in {1, 'a'}. */
    FormulaType checkBraces(BracedSet braces) {
        boolean literal = IndexPatterns.isLiteral(braces);
        int dimension = 0;
        for (Formula entry : braces.getEntries()) {
            Formula value = IndexPatterns.setOf(entry);
            FormulaType type = types.infer(value);
            // Once an entry is faulty, it is no longer clear which kind the others should be.
            if (state.isRejected(braces)) {
                continue;
            }
            boolean member = type != FormulaType.SET && !(entry instanceof IndexBinding);
            if (type != FormulaType.UNKNOWN
                    && literal != member
                    && (literal || entry != braces.getEntries().get(0))) {
                String message = "these braces mix single members and sets; write a set of one member as {n}, or 1..n";
                state.reject(braces, Fault.at(entry, DiagnosticCode.WRONG_TYPE, message));
            } else if (types.fit(value, type, literal ? ExpectedType.ELEMENT : ExpectedType.SET, role(literal))
                    == FormulaType.UNKNOWN) {
                state.reject(braces);
            } else if (literal) {
                dimension = agree(
                        braces, dimension, value, IndexPatterns.parts(value).size());
            } else {
                dimension += entry instanceof IndexBinding binding
                        ? freeComponents(braces, binding)
                        : Math.max(1, state.dimension(value));
            }
        }
        Formula filter = braces.getFilter();
        if (filter != null) {
            types.require(filter, ExpectedType.CONDITION, "a filter");
            if (literal && !state.isRejected(braces)) {
                String message = "a list of members cannot have a filter; write {i in {...}: condition}";
                state.reject(braces, Fault.at(filter, DiagnosticCode.WRONG_TYPE, message));
            }
        }
        return finish(braces, dimension);
    }

    private int freeComponents(BracedSet braces, IndexBinding binding) {
        Formula pattern = binding.getPattern();
        List<Formula> parts = IndexPatterns.parts(pattern);
        int dimension = state.dimension(binding.getSet());
        if (binding.getIndices().isEmpty()) {
            String message = "no new index is named here; write a new name before 'in', and a test after a colon, "
                    + "as in {i in I: i in J}";
            state.reject(braces, Fault.at(pattern, DiagnosticCode.WRONG_TYPE, message));
        } else if (dimension != 0 && dimension != parts.size() || parts.size() > Limits.DIMENSIONS) {
            String message =
                    "the members of this set have " + Quoting.count(dimension, "component") + ", but this names "
                            + parts.size() + "; name each, as in " + (dimension == 1 ? "{i in I}" : "{(i,j) in ARCS}")
                            + (dimension == 1 ? ", or declare the set with 'dimen'" : "");
            state.reject(braces, Fault.at(pattern, DiagnosticCode.WRONG_TYPE, message));
        }
        for (Formula part : parts) {
            if (IndexPatterns.declaredIndex(binding, part) == null && !state.isRejected(braces)) {
                types.require(part, ExpectedType.MEMBER, "a part of a tuple");
            }
        }
        return binding.getIndices().size();
    }

    FormulaType checkOperation(SetOperation operation) {
        boolean cross = operation.getOperators().get(0) == OperatorKind.CROSS;
        int dimension = 0;
        for (Formula operand : operation.getOperands()) {
            if (types.require(operand, ExpectedType.SET, "an operand of a set operator") == FormulaType.UNKNOWN) {
                state.reject(operation);
            } else if (cross) {
                dimension += Math.max(1, state.dimension(operand));
            } else {
                dimension = agree(operation, dimension, operand, state.dimension(operand));
            }
        }
        return finish(operation, dimension);
    }

    FormulaType checkIteration(IteratedOperation iteration) {
        checkBraces(iteration.getIndexing());
        Formula body = iteration.getBody();
        boolean listing = iteration.getKind() == IterationKind.SETOF;
        if (types.require(
                        body,
                        listing ? ExpectedType.ELEMENT : ExpectedType.SET,
                        listing ? "a set member" : "an operand of a set operator")
                == FormulaType.UNKNOWN) {
            return FormulaType.UNKNOWN;
        }
        return finish(iteration, listing ? IndexPatterns.parts(body).size() : state.dimension(body));
    }

    FormulaType checkBranches(Conditional conditional) {
        Formula other = conditional.getWhenFalse();
        return finish(
                conditional,
                agree(conditional, state.dimension(conditional.getWhenTrue()), other, state.dimension(other)));
    }

    FormulaType checkMembership(Membership membership) {
        Formula left = membership.getMember();
        String operator = membership.isSubset() ? "'within'" : "'in'";
        FormulaType type = types.require(
                left, membership.isSubset() ? ExpectedType.SET : ExpectedType.ELEMENT, "the left side of " + operator);
        int dimension = type == FormulaType.UNKNOWN
                ? 0
                : type == FormulaType.SET
                        ? state.dimension(left)
                        : IndexPatterns.parts(left).size();
        requireSet(membership.getSet(), dimension, "the right side of " + operator);
        return FormulaType.CONDITION;
    }

    /** Checks a set whose members must have the given number of components, or any for 0. Returns their number. */
    int requireSet(Formula set, int dimension, String role) {
        return types.require(set, ExpectedType.SET, role) == FormulaType.UNKNOWN
                ? dimension
                : agree(set, dimension, set, state.dimension(set));
    }

    private int agree(Formula whole, int expected, Formula part, int found) {
        if (expected != 0 && found != 0 && expected != found && !state.isRejected(whole)) {
            String message = "members with " + Quoting.count(expected, "component") + " are needed here, but this has "
                    + found + "; make them agree";
            state.reject(whole, Fault.at(part, DiagnosticCode.WRONG_TYPE, message));
        }
        return expected == 0 ? found : expected;
    }

    private FormulaType finish(Formula set, int dimension) {
        if (dimension > Limits.DIMENSIONS && !state.isRejected(set)) {
            String message = "this exceeds the size limit of " + Limits.DIMENSIONS + " sets or components; use fewer";
            state.reject(set, Fault.at(set, DiagnosticCode.SIZE_LIMIT, message));
        }
        state.setDimension(set, dimension);
        return state.isRejected(set) ? FormulaType.UNKNOWN : FormulaType.SET;
    }

    private static String role(boolean literal) {
        return literal ? "a set member" : "what an index runs over";
    }
}
