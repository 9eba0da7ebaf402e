package org.momip.language.internal.validation;

import java.util.List;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.scoping.IndexPatterns;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Quoting;
import org.momip.model.AttributeKind;
import org.momip.model.BracedSet;
import org.momip.model.Concatenation;
import org.momip.model.Conditional;
import org.momip.model.Declaration;
import org.momip.model.DummyIndex;
import org.momip.model.Formula;
import org.momip.model.FunctionCall;
import org.momip.model.IndexedValue;
import org.momip.model.IteratedOperation;
import org.momip.model.LogicalNot;
import org.momip.model.Membership;
import org.momip.model.OperatorChain;
import org.momip.model.OperatorKind;
import org.momip.model.ParameterDeclaration;
import org.momip.model.PiecewiseLinearTerm;
import org.momip.model.Power;
import org.momip.model.Product;
import org.momip.model.Quantifier;
import org.momip.model.Reference;
import org.momip.model.SetDeclaration;
import org.momip.model.SetOperation;
import org.momip.model.SetRange;
import org.momip.model.SignedFormula;
import org.momip.model.StringLiteral;
import org.momip.model.Sum;
import org.momip.model.Symbol;
import org.momip.model.Tuple;
import org.momip.model.ValueDeclaration;
import org.momip.model.VariableDeclaration;

/** Tells numbers, conditions and sets apart, counts subscripts, and finds variables where a constant is needed. */
final class TypeCheck {
    private final CheckState state;
    private final SetCheck sets;
    private final CallCheck calls;
    private final ConditionCheck conditions;

    TypeCheck(CheckState state) {
        this.state = state;
        this.sets = new SetCheck(this, state);
        this.conditions = new ConditionCheck(this, state);
        this.calls = new CallCheck(this, state);
    }

    SetCheck sets() {
        return sets;
    }

    /** Checks a formula for a place that messages call by the given role, such as "a bound". */
    FormulaType require(Formula formula, ExpectedType expected, String role) {
        return fit(formula, infer(formula), expected, role);
    }

    FormulaType fit(Formula formula, FormulaType type, ExpectedType expected, String role) {
        if (expected.accepts(type)) {
            return type;
        }
        if (type == FormulaType.VARYING && expected != ExpectedType.SET) {
            Reference variable = firstVariable(formula);
            String message = role + " must be constant, but '" + variable.getSpelling()
                    + "' is a variable; use only numbers and parameters here";
            return reject(formula, Fault.at(variable, DiagnosticCode.NOT_CONSTANT, message));
        }
        String message = role + " must be " + expected.description() + ", but this is " + type.description() + "; "
                + advice(type, expected);
        return reject(formula, Fault.at(formula, DiagnosticCode.WRONG_TYPE, message));
    }

    private static String advice(FormulaType found, ExpectedType expected) {
        if (expected == ExpectedType.SET) {
            return "write a range such as 1..n, or members in braces";
        }
        return switch (found) {
            case SET -> "take its members one by one, as in 'sum {i in I} ...'";
            case CONDITION -> "turn it into a number with 'if ... then 1 else 0'";
            case TUPLE -> "a tuple serves only as a set member, and a number has a point, not a comma";
            default -> "strings serve only as set members, subscripts and the values of 'symbolic' parameters";
        };
    }

    FormulaType reject(Formula formula, Fault fault) {
        state.reject(formula, fault);
        return FormulaType.UNKNOWN;
    }

    FormulaType infer(Formula formula) {
        FormulaType type = state.isRejected(formula) ? inferRejected(formula) : inferFromParts(formula);
        if (type == FormulaType.VARYING) {
            state.markVarying(formula);
        } else if (type == FormulaType.UNKNOWN) {
            state.reject(formula);
        }
        return type;
    }

    private FormulaType inferRejected(Formula formula) {
        if (formula instanceof Reference reference) {
            reference.getSubscripts().forEach(this::infer);
        }
        return FormulaType.UNKNOWN;
    }

    private FormulaType inferFromParts(Formula formula) {
        if (formula instanceof Reference reference) {
            return reference(reference);
        } else if (formula instanceof Sum sum) {
            return arithmetic(sum.getOperands(), "a term");
        } else if (formula instanceof Product product) {
            return product(product);
        } else if (formula instanceof SignedFormula signed) {
            return arithmetic(List.of(signed.getOperand()), "a term");
        } else if (formula instanceof Power power) {
            return arithmetic(List.of(power.getBase(), power.getExponent()), "a base or an exponent");
        } else if (formula instanceof FunctionCall call) {
            return calls.check(call);
        } else if (formula instanceof IteratedOperation iteration) {
            if (IndexPatterns.givesSet(iteration.getKind())) {
                return sets.checkIteration(iteration);
            }
            sets.checkBraces(iteration.getIndexing());
            return arithmetic(List.of(iteration.getBody()), "a term");
        } else if (formula instanceof PiecewiseLinearTerm term) {
            return piecewise(term);
        } else if (formula instanceof Conditional conditional) {
            return conditions.conditional(conditional);
        } else if (formula instanceof BracedSet braces) {
            return sets.checkBraces(braces);
        } else if (formula instanceof SetOperation operation) {
            return sets.checkOperation(operation);
        } else if (formula instanceof Membership membership) {
            return sets.checkMembership(membership);
        } else if (formula instanceof Tuple tuple) {
            tuple.getParts().forEach(part -> require(part, ExpectedType.MEMBER, "a part of a tuple"));
            return FormulaType.TUPLE;
        } else if (formula instanceof Concatenation joined) {
            joined.getOperands().forEach(part -> require(part, ExpectedType.MEMBER, "an operand of '&'"));
            return FormulaType.STRING;
        } else if (formula instanceof Quantifier quantifier) {
            sets.checkBraces(quantifier.getIndexing());
            require(quantifier.getBody(), ExpectedType.CONDITION, "a condition");
            return FormulaType.CONDITION;
        } else if (formula instanceof SetRange range) {
            range.eContents().forEach(part -> require((Formula) part, ExpectedType.CONSTANT, "a range"));
            return FormulaType.SET;
        } else if (formula instanceof OperatorChain || formula instanceof LogicalNot) {
            return conditions.condition(formula);
        }
        return formula instanceof StringLiteral ? FormulaType.STRING : FormulaType.NUMBER;
    }

    private FormulaType piecewise(PiecewiseLinearTerm term) {
        for (List<IndexedValue> list : List.of(term.getBreakpoints(), term.getSlopes())) {
            for (IndexedValue values : list) {
                if (values.getIndexing() != null) {
                    sets.checkBraces(values.getIndexing());
                }
                require(values.getValue(), ExpectedType.CONSTANT, "a breakpoint or a slope");
            }
        }
        List<Formula> parts = IndexPatterns.parts(term.getArgument());
        if (parts.size() != 2) {
            return arithmetic(List.of(term.getArgument()), "an argument");
        }
        require(parts.get(1), ExpectedType.CONSTANT, "the place where the term is 0");
        return arithmetic(parts.subList(0, 1), "an argument");
    }

    FormulaType arithmetic(List<Formula> operands, String role) {
        boolean varying = false;
        for (Formula operand : operands) {
            varying |= require(operand, ExpectedType.TERM, role) == FormulaType.VARYING;
        }
        return varying ? FormulaType.VARYING : FormulaType.NUMBER;
    }

    /** Operators group to the left, so everything up to the last div or mod is an operand of it. */
    private FormulaType product(Product product) {
        List<OperatorKind> operators = product.getOperators();
        int last = Math.max(operators.lastIndexOf(OperatorKind.DIV), operators.lastIndexOf(OperatorKind.MOD));
        int constants = last < 0 ? 0 : last + 2;
        List<Formula> operands = product.getOperands();
        for (Formula operand : operands.subList(0, constants)) {
            require(operand, ExpectedType.CONSTANT, "an operand of div or mod");
        }
        return arithmetic(operands.subList(constants, operands.size()), "a factor");
    }

    private FormulaType reference(Reference reference) {
        Symbol target = reference.getTarget();
        if (target instanceof Declaration && !(target instanceof ValueDeclaration)) {
            String message = "'" + reference.getSpelling()
                    + "' is an objective or a constraint, and has no value here; to share an"
                    + " expression, define a variable, as in 'var total = ...;'";
            return reject(reference, Fault.at(reference, DiagnosticCode.WRONG_TYPE, message));
        }
        boolean numeric =
                target instanceof ParameterDeclaration table && !Attributes.has(table, AttributeKind.SYMBOLIC);
        if (!checkSubscripts(reference, numeric)) {
            return FormulaType.UNKNOWN;
        }
        if (target instanceof SetDeclaration) {
            state.setDimension(reference, state.dimension(target));
            return FormulaType.SET;
        }
        if (target instanceof ParameterDeclaration) {
            boolean lookedUp = reference.getSubscripts().stream().anyMatch(state::varies);
            return !numeric ? FormulaType.MEMBER : lookedUp ? FormulaType.VARYING : FormulaType.NUMBER;
        }
        return target instanceof DummyIndex ? FormulaType.MEMBER : FormulaType.VARYING;
    }

    /** Whether a reference that is linked names one item of a sound declaration. */
    boolean checkSubscripts(Reference reference) {
        return checkSubscripts(reference, false);
    }

    private boolean checkSubscripts(Reference reference, boolean mayVary) {
        int given = reference.getSubscripts().size();
        for (int i = 0; i < given; i++) {
            Formula subscript = reference.getSubscripts().get(i);
            FormulaType type = infer(subscript);
            fit(
                    subscript,
                    type,
                    mayVary && type == FormulaType.VARYING ? ExpectedType.TERM : ExpectedType.MEMBER,
                    "a subscript");
        }
        if (state.isRejected(reference.getTarget())) {
            return false;
        }
        int needed = reference.getTarget() instanceof Declaration declaration ? state.subscripts(declaration) : 0;
        if (given != needed) {
            String message = "'" + reference.getSpelling() + "' takes "
                    + (needed == 0 ? "no subscripts" : Quoting.count(needed, "subscript"))
                    + " but has " + (given == 0 ? "none" : given) + "; "
                    + (needed == 0 ? "remove the brackets" : "give one for each set that it is declared over");
            reject(reference, Fault.at(reference, DiagnosticCode.SUBSCRIPT_COUNT, message));
        }
        return given == needed;
    }

    private Reference firstVariable(Formula formula) {
        return Elements.all(formula, Reference.class).stream()
                .filter(use -> use.getTarget() instanceof VariableDeclaration && state.varies(use))
                .findFirst()
                .orElseThrow();
    }
}
