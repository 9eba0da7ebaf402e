package org.momip.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.momip.core.internal.graph.Expressions;

/** An immutable optimization problem with one or more objectives. */
public final class Problem {
    private static final int MOST_NAMED = 12;

    private final List<Variable> variables;
    private final List<Expression> references;
    private final List<Objective> objectives;
    private final List<Constraint> constraints;
    private final List<DefinedVariable> defined;
    private final Map<Integer, Double> startValues;
    private final List<Limit> limits;
    private final Optional<Problem> unlimited;

    private Problem(Builder parts, List<Limit> limits, Optional<Problem> unlimited) {
        variables = List.copyOf(parts.variables);
        references = List.copyOf(parts.references);
        objectives = List.copyOf(parts.objectives);
        constraints = List.copyOf(parts.constraints);
        defined = List.copyOf(parts.defined);
        startValues = Map.copyOf(parts.startValues);
        this.limits = List.copyOf(limits);
        this.unlimited = unlimited;
        List<Expression> roots = new ArrayList<>(Expressions.roots(this));
        defined.forEach(named -> roots.add(named.expression()));
        for (Expression expression : Expressions.operandsFirst(roots)) {
            if (expression.operator() == Operator.VARIABLE) {
                int index = expression.variableIndex();
                if (index >= references.size() || references.get(index) != expression) {
                    throw new IllegalArgumentException("an expression uses a variable of another problem");
                }
            }
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts with all of this problem, whose expressions stay valid in it. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.variables.addAll(variables);
        builder.references.addAll(references);
        builder.objectives.addAll(objectives);
        builder.constraints.addAll(constraints);
        builder.defined.addAll(defined);
        builder.startValues.putAll(startValues);
        return builder;
    }

    /** The expression that stands for the variable at this position. */
    public Expression reference(int variable) {
        return references.get(variable);
    }

    public List<Variable> variables() {
        return variables;
    }

    public List<Objective> objectives() {
        return objectives;
    }

    public List<Constraint> constraints() {
        return constraints;
    }

    /**
     * The same variables and constraints with other objectives.
     *
     * @throws IllegalArgumentException if one uses a variable of another problem
     */
    public Problem withObjectives(List<Objective> others) {
        Builder builder = toBuilder();
        builder.objectives.clear();
        builder.objectives.addAll(others);
        return builder.build();
    }

    public List<DefinedVariable> defined() {
        return defined;
    }

    /** By the variables' positions. Together they are a design that a solve tries first; it need not be feasible. */
    public Map<Integer, Double> startValues() {
        return startValues;
    }

    /**
     * This problem with limits in the place of any that it has. Each end of one is a constraint after the problem's
     * own.
     *
     * @throws IllegalArgumentException with a message for the user, if a limit names nothing of this problem
     */
    public Problem within(List<Limit> others) {
        Problem whole = withoutLimits();
        Builder builder = whole.toBuilder();
        for (Limit limit : others) {
            Expression value = named(limit.name());
            if (Double.isFinite(limit.lower())) {
                builder.constraint(
                        limit.toString(),
                        value,
                        limit.lower() == limit.upper() ? Relation.EQUAL : Relation.AT_LEAST,
                        limit.lower());
            }
            if (Double.isFinite(limit.upper()) && limit.lower() < limit.upper()) {
                builder.constraint(limit.toString(), value, Relation.AT_MOST, limit.upper());
            }
        }
        return others.isEmpty() ? whole : new Problem(builder, others, Optional.of(whole));
    }

    private Expression named(String name) {
        Map<String, Expression> all = new LinkedHashMap<>();
        objectives.forEach(objective -> all.putIfAbsent(objective.name(), objective.expression()));
        for (int index = 0; index < variables.size(); index++) {
            all.putIfAbsent(variables.get(index).name(), references.get(index));
        }
        defined.forEach(named -> all.putIfAbsent(named.name(), named.expression()));
        Expression found = all.get(name);
        if (found == null) {
            throw new IllegalArgumentException("the model has no objective or variable '" + name + "' to limit; it has "
                    + all.keySet().stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (all.size() > MOST_NAMED ? " and more" : ""));
        }
        return found;
    }

    /** Those of {@link #within}. */
    public List<Limit> limits() {
        return limits;
    }

    public Problem withoutLimits() {
        return unlimited.orElse(this);
    }

    /** Collects the parts of a problem. Not thread-safe. */
    public static final class Builder {
        private final List<Variable> variables = new ArrayList<>();
        private final List<Expression> references = new ArrayList<>();
        private final List<Objective> objectives = new ArrayList<>();
        private final List<Constraint> constraints = new ArrayList<>();

        private final List<DefinedVariable> defined = new ArrayList<>();

        private final Map<Integer, Double> startValues = new HashMap<>();

        private Builder() {}

        /** Adds a variable, and returns the expression that stands for it. */
        public Expression variable(Variable variable) {
            Expression reference = Expression.variable(variables.size());
            variables.add(variable);
            references.add(reference);
            return reference;
        }

        public Expression continuous(String name, double lower, double upper) {
            return variable(new Variable(name, lower, upper, false));
        }

        public Expression integer(String name, double lower, double upper) {
            return variable(new Variable(name, lower, upper, true));
        }

        /**
         * Gives one of the {@link Problem#startValues()}.
         *
         * @throws IllegalArgumentException if the expression is no variable of this builder, or the value is not finite
         */
        public Builder startValue(Expression variable, double value) {
            if (variable.operator() != Operator.VARIABLE
                    || variable.variableIndex() >= references.size()
                    || references.get(variable.variableIndex()) != variable
                    || !Double.isFinite(value)) {
                throw new IllegalArgumentException(
                        "a start value needs a variable of this problem and a finite number");
            }
            startValues.put(variable.variableIndex(), value);
            return this;
        }

        /** Has each point of a result give this expression's value. */
        public Builder define(String name, Expression expression) {
            defined.add(new DefinedVariable(name, expression));
            return this;
        }

        public Builder minimize(String name, Expression expression) {
            objectives.add(new Objective(name, Sense.MINIMIZE, expression));
            return this;
        }

        public Builder maximize(String name, Expression expression) {
            objectives.add(new Objective(name, Sense.MAXIMIZE, expression));
            return this;
        }

        public Builder constraint(String name, Expression left, Relation relation, Expression right) {
            constraints.add(new Constraint(name, left, relation, right));
            return this;
        }

        public Builder constraint(String name, Expression left, Relation relation, double right) {
            return constraint(name, left, relation, Expression.constant(right));
        }

        /**
         * The problem so far. It may lack an objective, and can then be analysed but not solved.
         *
         * @throws IllegalArgumentException if an expression uses a variable of another builder
         */
        public Problem build() {
            return new Problem(this, List.of(), Optional.empty());
        }
    }
}
