package org.momip.backend.gurobi.internal;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.momip.backend.gurobi.internal.GurobiProgram.Absolute;
import org.momip.backend.gurobi.internal.GurobiProgram.Column;
import org.momip.backend.gurobi.internal.GurobiProgram.Definition;
import org.momip.backend.gurobi.internal.GurobiProgram.Formula;
import org.momip.backend.gurobi.internal.GurobiProgram.Maximum;
import org.momip.backend.gurobi.internal.GurobiProgram.Monomial;
import org.momip.backend.gurobi.internal.GurobiProgram.Row;
import org.momip.core.backend.ExactAnswer;

/** One of Gurobi's models, which holds native memory until it is closed. Any thread may call {@link #terminate}. */
final class GurobiModel implements AutoCloseable {
    static final int OPTIMAL = 2;
    static final int INFEASIBLE = 3;
    static final int INF_OR_UNBD = 4;
    static final int UNBOUNDED = 5;
    static final int INTERRUPTED = 11;
    static final int NUMERIC = 12;
    static final int SUBOPTIMAL = 13;

    /** Gurobi then makes up a name. None of the user's is handed over. */
    private static final String UNNAMED = "";

    private final GurobiApi api;
    private final Object model;
    private final List<Object> variables = new ArrayList<>();
    private boolean closed;

    GurobiModel(GurobiApi api, Object environment) {
        this.api = api;
        model = api.newModel.with(environment);
    }

    void load(GurobiProgram program) {
        for (Column column : program.columns()) {
            variables.add(api.addVariable.with(model, column.lower(), column.upper(), 0.0, column.type(), UNNAMED));
        }
        // Trees name variables by their index in the model.
        api.update.with(model);
        for (Row row : program.rows()) {
            Polynomial left = row.left();
            GurobiApi.Call add = left.isQuadratic() ? api.addQuadraticRow : api.addLinearRow;
            add.with(model, expression(left, 0), row.sense(), -left.constant(), UNNAMED);
        }
        for (Definition definition : program.definitions()) {
            add(definition);
        }
        api.setObjective.with(
                model, expression(program.objective(), program.objective().constant()));
    }

    private void add(Definition definition) {
        if (definition instanceof Formula formula) {
            api.addFormula.with(
                    model,
                    variables.get(formula.result()),
                    formula.opcodes(),
                    formula.data(),
                    formula.parents(),
                    UNNAMED);
        } else if (definition instanceof Absolute absolute) {
            api.addAbsolute.with(model, variables.get(absolute.result()), variables.get(absolute.argument()), UNNAMED);
        } else if (definition instanceof Maximum maximum) {
            Object[] operands = (Object[]) Array.newInstance(api.variable, 2);
            operands[0] = variables.get(maximum.first());
            operands[1] = variables.get(maximum.second());
            // The constant is a third operand.
            api.addMaximum.with(model, variables.get(maximum.result()), operands, -GurobiProgram.INFINITY, UNNAMED);
        }
    }

    private Object expression(Polynomial polynomial, double constant) {
        Object linear = api.newLinear.with();
        api.addLinearConstant.with(linear, constant);
        for (Monomial term : polynomial.terms()) {
            if (!term.isQuadratic()) {
                api.addLinearTerm.with(linear, term.weight(), variables.get(term.first()));
            }
        }
        if (!polynomial.isQuadratic()) {
            return linear;
        }
        Object quadratic = api.newQuadratic.with(linear);
        for (Monomial term : polynomial.terms()) {
            if (term.isQuadratic()) {
                api.addQuadraticTerm.with(
                        quadratic, term.weight(), variables.get(term.first()), variables.get(term.second()));
            }
        }
        return quadratic;
    }

    /** Solves what was loaded, and gives points of as many variables as the problem has. */
    ExactAnswer solve(double gap, int size) {
        api.absoluteGap.set(model, gap);
        int status = optimize();
        if (status == INF_OR_UNBD) {
            api.dualReductions.set(model, 0);
            status = optimize();
        }
        return switch (status) {
            case OPTIMAL -> {
                // A convex continuous model may have no bound but its value.
                double value = api.objectiveValue.of(model).doubleValue();
                double bound = bound();
                yield new ExactAnswer(Double.isFinite(bound) ? Math.min(bound, value) : value - gap, points(size));
            }
            case INFEASIBLE -> new ExactAnswer(Double.POSITIVE_INFINITY, List.of());
            // An iterate of the simplex or barrier method need be neither feasible nor a bound.
            case INTERRUPTED ->
                api.isMip.of(model).intValue() == 0 ? nothing() : new ExactAnswer(bound(), points(size));
            // The search then branches, and a smaller box is better behaved.
            case INF_OR_UNBD, UNBOUNDED, NUMERIC, SUBOPTIMAL -> nothing();
            default ->
                throw new GurobiException("Gurobi ended a subproblem with status " + status
                        + ": remove any limit or cutoff from the file gurobi.env in the working folder");
        };
    }

    static ExactAnswer nothing() {
        return new ExactAnswer(Double.NEGATIVE_INFINITY, List.of());
    }

    private int optimize() {
        api.optimize.with(model);
        return api.status.of(model).intValue();
    }

    /** Negative infinity if there is none. Only a status proves a box infeasible, never a huge bound. */
    private double bound() {
        try {
            double bound = api.objectiveBound.of(model).doubleValue();
            return Math.abs(bound) < GurobiProgram.INFINITY ? bound : Double.NEGATIVE_INFINITY;
        } catch (GurobiException failure) {
            if (failure.code != GurobiException.DATA_NOT_AVAILABLE) {
                throw failure;
            }
            return Double.NEGATIVE_INFINITY;
        }
    }

    private List<double[]> points(int size) {
        if (api.solutionCount.of(model).intValue() == 0) {
            return List.of();
        }
        double[] point = new double[size];
        Arrays.setAll(point, index -> api.value.of(variables.get(index)).doubleValue());
        return List.of(point);
    }

    synchronized void terminate() {
        if (!closed) {
            api.terminate.with(model);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        api.disposeModel.with(model);
    }
}
