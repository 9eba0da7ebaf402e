package org.momip.exchange.internal.nl;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.FieldLine;
import org.momip.exchange.internal.text.FieldReader;
import org.momip.language.internal.text.Limits;

/** The ten lines of counts that open a file. They alone say which variables are integer. */
final class NlHeader {
    private final int variables;
    private final int constraints;
    private final int objectives;
    private final int definedVariables;
    private final int constraintCoefficients;
    private final int objectiveCoefficients;
    private final boolean bigEndian;
    private final int firstBinary;
    private final int firstLinearInteger;

    /**
     * The nonlinear variables come first, in three groups: those in both constraints and objectives, in constraints
     * alone, and in objectives alone. Each group ends with its integers.
     */
    private final int[] groupEnds;

    private final int[] groupIntegers;

    NlHeader(FieldReader lines) {
        Field format = lines.require("the header").get(0);
        if (!format.text().startsWith("g")) {
            throw format.unexpected("the 'g' or 'b' that opens an .nl file");
        }
        FieldLine sizes = lines.expect("the counts of variables, constraints and objectives", 3, 4, 5, 6);
        variables = sizes.get(0).count();
        constraints = sizes.get(1).count();
        objectives = sizes.get(2).count();
        long items = (long) variables + constraints + objectives;
        sizes.place().enforceLimit(items, Limits.ITEMS, "variables, constraints and objectives");
        requireNone(sizes, 5, "logical constraints");
        FieldLine nonlinearRows = lines.expect("the counts of nonlinear constraints and objectives", 2, 3, 4, 5, 6);
        requireNone(nonlinearRows, 2, "complementarity constraints");
        requireNone(nonlinearRows, 3, "complementarity constraints");
        lines.expect("the counts of network constraints", 2);

        FieldLine nonlinear = lines.expect("the counts of nonlinear variables", 3);
        int inConstraints = nonlinear.get(0).count();
        // If some are in objectives alone, the second count includes all that are in constraints.
        int allNonlinear = Math.max(inConstraints, nonlinear.get(1).count());
        groupEnds = new int[] {nonlinear.get(2).count(), inConstraints, allNonlinear};
        FieldLine arithmetic = lines.expect("the counts of network variables and functions", 2, 3, 4);
        bigEndian = arithmetic.size() > 2 && arithmetic.get(2).text().equals("2");
        FieldLine discrete = lines.expect("the counts of discrete variables", 5);
        groupIntegers =
                IntStream.range(2, 5).map(index -> discrete.get(index).count()).toArray();
        boolean fits =
                (long) allNonlinear + discrete.get(0).count() + discrete.get(1).count() <= variables;
        for (int group = 0; group < groupEnds.length; group++) {
            fits &= groupIntegers[group] <= groupEnds[group] - (group == 0 ? 0 : groupEnds[group - 1]);
        }
        if (!fits) {
            throw discrete.place().inconsistent("the counts of discrete, nonlinear and all variables do not fit");
        }
        firstLinearInteger = variables - discrete.get(1).count();
        firstBinary = firstLinearInteger - discrete.get(0).count();

        FieldLine coefficients = lines.expect("the counts of coefficients", 2);
        constraintCoefficients = coefficients.get(0).count();
        objectiveCoefficients = coefficients.get(1).count();
        lines.expect("the lengths of names", 2);
        FieldLine common = lines.expect("the counts of defined variables", 5);
        long defined = common.fields().stream().mapToLong(Field::count).sum();
        common.place().enforceLimit(items + defined, Limits.ITEMS, "variables, constraints and objectives");
        definedVariables = (int) defined;
    }

    /** The lines of a file in the text form. */
    static FieldReader lines(Path file, String text) {
        return new FieldReader(file, text, line -> line.contains("#") ? line.substring(0, line.indexOf('#')) : line);
    }

    private static void requireNone(FieldLine line, int index, String what) {
        if (index < line.size() && line.get(index).count() > 0) {
            throw line.get(index).place().unsupported(what, "model the choice with binary variables");
        }
    }

    /** The byte order of a binary file. */
    boolean bigEndian() {
        return bigEndian;
    }

    int variables() {
        return variables;
    }

    int constraints() {
        return constraints;
    }

    int objectives() {
        return objectives;
    }

    int definedVariables() {
        return definedVariables;
    }

    int constraintCoefficients() {
        return constraintCoefficients;
    }

    int objectiveCoefficients() {
        return objectiveCoefficients;
    }

    boolean binary(int variable) {
        return variable >= firstBinary && variable < firstLinearInteger;
    }

    boolean integer(int variable) {
        for (int group = 0; group < groupEnds.length; group++) {
            if (variable < groupEnds[group]) {
                return variable >= groupEnds[group] - groupIntegers[group];
            }
        }
        return variable >= firstBinary;
    }
}
