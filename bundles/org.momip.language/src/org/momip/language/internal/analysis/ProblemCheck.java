package org.momip.language.internal.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.ProblemAnalysis;
import org.momip.core.Variable;
import org.momip.language.LoadResult;
import org.momip.language.SourceMap;
import org.momip.language.SourcePlace;
import org.momip.language.internal.expansion.Expansion;
import org.momip.language.internal.script.Script;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.FaultLog;
import org.momip.model.Declaration;
import org.momip.model.Formula;

/**
 * The last pass: unbounded variables and domains. It keeps places, and no part of the EMF model. A large model and the
 * analysis of its problem do not fit a small heap together, so the loader drops the one before it starts the other.
 */
public final class ProblemCheck {
    private final Problem problem;
    private final FaultLog faults;
    private final SourceMap sourceMap;
    private final Map<Expression, SourcePlace> origins = new IdentityHashMap<>();
    private final Set<SourcePlace> doubtful = new HashSet<>();
    private final boolean worthwhile;

    public ProblemCheck(Script script, Expansion expansion, FaultLog faults) {
        this.problem = expansion.problem();
        this.faults = faults;
        this.sourceMap = new SourceMap(
                places(expansion.variables()), places(expansion.objectives()), places(expansion.constraints()));
        Map<Formula, SourcePlace> shared = new IdentityHashMap<>();
        expansion
                .origins()
                .forEach((expression, origin) -> origins.put(expression, shared.computeIfAbsent(origin, this::place)));

        Set<Declaration> open = new HashSet<>();
        for (int i = 0; i < problem.variables().size(); i++) {
            Variable variable = problem.variables().get(i);
            if (Double.isInfinite(variable.lower()) || Double.isInfinite(variable.upper())) {
                open.add(expansion.variables().get(i));
            }
        }
        if (faults.hasErrors()) {
            UnreliableBounds.spread(script, expansion, open).stream()
                    .filter(open::contains)
                    .map(this::placeOfName)
                    .forEach(doubtful::add);
        }
        // The analysis takes more time and memory than all other passes, so it runs only if it can find something.
        this.worthwhile = !script.errors().mayLackAnything() && !(open.isEmpty() && origins.isEmpty());
    }

    /** Call once. */
    public LoadResult run(Cancellation cancellation) {
        if (worthwhile) {
            cancellation.check();
            ProblemAnalysis analysis = ProblemAnalysis.of(problem);
            UnboundedVariableCheck.check(problem, analysis, sourceMap.variables(), doubtful, faults);
            cancellation.check();
            if (!origins.isEmpty()) {
                DomainCheck.check(analysis, origins, faults);
            }
        }
        return faults.hasErrors()
                ? new LoadResult(
                        faults.diagnostics(),
                        Optional.empty(),
                        SourceMap.EMPTY,
                        faults.sources().files())
                : new LoadResult(
                        faults.diagnostics(),
                        Optional.of(problem),
                        sourceMap,
                        faults.sources().files());
    }

    private SourcePlace place(Formula formula) {
        return faults.sources().place(formula.getOffset(), formula.getLength());
    }

    private List<SourcePlace> places(List<Declaration> declarations) {
        Map<Declaration, SourcePlace> shared = new HashMap<>();
        return declarations.stream()
                .map(declaration -> shared.computeIfAbsent(declaration, this::placeOfName))
                .toList();
    }

    private SourcePlace placeOfName(Declaration declaration) {
        return faults.sources()
                .place(declaration.getNameOffset(), declaration.getName().length());
    }
}
