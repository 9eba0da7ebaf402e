package org.momip.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.momip.core.MathFunction;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Offer;
import org.momip.solver.internal.text.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "backends", description = "List the backends, what each can do, and why one is unavailable.")
final class BackendsCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Mixin
    private Plugins plugins = new Plugins();

    BackendsCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        PrintWriter out = invocation.out();
        for (Backend backend : plugins.backends()) {
            out.println(backend.id() + (backend.id().equals(Plugins.DEFAULT_BACKEND) ? " (default)" : ""));
            out.println("  " + backend.description());
            out.println("  status:    "
                    + backend.unavailableReason()
                            .map(reason -> "unavailable: " + reason)
                            .orElse("available"));
            out.println("  bounds:    "
                    + (backend.rigorous() ? "rigorous, in spite of rounding" : "valid to the backend's tolerances"));
            out.println("  offers:    " + offers(backend));
            out.println("  functions: " + functions(backend));
        }
        return ExitCode.SUCCESS;
    }

    private static String offers(Backend backend) {
        if (!backend.offers().contains(Offer.RELAXED)) {
            return "exact solves, for every method but c0 and c1";
        }
        return "relaxations" + (backend.offers().contains(Offer.EXACT) ? " and exact solves" : "")
                + ", for every method";
    }

    private static String functions(Backend backend) {
        List<String> lacking = Arrays.stream(MathFunction.values())
                .filter(function -> !backend.functions().contains(function))
                .map(MathFunction::symbol)
                .collect(Collectors.toCollection(ArrayList::new));
        if (!backend.takesConditionals()) {
            lacking.addAll(List.of("atan2", "'if' on variables"));
        }
        return lacking.isEmpty() ? "all" : "all but " + String.join(", ", lacking);
    }
}
