package org.momip.language.internal.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.momip.core.MathFunction;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.IndexPatterns;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.text.Spelling;
import org.momip.model.Formula;
import org.momip.model.FunctionCall;

/** Unknown functions and argument counts. */
public final class CallCheck {
    private static final Set<String> EXTREMA = Set.of("min", "max");

    /** AMPL's functions that we lack. One that {@link MathFunction} gains is found there first. */
    private static final Set<String> UNSUPPORTED = Set.of(
            "acosh",
            "asinh",
            "atanh",
            "precision",
            "arity",
            "sprintf",
            "num",
            "time",
            "gmtime",
            "str2time",
            "time2str",
            "interval");

    private static final Set<String> RANDOM = Set.of(
            "Beta",
            "Cauchy",
            "Exponential",
            "Gamma",
            "Irand224",
            "Normal",
            "Normal01",
            "Poisson",
            "Uniform",
            "Uniform01");

    /** What other languages call our functions. */
    private static final Map<String, String> OTHER_NAMES =
            Map.of("ln", "log", "fabs", "abs", "arcsin", "asin", "arccos", "acos", "arctan", "atan");

    private final TypeCheck types;
    private final CheckState state;

    CallCheck(TypeCheck types, CheckState state) {
        this.types = types;
        this.state = state;
    }

    /** The names of all functions. */
    public static List<String> functions() {
        return Stream.of(
                        Arrays.stream(MathFunction.values()).map(MathFunction::symbol),
                        Stream.of("atan2", "min", "max"),
                        Arrays.stream(ConstantFunction.values()).map(ConstantFunction::symbol))
                .flatMap(names -> names)
                .toList();
    }

    /** Such a call is refused only if it is evaluated: many a model has one in a default that its data replace. */
    public static boolean isRandom(FunctionCall call) {
        return RANDOM.contains(call.getFunction());
    }

    /** GNU MathProg spells atan2 as atan. */
    public static boolean isAngle(FunctionCall call) {
        return call.getFunction().equals("atan2")
                || call.getFunction().equals("atan") && call.getArguments().size() == 2;
    }

    FormulaType check(FunctionCall call) {
        String name = call.getFunction();
        Optional<ConstantFunction> constant = ConstantFunction.named(name);
        if (constant.isPresent()) {
            return check(call, constant.get());
        }
        if (isRandom(call)) {
            call.getArguments()
                    .forEach(argument ->
                            types.require(argument, ExpectedType.CONSTANT, "an argument of '" + name + "'"));
            return FormulaType.NUMBER;
        }
        boolean extremum = EXTREMA.contains(name);
        boolean angle = isAngle(call);
        if (!extremum && !angle && MathFunction.named(name).isEmpty()) {
            call.getArguments().forEach(types::infer);
            return types.reject(call, unknown(call, name));
        }
        FormulaType type = types.arithmetic(call.getArguments(), "an argument");
        int given = call.getArguments().size();
        if (extremum ? given == 0 : given != (angle ? 2 : 1)) {
            String taken = extremum ? "at least one argument" : angle ? "two arguments" : "one argument";
            String message = "'" + name + "' takes " + taken + " but has " + (given == 0 ? "none" : given) + "; write "
                    + name + (extremum ? "(a, b)" : angle ? "(y, x)" : "(a)");
            return types.reject(call, Fault.at(call, DiagnosticCode.ARGUMENT_COUNT, message));
        }
        return type;
    }

    private FormulaType check(FunctionCall call, ConstantFunction function) {
        List<Formula> arguments = call.getArguments();
        List<ExpectedType> expected = function.arguments();
        String name = "'" + function.symbol() + "'";
        if (arguments.size() < function.required() || arguments.size() > expected.size()) {
            String message = name + " cannot take " + Quoting.count(arguments.size(), "argument") + "; write "
                    + function.usage();
            return types.reject(call, Fault.at(call, DiagnosticCode.ARGUMENT_COUNT, message));
        }
        for (int i = 0; i < arguments.size(); i++) {
            if (expected.get(i) == ExpectedType.SET) {
                types.sets()
                        .requireSet(
                                arguments.get(i), function == ConstantFunction.CARD ? 0 : 1, "an argument of " + name);
            } else {
                types.require(arguments.get(i), expected.get(i), "an argument of " + name);
            }
        }
        if (expected.indexOf(ExpectedType.SET) >= arguments.size()
                && IndexPatterns.setOfIndex(arguments.get(0)).isEmpty()) {
            String message = name + " needs a set, unless its argument is an index such as the i of {i in S}; write "
                    + function.symbol() + "(i, S)";
            return types.reject(call, Fault.at(call, DiagnosticCode.ARGUMENT_COUNT, message));
        }
        return function.result();
    }

    private Fault unknown(FunctionCall call, String name) {
        if (UNSUPPORTED.contains(name)) {
            String message = Fault.unsupported(
                    "the function '" + name + "'", "write the value with other functions, or give it as data");
            return Fault.at(call.getOffset(), name.length(), DiagnosticCode.UNSUPPORTED, message);
        }
        Fault fault = Fault.at(
                call.getOffset(), name.length(), DiagnosticCode.UNKNOWN_FUNCTION, "'" + name + "' is not a function");
        if (name.equals("sum") || name.equals("prod")) {
            return fault.suggesting(Optional.empty(), "write " + name + " {i in I} x[i]");
        }
        boolean search = state.faults().takeSearch();
        if (search && state.usableNames(call).contains(name)) {
            return fault.suggesting(Optional.empty(), "write subscripts in square brackets, and a product with '*'");
        }
        String ours = OTHER_NAMES.get(name);
        Optional<String> suggestion = ours != null ? Optional.of(ours) : Spelling.nearest(name, functions());
        return fault.suggesting(suggestion, "the functions are " + String.join(", ", functions()));
    }
}
