package org.momip.backend.gurobi.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;

/**
 * The part of Gurobi's Java API that is used. It is bound by reflection, since the classes are the user's and are on no
 * class path. All of it is looked up at once, so an installation that does not fit is refused before any solve.
 */
final class GurobiApi {
    /** Finds one of Gurobi's classes by its name within their package. */
    interface Classes {
        Class<?> named(String name) throws ClassNotFoundException;
    }

    /** A method or constructor, which throws Gurobi's errors as {@link GurobiException}. */
    interface Call {
        Object with(Object... arguments);
    }

    /** A parameter or attribute of an environment or model, with the call that sets or gets it. */
    record Key(Call call, Object constant) {
        void set(Object owner, Object value) {
            call.with(owner, constant, value);
        }

        Number of(Object owner) {
            return (Number) call.with(owner, constant);
        }
    }

    final Class<?> variable;
    final Call newEnvironment;
    final Call start;
    final Call disposeEnvironment;
    final Call newModel;
    final Call addVariable;
    final Call update;
    final Call addLinearRow;
    final Call addQuadraticRow;
    final Call addFormula;
    final Call addAbsolute;
    final Call addMaximum;
    final Call setObjective;
    final Call optimize;
    final Call terminate;
    final Call disposeModel;
    final Call newLinear;
    final Call addLinearTerm;
    final Call addLinearConstant;
    final Call newQuadratic;
    final Call addQuadraticTerm;
    final Key outputFlag;
    final Key threads;
    final Key nonConvex;
    final Key relativeGap;
    final Key absoluteGap;
    final Key dualReductions;
    final Key status;
    final Key solutionCount;
    final Key isMip;
    final Key objectiveValue;
    final Key objectiveBound;
    final Key value;

    private final Classes classes;
    private final Method errorCode;

    GurobiApi(Classes classes) throws ReflectiveOperationException {
        this.classes = classes;
        errorCode = classes.named("GRBException").getMethod("getErrorCode");
        variable = classes.named("GRBVar");
        Class<?> environment = classes.named("GRBEnv");
        Class<?> model = classes.named("GRBModel");
        Class<?> linear = classes.named("GRBLinExpr");
        Class<?> quadratic = classes.named("GRBQuadExpr");
        newEnvironment = constructor(environment, boolean.class);
        start = method(environment, "start");
        disposeEnvironment = method(environment, "dispose");
        newModel = constructor(model, environment);
        addVariable = method(model, "addVar", double.class, double.class, double.class, char.class, String.class);
        update = method(model, "update");
        addLinearRow = method(model, "addConstr", linear, char.class, double.class, String.class);
        addQuadraticRow = method(model, "addQConstr", quadratic, char.class, double.class, String.class);
        addFormula = method(model, "addGenConstrNL", variable, int[].class, double[].class, int[].class, String.class);
        addAbsolute = method(model, "addGenConstrAbs", variable, variable, String.class);
        addMaximum = method(model, "addGenConstrMax", variable, variable.arrayType(), double.class, String.class);
        setObjective = method(model, "setObjective", classes.named("GRBExpr"));
        optimize = method(model, "optimize");
        terminate = method(model, "terminate");
        disposeModel = method(model, "dispose");
        newLinear = constructor(linear);
        addLinearTerm = method(linear, "addTerm", double.class, variable);
        addLinearConstant = method(linear, "addConstant", double.class);
        newQuadratic = constructor(quadratic, linear);
        addQuadraticTerm = method(quadratic, "addTerm", double.class, variable, variable);
        outputFlag = parameter(environment, "IntParam", int.class, "OutputFlag");
        threads = parameter(environment, "IntParam", int.class, "Threads");
        nonConvex = parameter(environment, "IntParam", int.class, "NonConvex");
        relativeGap = parameter(environment, "DoubleParam", double.class, "MIPGap");
        absoluteGap = parameter(model, "DoubleParam", double.class, "MIPGapAbs");
        dualReductions = parameter(model, "IntParam", int.class, "DualReductions");
        status = attribute(model, "IntAttr", "Status");
        solutionCount = attribute(model, "IntAttr", "SolCount");
        isMip = attribute(model, "IntAttr", "IsMIP");
        objectiveValue = attribute(model, "DoubleAttr", "ObjVal");
        objectiveBound = attribute(model, "DoubleAttr", "ObjBound");
        value = attribute(variable, "DoubleAttr", "X");
    }

    /** A started environment, which holds a licence until it is disposed of. */
    Object openEnvironment() {
        // Empty at first, so that it is silenced before it prints the licence's banner.
        Object environment = newEnvironment.with(true);
        try {
            outputFlag.set(environment, 0);
            // The search has its own threads, each with an environment.
            threads.set(environment, 1);
            nonConvex.set(environment, 2);
            // Only the absolute gap may end a solve.
            relativeGap.set(environment, 0.0);
            start.with(environment);
            return environment;
        } catch (GurobiException failure) {
            try {
                disposeEnvironment.with(environment);
            } catch (GurobiException second) {
                failure.addSuppressed(second);
            }
            throw failure;
        }
    }

    private Key parameter(Class<?> owner, String kind, Class<?> type, String name) throws ReflectiveOperationException {
        Class<?> keys = classes.named("GRB$" + kind);
        return new Key(method(owner, "set", keys, type), keys.getField(name).get(null));
    }

    private Key attribute(Class<?> owner, String kind, String name) throws ReflectiveOperationException {
        Class<?> keys = classes.named("GRB$" + kind);
        return new Key(method(owner, "get", keys), keys.getField(name).get(null));
    }

    /** The call takes the receiver first, and returns it if the method returns nothing. */
    private Call method(Class<?> owner, String name, Class<?>... parameters) throws NoSuchMethodException {
        Method method = owner.getMethod(name, parameters);
        return arguments -> {
            try {
                Object result = method.invoke(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length));
                return result == null ? arguments[0] : result;
            } catch (ReflectiveOperationException failure) {
                throw explain(failure);
            }
        };
    }

    private Call constructor(Class<?> owner, Class<?>... parameters) throws NoSuchMethodException {
        Constructor<?> constructor = owner.getConstructor(parameters);
        return arguments -> {
            try {
                return Objects.requireNonNull(constructor.newInstance(arguments));
            } catch (ReflectiveOperationException failure) {
                throw explain(failure);
            }
        };
    }

    private GurobiException explain(ReflectiveOperationException failure) {
        Throwable cause = failure instanceof InvocationTargetException thrown ? thrown.getTargetException() : failure;
        if (cause instanceof Error error) {
            throw error;
        }
        if (errorCode.getDeclaringClass().isInstance(cause)) {
            try {
                return GurobiException.reported((Integer) errorCode.invoke(cause), cause);
            } catch (ReflectiveOperationException second) {
                cause.addSuppressed(second);
            }
        }
        return new GurobiException(GurobiException.NO_CODE, "Gurobi failed: " + cause, cause);
    }
}
