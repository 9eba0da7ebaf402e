package org.momip.language.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.momip.core.Problem;
import org.momip.core.ProblemAnalysis;
import org.momip.core.Range;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.language.SourcePlace;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultLog;

/** Reports the variables that neither bounds nor constraints keep finite, once for each declaration. */
final class UnboundedVariableCheck {
    private UnboundedVariableCheck() {}

    /** The places are those of the variables' declared names. Declarations at doubtful places are passed over. */
    static void check(
            Problem problem,
            ProblemAnalysis analysis,
            List<SourcePlace> places,
            Set<SourcePlace> doubtful,
            FaultLog faults) {
        Map<SourcePlace, List<Integer>> unbounded = new LinkedHashMap<>();
        for (int variable : analysis.unboundedVariables()) {
            unbounded
                    .computeIfAbsent(places.get(variable), key -> new ArrayList<>())
                    .add(variable);
        }
        unbounded.keySet().removeAll(doubtful);
        unbounded.forEach((place, variables) -> {
            int first = variables.get(0);
            faults.add(
                    fault(place, problem.variables().get(first).name(), analysis.range(first), variables.size() - 1));
        });
    }

    private static Fault fault(SourcePlace place, String name, Range range, int others) {
        String declared = name.substring(0, place.length());
        String missing = Double.isFinite(range.lower()) ? "upper" : Double.isFinite(range.upper()) ? "lower" : "both";
        String lack = missing.equals("both") ? "no bounds" : "no " + missing + " bound";
        String remedy =
                switch (missing) {
                    case "lower" -> "'>= ...'";
                    case "upper" -> "'<= ...'";
                    default -> "'>= ..., <= ...'";
                };
        String message = "'" + name + "' has " + lack + ", and none follows from the constraints"
                + (others == 0 ? "" : " (likewise " + others + " more of '" + declared + "')")
                + "; the search may be faster with " + remedy + " in its declaration";
        return Fault.at(place.offset(), place.length(), DiagnosticCode.UNBOUNDED_VARIABLE, message)
                .with(Diagnostic.NAME, declared)
                .with(Diagnostic.MISSING_BOUNDS, missing);
    }
}
