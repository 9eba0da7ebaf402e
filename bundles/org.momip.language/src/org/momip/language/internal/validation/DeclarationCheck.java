package org.momip.language.internal.validation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.syntax.Suffixes;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Limits;
import org.momip.model.Attribute;
import org.momip.model.AttributeKind;
import org.momip.model.BracedSet;
import org.momip.model.Comparison;
import org.momip.model.Conjunction;
import org.momip.model.ConstraintDeclaration;
import org.momip.model.Declaration;
import org.momip.model.Disjunction;
import org.momip.model.Formula;
import org.momip.model.LogicalNot;
import org.momip.model.Membership;
import org.momip.model.NumberLiteral;
import org.momip.model.ObjectiveDeclaration;
import org.momip.model.OperatorKind;
import org.momip.model.ParameterDeclaration;
import org.momip.model.Quantifier;
import org.momip.model.Reference;
import org.momip.model.SetDeclaration;
import org.momip.model.SourceElement;
import org.momip.model.ValueDeclaration;
import org.momip.model.VariableDeclaration;

/** The attributes that each kind of declaration may have, and the forms of a constraint. */
public final class DeclarationCheck {
    private static final Set<OperatorKind> RELATIONS =
            EnumSet.of(OperatorKind.AT_MOST, OperatorKind.AT_LEAST, OperatorKind.EQUAL);

    private static final Set<AttributeKind> SET_ATTRIBUTES =
            EnumSet.of(AttributeKind.DIMENSION, AttributeKind.SUBSET, AttributeKind.ORDERED, AttributeKind.CIRCULAR);

    private final CheckState state;
    private final TypeCheck types;

    public DeclarationCheck(CheckState state) {
        this.state = state;
        this.types = new TypeCheck(state);
    }

    /** Checks a declaration that has no syntax error. Call in the order of the text, after its names are checked. */
    public void check(Declaration declaration) {
        BracedSet indexing = declaration.getIndexing();
        if (indexing != null && types.sets().checkBraces(indexing) == FormulaType.UNKNOWN) {
            state.reject(declaration);
        }
        if (declaration instanceof VariableDeclaration variable) {
            checkVariable(variable);
        } else if (declaration instanceof SetDeclaration set) {
            checkSet(set);
        } else if (declaration instanceof ParameterDeclaration parameter) {
            checkParameter(parameter);
        } else if (declaration instanceof ObjectiveDeclaration objective) {
            types.require(objective.getBody(), ExpectedType.TERM, "an objective");
            objective.getSuffixes().stream()
                    .filter(suffix -> suffix.getName().equals(Suffixes.WEIGHT))
                    .forEach(suffix -> types.require(suffix.getValue(), ExpectedType.CONSTANT, "a weight"));
        } else if (declaration instanceof ConstraintDeclaration constraint) {
            checkConstraint(constraint, constraint.getBody());
        }
    }

    private void checkSet(SetDeclaration set) {
        int dimension = Attributes.find(set, AttributeKind.DIMENSION)
                .map(attribute -> dimension(set, attribute))
                .orElse(0);
        for (Attribute attribute : set.getAttributes()) {
            if (Attributes.namesSuperset(attribute)) {
                dimension = types.sets().requireSet(attribute.getValue(), dimension, "what follows 'within'");
            }
        }
        // A definition that uses the set itself cannot also decide its dimension.
        dimension = dimension == 0 && state.isRecursive(set) ? 1 : dimension;
        state.setDimension(set, dimension == 0 ? 1 : dimension);
        for (Attribute attribute : set.getAttributes()) {
            if (Attributes.givesValue(attribute)) {
                dimension = types.sets().requireSet(attribute.getValue(), dimension, "its value");
            } else if (!SET_ATTRIBUTES.contains(attribute.getKind()) && !Attributes.namesSuperset(attribute)) {
                badAttribute(
                        set,
                        attribute,
                        "a set cannot have this attribute; it takes 'dimen', 'within', 'ordered', ':=' and 'default'");
            }
        }
        state.setDimension(set, dimension == 0 ? 1 : dimension);
        requireOneValue(set);
        // Its uses would be checked against a dimension that is only a guess.
        if (set.getAttributes().stream()
                .anyMatch(attribute -> attribute.getValue() != null && state.isRejected(attribute.getValue()))) {
            state.reject(set);
        }
    }

    private int dimension(SetDeclaration set, Attribute attribute) {
        if (attribute.getValue() instanceof NumberLiteral number
                && number.getValue() % 1 == 0
                && number.getValue() >= 1
                && number.getValue() <= Limits.DIMENSIONS) {
            return (int) number.getValue();
        }
        badAttribute(
                set, attribute, "'dimen' takes a whole number from 1 to " + Limits.DIMENSIONS + "; write it in digits");
        return 0;
    }

    private void checkParameter(ParameterDeclaration parameter) {
        boolean symbolic = Attributes.has(parameter, AttributeKind.SYMBOLIC);
        for (Attribute attribute : parameter.getAttributes()) {
            AttributeKind kind = attribute.getKind();
            if (SET_ATTRIBUTES.contains(kind)) {
                badAttribute(
                        parameter,
                        attribute,
                        "only a set can have this attribute; restrict a parameter with 'in', or with >= and <=");
            } else if (symbolic && (kind == AttributeKind.INTEGER || kind == AttributeKind.BINARY)) {
                badAttribute(
                        parameter, attribute, "a symbolic parameter cannot have this attribute; keep one of the two");
            } else if (kind == AttributeKind.MEMBER) {
                types.sets().requireSet(attribute.getValue(), 1, "what follows 'in'");
            } else if (attribute.getValue() != null) {
                types.require(
                        attribute.getValue(), symbolic ? ExpectedType.MEMBER : ExpectedType.CONSTANT, "a parameter");
            }
        }
        requireOneValue(parameter);
    }

    private void requireOneValue(ValueDeclaration declaration) {
        declaration.getAttributes().stream()
                .filter(Attributes::givesValue)
                .skip(1)
                .forEach(attribute -> badAttribute(
                        declaration, attribute, "'" + declaration.getName() + "' has a value already; keep one"));
    }

    private void checkVariable(VariableDeclaration variable) {
        boolean defined = Attributes.has(variable, AttributeKind.DEFINITION);
        Set<AttributeKind> seen = EnumSet.noneOf(AttributeKind.class);
        for (Attribute attribute : variable.getAttributes()) {
            AttributeKind kind = attribute.getKind();
            if (defined && kind != AttributeKind.DEFINITION) {
                badAttribute(
                        variable,
                        attribute,
                        "a variable defined with '=' takes no other attribute; restrict it with a constraint");
                return;
            }
            if (!seen.add(kind)) {
                badAttribute(variable, attribute, "'" + variable.getName() + "' has this attribute already; keep one");
            }
            switch (kind) {
                case DEFINITION -> types.require(attribute.getValue(), ExpectedType.TERM, "a definition");
                case AT_LEAST, AT_MOST -> types.require(attribute.getValue(), ExpectedType.CONSTANT, "a bound");
                case MEMBER -> types.sets().requireSet(attribute.getValue(), 1, "what follows 'in'");
                case ASSIGNMENT, DEFAULT -> checkStartValue(variable, attribute);
                case GREATER_THAN, LESS_THAN, UNEQUAL, EQUAL ->
                    badAttribute(variable, attribute, "a variable's range includes its ends; write >= or <=");
                case INTEGER, BINARY -> {
                    // These have no value to check.
                }
                default ->
                    badAttribute(
                            variable,
                            attribute,
                            "a variable cannot have this attribute; it takes 'integer', 'binary', >=, <= and 'in'");
            }
        }
    }

    /** One with variables in it was surely meant as a definition. */
    private void checkStartValue(VariableDeclaration variable, Attribute attribute) {
        List<Reference> variables = Elements.all(attribute, Reference.class);
        variables.removeIf(use -> !(use.getTarget() instanceof VariableDeclaration));
        if (variables.isEmpty()) {
            state.addStartValue(
                    variable,
                    attribute,
                    () -> types.require(attribute.getValue(), ExpectedType.CONSTANT, "a start value"));
        } else {
            String message =
                    "a start value must be constant, but '" + variables.get(0).getSpelling()
                            + "' is a variable; to define '" + variable.getName() + "', write '='";
            state.reject(variable, Fault.at(variables.get(0), DiagnosticCode.NOT_CONSTANT, message));
        }
    }

    private void checkConstraint(ConstraintDeclaration constraint, Formula body) {
        if (body instanceof Conjunction
                || body instanceof Disjunction
                || body instanceof LogicalNot
                || body instanceof Membership
                || body instanceof Quantifier) {
            String message = Fault.unsupported(
                    "logical constraints",
                    "write one comparison a constraint, and model a choice with a binary variable");
            state.reject(constraint, Fault.at(body, DiagnosticCode.UNSUPPORTED, message));
            return;
        }
        if (!(body instanceof Comparison comparison)) {
            types.infer(body);
            badConstraint(constraint, body, "this constraint compares nothing; add <=, >= or =");
            return;
        }
        List<OperatorKind> operators = comparison.getOperators();
        List<Formula> sides = comparison.getOperands();
        boolean twoSided =
                operators.size() == 2 && operators.get(0) == operators.get(1) && operators.get(0) != OperatorKind.EQUAL;
        if (!RELATIONS.containsAll(operators)) {
            badConstraint(constraint, body, "a constraint cannot use <, > or !=; write <=, >= or =");
        } else if (operators.size() > 1 && !twoSided) {
            badConstraint(constraint, body, "these comparisons do not make a range; write 'low <= expression <= high'");
        }
        for (int side = 0; side < sides.size(); side++) {
            if (twoSided && side != 1) {
                types.require(sides.get(side), ExpectedType.CONSTANT, "an end of a two-sided constraint");
            } else {
                types.require(sides.get(side), ExpectedType.TERM, "a side of a constraint");
            }
        }
    }

    private void badAttribute(Declaration declaration, Attribute attribute, String message) {
        state.reject(declaration, Fault.at(attribute, DiagnosticCode.BAD_ATTRIBUTE, message));
    }

    private void badConstraint(Declaration declaration, SourceElement place, String message) {
        state.reject(declaration, Fault.at(place, DiagnosticCode.BAD_CONSTRAINT, message));
    }
}
