package org.momip.backend.gurobi.internal;

import java.util.List;

/** All that is handed to Gurobi for one solve, as plain data. The problem's variables are the first columns. */
record GurobiProgram(List<Column> columns, List<Row> rows, List<Definition> definitions, Polynomial objective) {
    /** {@code GRB.INFINITY}. */
    static final double INFINITY = 1e100;

    static final char LESS_EQUAL = '<';
    static final char GREATER_EQUAL = '>';
    static final char EQUAL = '=';
    static final char CONTINUOUS = 'C';
    static final char INTEGER = 'I';

    record Column(double lower, double upper, char type) {}

    /** Compares a polynomial with zero. */
    record Row(Polynomial left, char sense) {}

    /** A weight times one column or two. */
    record Monomial(double weight, int first, int second) {
        static final int ABSENT = -1;

        static Monomial linear(double weight, int column) {
            return new Monomial(weight, column, ABSENT);
        }

        boolean isQuadratic() {
            return second != ABSENT;
        }
    }

    /** A general constraint, in Gurobi's words: a column equals a function of others. */
    sealed interface Definition permits Formula, Absolute, Maximum {}

    /** The arguments of {@code addGenConstrNL}. */
    record Formula(int result, int[] opcodes, double[] data, int[] parents) implements Definition {}

    record Absolute(int result, int argument) implements Definition {}

    record Maximum(int result, int first, int second) implements Definition {}
}
