package org.momip.ui.results.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.momip.core.Result;
import org.momip.report.internal.chart.Axis;
import org.momip.report.internal.chart.ResultColumn;
import org.momip.ui.results.internal.runs.Exploration;

/** The menus that say what the axes show. */
final class AxisMenus {
    private static final int MOST_VARIABLES = 20;

    private final Shell shell;
    private final Exploration exploration;
    private final Result result;
    private final List<Axis> axes;

    AxisMenus(Shell shell, Exploration exploration) {
        this.shell = shell;
        this.exploration = exploration;
        result = exploration.result();
        axes = exploration.chart().axes();
    }

    /** For one axis of the 2D or the 3D chart. */
    void fillOne(IMenuManager menu, int axis) {
        addColumns(menu, axes.get(axis).column()::equals, column -> put(axis, column));
        menu.add(new Separator());
        menu.add(logarithmic("Logarithmic", axis));
    }

    /** For parallel coordinates. */
    void fillAll(IMenuManager menu) {
        addColumns(menu, column -> positionOf(column) >= 0, this::toggle);
        menu.add(new Separator());
        MenuManager scales = new MenuManager("Logarithmic");
        for (int axis = 0; axis < axes.size(); axis++) {
            scales.add(logarithmic(axes.get(axis).column().name(result), axis));
        }
        menu.add(scales);
    }

    private void addColumns(IMenuManager menu, Predicate<ResultColumn> ticked, Consumer<ResultColumn> chosen) {
        for (ResultColumn column : ResultColumn.all(result)) {
            if (!column.objective()
                    && (column.index() == 0
                            || column.index() == result.variables().size())) {
                menu.add(new Separator());
            }
            int place = column.index()
                    - (column.isDefined(result) ? result.variables().size() : 0);
            if (column.objective() || place < MOST_VARIABLES || ticked.test(column)) {
                menu.add(DropDown.choice(column.label(result), ticked.test(column), () -> chosen.accept(column)));
            }
        }
        if (Math.max(result.variables().size(), result.defined().size()) > MOST_VARIABLES) {
            menu.add(DropDown.command("Other Variable\u2026", () -> askForVariable(chosen)));
        }
    }

    private void askForVariable(Consumer<ResultColumn> chosen) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell, new LabelProvider());
        dialog.setTitle("Variable for the Axis");
        dialog.setMessage("Type the start of its name:");
        List<String> names = Stream.concat(result.variables().stream(), result.defined().stream())
                .toList();
        dialog.setElements(names.toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof String name) {
            chosen.accept(new ResultColumn(false, names.indexOf(name)));
        }
    }

    private Action logarithmic(String text, int position) {
        Axis axis = axes.get(position);
        boolean possible = axis.logarithmic()
                || result.enclosure().points().stream()
                        .allMatch(point -> axis.column().value(point) > 0);
        Action action = DropDown.choice(possible ? text : text + " (needs positive values)", axis.logarithmic(), () -> {
            List<Axis> next = new ArrayList<>(axes);
            next.set(position, axis.withLogarithmic(!axis.logarithmic()));
            exploration.setAxes(next);
        });
        action.setEnabled(possible);
        return action;
    }

    /** A column that another axis has changes places with this one's. */
    private void put(int axis, ResultColumn column) {
        List<Axis> next = new ArrayList<>(axes);
        int other = positionOf(column);
        if (other >= 0) {
            next.set(other, axes.get(axis));
        }
        next.set(axis, other >= 0 ? axes.get(other) : Axis.of(column));
        exploration.setAxes(next);
    }

    /** A new axis comes last, so ticking again is the way to change the order. */
    private void toggle(ResultColumn column) {
        List<Axis> next = new ArrayList<>(axes);
        if (positionOf(column) < 0) {
            next.add(Axis.of(column));
        } else if (axes.size() > 1) {
            next.remove(positionOf(column));
        }
        exploration.setAxes(next);
    }

    private int positionOf(ResultColumn column) {
        return axes.stream().map(Axis::column).toList().indexOf(column);
    }
}
