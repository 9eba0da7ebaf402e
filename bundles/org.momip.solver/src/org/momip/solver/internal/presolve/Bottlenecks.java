package org.momip.solver.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Variable;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.interval.Interval;

/**
 * Presolve: a nonconvex expression whose variables matter only through its value, and which goes on into a nonlinear
 * function, becomes a variable to branch on. Otherwise every ripple inside it multiplies the boxes along the whole
 * front. The new variables are tied to their expressions by equations, so nothing is lost.
 *
 * @param problem the same object as before if there is none
 */
public record Bottlenecks(Problem problem, List<Bottleneck> all) {
    /** The operations that may go into finding the extremes of all of them. */
    private static final int WORK = 4_000_000;

    /** An expression, and the variables that only it uses. */
    private record Candidate(Expression expression, int[] variables) {}

    public static Bottlenecks of(Graph graph, Box ranges) {
        Problem problem = graph.problem();
        List<Candidate> candidates = hasNestedFunctions(graph) ? candidates(graph) : List.of();
        List<Bottleneck> found = new ArrayList<>();
        List<Expression> replaced = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Bottleneck.of(
                            alone(problem, candidate, ranges),
                            candidate.variables(),
                            problem.variables().size() + found.size(),
                            WORK / candidates.size())
                    .ifPresent(bottleneck -> {
                        found.add(bottleneck);
                        replaced.add(candidate.expression());
                    });
        }
        return new Bottlenecks(found.isEmpty() ? problem : extend(problem, found, replaced), found);
    }

    private static boolean hasNestedFunctions(Graph graph) {
        BitSet curved = new BitSet();
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            Node node = graph.node(position);
            boolean inner = false;
            for (int operand : node.operands) {
                inner |= curved.get(operand);
            }
            if (inner && node.isNonlinear()) {
                return true;
            }
            curved.set(position, inner || node.isNonlinear());
        }
        return false;
    }

    private static Problem extend(Problem problem, List<Bottleneck> found, List<Expression> replaced) {
        ProblemCopy copy = new ProblemCopy(problem);
        for (int variable = 0; variable < problem.variables().size(); variable++) {
            copy.addVariable(variable, problem.variables().get(variable));
        }
        for (int index = 0; index < found.size(); index++) {
            Interval range = found.get(index).range();
            Expression value = copy.builder().continuous("bottleneck", range.lower(), range.upper());
            copy.builder().constraint("bottleneck", copy.of(replaced.get(index)), Relation.EQUAL, value);
            copy.replace(replaced.get(index), value);
        }
        copy.addAll();
        return copy.builder().build();
    }

    /** The problem of minimizing a candidate over its own variables' ranges. */
    private static Problem alone(Problem problem, Candidate candidate, Box ranges) {
        ProblemCopy copy = new ProblemCopy(problem);
        for (int variable : candidate.variables()) {
            copy.addVariable(variable, new Variable("", ranges.lower()[variable], ranges.upper()[variable], false));
        }
        return copy.builder().minimize("", copy.of(candidate.expression())).build();
    }

    /** The outermost ones with two or more variables, all continuous. None is inside another. */
    private static List<Candidate> candidates(Graph graph) {
        ExpressionUses uses = new ExpressionUses(rootsWithoutBounds(graph));
        List<Candidate> candidates = new ArrayList<>();
        for (int position = uses.size() - 1; position >= 0; position--) {
            // An equation's slack would blur a jump, and it cannot tie what is undefined where its branch is not taken.
            if (uses.isSelfContained(position) && uses.isUsedNonlinearly(position) && !uses.isUnderJump(position)) {
                int[] variables = uses.variables(position);
                if (variables.length > 1 && Arrays.stream(variables).noneMatch(graph::isDiscrete)) {
                    candidates.add(new Candidate(uses.expression(position), variables));
                }
                position = uses.first(position);
            }
        }
        return candidates;
    }

    /** A constraint that only bounds a variable is part of its range, and no use of it. */
    private static List<Expression> rootsWithoutBounds(Graph graph) {
        List<Expression> roots = new ArrayList<>();
        graph.problem().objectives().forEach(objective -> roots.add(objective.expression()));
        for (int position = 0; position < graph.constraintCount(); position++) {
            int[] terms = graph.node(graph.constraint(position)).operands;
            if (terms.length != 1 || terms[0] >= graph.variableCount()) {
                roots.add(graph.problem().constraints().get(position).left());
                roots.add(graph.problem().constraints().get(position).right());
            }
        }
        return roots;
    }
}
