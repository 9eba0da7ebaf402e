package org.momip.backend.gurobi.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.momip.core.Problem;

/** Classes with the signatures of Gurobi's, which record what they are given and answer as a test tells them to. */
public final class Recorder {
    /** What an optimization on this thread does. */
    static final ThreadLocal<Consumer<GRBModel>> OPTIMIZER = new ThreadLocal<>();

    private Recorder() {}

    static GurobiSolver solver(Problem problem, BooleanSupplier stopped, Consumer<GRBModel> optimizer)
            throws Exception {
        OPTIMIZER.set(optimizer);
        GurobiApi api = new GurobiApi(name -> Class.forName(Recorder.class.getName() + "$" + name.replace("GRB$", "")));
        return new GurobiSolver(api, problem, stopped);
    }

    public enum IntParam {
        OutputFlag,
        Threads,
        NonConvex,
        DualReductions
    }

    public enum DoubleParam {
        MIPGap,
        MIPGapAbs
    }

    public enum IntAttr {
        Status,
        SolCount,
        IsMIP
    }

    public enum DoubleAttr {
        ObjVal,
        ObjBound,
        X
    }

    public static final class GRBException extends RuntimeException {
        public int getErrorCode() {
            return 10005;
        }
    }

    public static class Settings {
        final Map<Object, Number> values = new HashMap<>();
        int disposals;

        public void set(IntParam key, int value) {
            values.put(key, value);
        }

        public void set(DoubleParam key, double value) {
            values.put(key, value);
        }

        public void dispose() {
            disposals++;
        }
    }

    public static final class GRBEnv extends Settings {
        Map<Object, Number> atStart;

        public GRBEnv(boolean empty) {
            assertTrue(empty);
        }

        public void start() {
            atStart = Map.copyOf(values);
        }
    }

    public static final class GRBVar {
        double lower;
        double upper;
        char type;
        double value = Double.NaN;

        public double get(DoubleAttr key) {
            return value;
        }
    }

    record Term(double weight, List<GRBVar> factors) {}

    public static class GRBExpr {
        final List<Term> terms = new ArrayList<>();

        double value() {
            return terms.stream()
                    .mapToDouble(term -> term.factors().stream()
                            .mapToDouble(factor -> factor.value)
                            .reduce(term.weight(), (left, right) -> left * right))
                    .sum();
        }
    }

    public static final class GRBLinExpr extends GRBExpr {
        public void addConstant(double constant) {
            terms.add(new Term(constant, List.of()));
        }

        public void addTerm(double weight, GRBVar variable) {
            terms.add(new Term(weight, List.of(variable)));
        }
    }

    public static final class GRBQuadExpr extends GRBExpr {
        public GRBQuadExpr(GRBLinExpr linear) {
            terms.addAll(linear.terms);
        }

        public void addTerm(double weight, GRBVar first, GRBVar second) {
            terms.add(new Term(weight, List.of(first, second)));
        }
    }

    record Comparison(GRBExpr left, char sense, double right) {}

    /** The argument is that of a tree with one operation on one variable, and else null. */
    record Equation(GRBVar result, DoubleSupplier value, GRBVar argument) {}

    public static final class GRBModel extends Settings {
        final GRBEnv environment;
        final List<GRBVar> variables = new ArrayList<>();
        final List<Comparison> rows = new ArrayList<>();
        final List<Equation> equations = new ArrayList<>();
        final Semaphore terminations = new Semaphore(0);
        GRBExpr objective;

        public GRBModel(GRBEnv environment) {
            this.environment = environment;
        }

        public GRBVar addVar(double lower, double upper, double cost, char type, String name) {
            assertEquals(0, cost);
            GRBVar variable = new GRBVar();
            variable.lower = lower;
            variable.upper = upper;
            variable.type = type;
            variables.add(variable);
            return variable;
        }

        public void update() {}

        public void addConstr(GRBLinExpr left, char sense, double right, String name) {
            rows.add(new Comparison(left, sense, right));
        }

        public void addQConstr(GRBQuadExpr left, char sense, double right, String name) {
            rows.add(new Comparison(left, sense, right));
        }

        public void addGenConstrNL(GRBVar result, int[] opcodes, double[] data, int[] parents, String name) {
            assertEquals(-1, parents[0]);
            equations.add(new Equation(
                    result,
                    () -> Evaluation.tree(0, opcodes, data, parents, variables),
                    opcodes.length == 2 ? variables.get((int) data[1]) : null));
        }

        public void addGenConstrAbs(GRBVar result, GRBVar argument, String name) {
            equations.add(new Equation(result, () -> Math.abs(argument.value), null));
        }

        public void addGenConstrMax(GRBVar result, GRBVar[] operands, double constant, String name) {
            equations.add(new Equation(
                    result,
                    () -> Stream.of(operands)
                            .mapToDouble(operand -> operand.value)
                            .reduce(constant, Math::max),
                    null));
        }

        public void setObjective(GRBExpr expression) {
            objective = expression;
        }

        public void optimize() {
            OPTIMIZER.get().accept(this);
        }

        public void terminate() {
            terminations.release();
        }

        public int get(IntAttr key) {
            return values.getOrDefault(key, 0).intValue();
        }

        public double get(DoubleAttr key) {
            if (!values.containsKey(key)) {
                throw new GRBException();
            }
            return values.get(key).doubleValue();
        }
    }
}
