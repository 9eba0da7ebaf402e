package org.momip.backend.gurobi.internal;

import java.util.ArrayList;
import java.util.List;
import org.momip.backend.gurobi.internal.GurobiProgram.Monomial;

/** A function of the columns, of degree two at most. Terms may repeat: Gurobi adds them up. */
record Polynomial(double constant, List<Monomial> terms) {
    static Polynomial weightedSum(List<Polynomial> parts, double[] weights) {
        double constant = 0;
        List<Monomial> terms = new ArrayList<>();
        for (int part = 0; part < weights.length; part++) {
            if (weights[part] != 0) {
                constant += weights[part] * parts.get(part).constant;
                for (Monomial term : parts.get(part).terms) {
                    terms.add(new Monomial(weights[part] * term.weight(), term.first(), term.second()));
                }
            }
        }
        return new Polynomial(constant, terms);
    }

    Polynomial plus(double addend, Monomial term) {
        List<Monomial> longer = new ArrayList<>(terms);
        longer.add(term);
        return new Polynomial(constant + addend, longer);
    }

    boolean isQuadratic() {
        return terms.stream().anyMatch(Monomial::isQuadratic);
    }
}
