package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import org.momip.backend.builtin.internal.lp.LinearSolver.Vertex;
import org.momip.core.internal.linear.SparseRows;

/**
 * The linear relaxation of one box. A constraint row says {@code row . x <= limit}; an objective's row says that {@code
 * row . x - limit} is at most that objective. The rows are kept twice: exactly, for certificates, and scaled to a
 * {@link UnitProgram}, in which unused columns are left out, and so are fixed columns and idle rows unless a {@link
 * WarmStart} needs them.
 */
public final class RelaxedProgram {
    /** In place of an objective's position, for a row that is a constraint. */
    public static final int CONSTRAINT = -1;

    /** The key of a row that no other box will have. */
    public static final int NO_KEY = -1;

    /** As a share of a value: what the outward rounding of a few operations makes of a point. */
    private static final double ROUNDING_WIDTH = 1e-14;

    final SparseRows rows = new SparseRows();
    final UnitProgram unit;
    double[] lower;
    double[] upper;
    int[] objectiveOf = new int[32];
    /** What each row was multiplied by in the unit program. */
    double[] scales = new double[32];

    private final RowBuilder builder;
    private final BitSet integral;
    private final int[] unitColumnOf;
    private final int[] columnOf;

    /** What a column's range in the unit program stands for: its width, or if that is zero, that of the start. */
    private final double[] columnSpans;

    private WarmStart start = WarmStart.NONE;

    /** What a {@link WarmStart} knows each row by. */
    private int[] keys = new int[32];
    /**
     * For objectives' rows: the least value of {@code row . x - limit} on the box, and its value at the lower corner.
     */
    private double[] floors = new double[32];

    private double[] corners = new double[32];
    private double[] epsilon = new double[0];
    private double levelScale;
    private double levelOffset;

    /** @param integral the columns that are whole at every feasible point */
    public RelaxedProgram(int columns, BitSet integral) {
        this.integral = integral;
        unit = new UnitProgram(columns + 1);
        builder = new RowBuilder(columns);
        lower = new double[columns];
        upper = new double[columns];
        unitColumnOf = new int[columns];
        columnOf = new int[columns + 1];
        columnSpans = new double[columns];
    }

    /**
     * Removes all rows, and sets the columns' ranges, which must not change until the next call.
     *
     * @param spans about how much each objective varies on the box
     */
    public void clear(
            double[] columnLower, double[] columnUpper, double[] tolerances, double[] spans, WarmStart basis) {
        lower = columnLower;
        upper = columnUpper;
        epsilon = tolerances;
        rows.clear();
        unit.rows.clear();
        unit.columnCount = 1;
        unit.fixed.clear();
        Arrays.fill(unitColumnOf, 0);
        start = basis;

        for (int column = 0; column < columnSpans.length; column++) {
            columnSpans[column] = isFixed(column) ? 0 : width(column);
        }
        for (int place = 0; place < basis.columns.length; place++) {
            int column = basis.columns[place];
            columnSpans[column] = columnSpans[column] == 0 ? basis.spans[place] : columnSpans[column];
        }
        // One unit of the level's column is the geometric mean of the objectives' extreme spans, in epsilons.
        double least = Double.POSITIVE_INFINITY;
        double greatest = 1;
        for (int objective = 0; objective < spans.length; objective++) {
            double span = Math.min(Math.max(spans[objective] / epsilon[objective], 1), 1e8);
            least = Math.min(least, span);
            greatest = Math.max(greatest, span);
        }
        levelScale = Math.sqrt(least * greatest);
    }

    /** Takes the terms of the next row. */
    public RowBuilder next() {
        return builder;
    }

    public int rowCount() {
        return rows.count;
    }

    /** The exact rows. Not to be changed. */
    public SparseRows rows() {
        return rows;
    }

    public boolean isConstraint(int row) {
        return objectiveOf[row] == CONSTRAINT;
    }

    public boolean isIntegral(int column) {
        return integral.get(column);
    }

    /** Whether a column's range is no wider than the rounding of its ends. */
    public boolean isFixed(int column) {
        return lower[column] == upper[column] || width(column) < ROUNDING_WIDTH * Math.abs(lower[column]);
    }

    /** The lower ends of the columns' ranges. Not to be changed. */
    public double[] lower() {
        return lower;
    }

    public double[] upper() {
        return upper;
    }

    /** How many columns the rows have between them, with the level's. */
    public int columnCount() {
        return unit.columnCount;
    }

    /**
     * Adds the row that says that the terms collected are at most zero, or at most an objective.
     *
     * @return false if it was left out, because it is unbounded or the box implies it
     */
    public boolean addRow(int objective) {
        return addRow(objective, NO_KEY);
    }

    /** The same for a row that other boxes know by this key. */
    public boolean addRow(int objective, int key) {
        if (!builder.writeTo(rows, lower, upper, columnSpans)) {
            return false;
        }
        int row = rows.count - 1;
        if (objective == CONSTRAINT) {
            CoefficientTightening.apply(rows, row, lower, upper, integral);
        }
        double corner = rows.dot(row, lower) - rows.limits[row];
        double fall = 0;
        double rise = 0;
        double largest = objective == CONSTRAINT ? 0 : levelScale * epsilon[objective];
        for (int position = rows.starts[row]; position < rows.starts[row + 1]; position++) {
            double change = rows.entries[position] * width(rows.columns[position]);
            fall += Math.min(change, 0);
            rise += Math.max(change, 0);
            largest = Math.max(largest, Math.abs(rows.entries[position] * columnSpans[rows.columns[position]]));
        }
        double scale = 1 / (largest > 0 ? largest : corner);
        boolean idle = objective == CONSTRAINT && corner + rise <= 0 && !(largest > 0 && start.isActive(key));
        if (idle || !Double.isFinite(scale * corner)) {
            rows.removeLast();
            return false;
        }
        if (row == scales.length) {
            scales = Arrays.copyOf(scales, 2 * row);
            objectiveOf = Arrays.copyOf(objectiveOf, 2 * row);
            floors = Arrays.copyOf(floors, 2 * row);
            corners = Arrays.copyOf(corners, 2 * row);
            keys = Arrays.copyOf(keys, 2 * row);
        }
        scales[row] = scale;
        objectiveOf[row] = objective;
        floors[row] = corner + fall;
        corners[row] = corner;
        keys[row] = key;
        addUnitRow(row);
        return true;
    }

    private void addUnitRow(int row) {
        double size = 0;
        for (int position = rows.starts[row]; position < rows.starts[row + 1]; position++) {
            int column = rows.columns[position];
            if (unitColumnOf[column] == 0) {
                columnOf[unit.columnCount] = column;
                unit.fixed.set(unit.columnCount, isFixed(column));
                unitColumnOf[column] = unit.columnCount++;
            }
            size += Math.abs(rows.entries[position] * lower[column]);
            unit.rows.put(unitColumnOf[column], rows.entries[position] * columnSpans[column] * scales[row]);
        }
        if (objectiveOf[row] != CONSTRAINT) {
            unit.rows.put(UnitProgram.LEVEL, -levelScale * epsilon[objectiveOf[row]] * scales[row]);
        }
        // On a narrow box, scaling magnifies the rounding of the corner's value. Without room for that, the solver
        // would end at a contradiction that no certificate confirms.
        unit.rows.finish((ROUNDING_WIDTH * size - corners[row]) * scales[row]);
    }

    /** Sets the unit program's limits for {@code objectives <= target + level * epsilon}. */
    void aim(double[] target) {
        double floor = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < rows.count; row++) {
            int objective = objectiveOf[row];
            if (objective != CONSTRAINT) {
                floor = Math.max(floor, (floors[row] - target[objective]) / epsilon[objective]);
            }
        }
        // The level's column starts a unit below any value that it can take, so that its bound never takes a dual.
        levelOffset = floor - levelScale;
        for (int row = 0; row < rows.count; row++) {
            int objective = objectiveOf[row];
            if (objective != CONSTRAINT) {
                double limit = (target[objective] + levelOffset * epsilon[objective] - corners[row]) * scales[row];
                // No entry exceeds 1, so this limit is as good as none, and keeps the numbers small.
                double idle = rows.starts[row + 1] - rows.starts[row] + 1;
                unit.rows.limits[row] = limit < idle ? limit : idle;
            }
        }
    }

    /** Lets the solver stop at this level, for the target that was aimed at last. */
    void cutOffAt(double level) {
        unit.cutoff = (level - levelOffset) / levelScale;
    }

    /** The level at a point of the unit program; negative infinity if no row limits it. */
    double level(double[] unitPoint) {
        return levelOffset + levelScale * unitPoint[UnitProgram.LEVEL];
    }

    /** Translates a point of the unit program. A column that no row has gets NaN. */
    void readPoint(double[] unitPoint, double[] point) {
        Arrays.fill(point, Double.NaN);
        for (int unitColumn = 1; unitColumn < unit.columnCount; unitColumn++) {
            int column = columnOf[unitColumn];
            double share = unitPoint[unitColumn];
            double value = share > 0 ? lower[column] + share * width(column) : lower[column];
            point[column] = share >= 1 || value > upper[column] ? upper[column] : value;
        }
    }

    public void setKey(int row, int key) {
        keys[row] = key;
    }

    /** A column's number in the unit program; 0 if no row has it. */
    int unitColumnOf(int column) {
        return unitColumnOf[column];
    }

    /** What is there of the start that was given for this box, in the unit program's terms. */
    Vertex startingVertex() {
        int[] active = new int[rows.count];
        int found = 0;
        for (int row = 0; row < rows.count; row++) {
            active[found] = row;
            found += start.isActive(keys[row]) ? 1 : 0;
        }
        // A column that no row has counts as the level, which is basic anyway.
        int[] basic = new int[start.columns.length + 1];
        for (int place = 1; place < basic.length; place++) {
            basic[place] = unitColumnOf[start.columns[place - 1]];
        }
        BitSet atUpper = new BitSet();
        for (int unitColumn = 1; unitColumn < unit.columnCount; unitColumn++) {
            atUpper.set(unitColumn, start.atUpper.get(columnOf[unitColumn]));
        }
        return new Vertex(Arrays.copyOf(active, found), basic, atUpper, start.shares);
    }

    WarmStart toStart(Vertex vertex) {
        BitSet active = new BitSet();
        for (int row : vertex.rows()) {
            if (keys[row] != NO_KEY) {
                active.set(keys[row]);
            }
        }
        int[] basic = Arrays.stream(vertex.columns())
                .filter(column -> column != UnitProgram.LEVEL)
                .map(column -> columnOf[column])
                .toArray();
        double[] spans =
                Arrays.stream(basic).mapToDouble(column -> columnSpans[column]).toArray();
        BitSet atUpper = new BitSet();
        vertex.atUpper().stream().forEach(column -> atUpper.set(columnOf[column]));
        return new WarmStart(active, basic, spans, atUpper, vertex.shares());
    }

    public double width(int column) {
        return upper[column] - lower[column];
    }
}
