package org.momip.ui.results.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.momip.report.internal.ResultFormat;
import org.momip.report.internal.chart.Axis;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.chart.ChartSpec.Kind;
import org.momip.ui.results.internal.runs.Exploration;
import org.momip.ui.results.internal.runs.ListedRun;
import org.momip.ui.results.internal.runs.RunList;

/** The row of menus above the chart. */
final class ChartBar {
    private static final List<String> AXIS_NAMES = List.of("X", "Y", "Z");
    private static final List<Integer> USUAL_COUNTS = List.of(3, 5, 10, 20, 50);

    private final FrontView view;
    private final Composite bar;
    private final DropDown runs;
    private final DropDown kinds;
    private final DropDown limits;
    private final List<DropDown> axes = new ArrayList<>();
    private Optional<Kind> kind = Optional.empty();

    ChartBar(Composite parent, FrontView view) {
        this.view = view;
        bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(0).applyTo(bar);
        runs = add("Run", this::fillRuns);
        add("Overlay", ChartBar::fillOverlays);
        kinds = add("Chart", ChartBar::fillKinds);
        limits = add("Limits", (menu, shown) -> new LimitActions(view, shown).fill(menu));
        add("Reduce", this::fillCounts);
        add("Export", (menu, shown) -> fillFormats(menu, view));
    }

    Composite control() {
        return bar;
    }

    void show(Exploration shown) {
        ChartSpec chart = shown.chart();
        runs.setText(shown.run().label());
        kinds.setText(chart.kind() == Kind.PARALLEL ? "Parallel" : nameOf(chart.kind()));
        if (!kind.equals(Optional.of(chart.kind()))) {
            kind = Optional.of(chart.kind());
            rebuildAxes(chart);
            axes.forEach(axis -> axis.moveBefore(limits));
        }
        for (int index = 0; index < axes.size() && chart.kind() != Kind.PARALLEL; index++) {
            Axis axis = chart.axes().get(index);
            axes.get(index)
                    .setText(AXIS_NAMES.get(index) + ": " + (axis.logarithmic() ? "log " : "")
                            + axis.column().name(chart.result()));
        }
    }

    private void rebuildAxes(ChartSpec chart) {
        axes.forEach(DropDown::dispose);
        axes.clear();
        if (chart.kind() == Kind.PARALLEL) {
            axes.add(add("Axes", (menu, shown) -> new AxisMenus(bar.getShell(), shown).fillAll(menu)));
            return;
        }
        for (int index = 0; index < chart.axes().size(); index++) {
            int axis = index;
            axes.add(add(
                    AXIS_NAMES.get(axis), (menu, shown) -> new AxisMenus(bar.getShell(), shown).fillOne(menu, axis)));
        }
    }

    private DropDown add(String text, BiConsumer<IMenuManager, Exploration> fill) {
        DropDown dropDown = new DropDown(bar, menu -> view.shown().ifPresent(shown -> fill.accept(menu, shown)));
        dropDown.setText(text);
        return dropDown;
    }

    private void fillRuns(IMenuManager menu, Exploration shown) {
        for (ListedRun run : RunList.shared().all()) {
            menu.add(DropDown.choice(entry(run), run == shown.run(), () -> view.show(run)));
        }
        menu.add(new Separator());
        menu.add(DropDown.command("Rename This Run\u2026", () -> rename(shown.run())));
        menu.add(DropDown.command("Remove All That Have Ended", () -> RunList.shared().all().stream()
                .filter(run -> !run.state().running())
                .forEach(RunList.shared()::remove)));
    }

    private void rename(ListedRun run) {
        InputDialog dialog = new InputDialog(
                bar.getShell(), "Rename Run", "Its name, or nothing for the automatic one:", run.name(), null);
        if (dialog.open() == Window.OK) {
            RunList.shared().rename(run, dialog.getValue().strip());
        }
    }

    private static void fillOverlays(IMenuManager menu, Exploration shown) {
        Set<ListedRun> laid = shown.overlays();
        List<ListedRun> others = RunList.shared().all().stream()
                .filter(run -> run != shown.run())
                .toList();
        menu.add(DropDown.choice("None", laid.isEmpty(), () -> shown.setOverlays(List.of())));
        for (ListedRun run : others) {
            menu.add(DropDown.choice(
                    entry(run),
                    laid.contains(run),
                    () -> shown.setOverlays(others.stream()
                            .filter(other -> laid.contains(other) != (other == run))
                            .toList())));
        }
    }

    private static String entry(ListedRun run) {
        return run.label() + " \u2013 "
                + StatusLine.headline(run.state().result(), run.state().running());
    }

    private static void fillKinds(IMenuManager menu, Exploration shown) {
        ChartSpec chart = shown.chart();
        for (Kind each : Kind.values()) {
            menu.add(DropDown.choice(nameOf(each), each == chart.kind(), () -> shown.setKind(each)));
        }
        boolean marked = chart.emphasis().marked();
        boolean coloured = chart.emphasis().colouredByIntegers();
        menu.add(new Separator());
        menu.add(DropDown.choice("Colour by Integer Assignment", coloured, () -> shown.setEmphasis(marked, !coloured)));
        menu.add(DropDown.choice("Mark the Knee and the Bests", marked, () -> shown.setEmphasis(!marked, coloured)));
        menu.add(new Separator());
        menu.add(DropDown.command("Reset Zoom and Turn", shown::resetView));
    }

    private static String nameOf(Kind kind) {
        return switch (kind) {
            case SCATTER -> "2D";
            case SPACE -> "3D";
            case PARALLEL -> "Parallel Coordinates";
        };
    }

    private void fillCounts(IMenuManager menu, Exploration shown) {
        menu.add(DropDown.choice(
                "Do Not Reduce", shown.most() == Integer.MAX_VALUE, () -> shown.reduceTo(Integer.MAX_VALUE)));
        for (int count : USUAL_COUNTS) {
            menu.add(
                    DropDown.choice(count + " Well-Spread Points", shown.most() == count, () -> shown.reduceTo(count)));
        }
        boolean other = shown.most() != Integer.MAX_VALUE && !USUAL_COUNTS.contains(shown.most());
        menu.add(DropDown.choice("Another Number\u2026", other, () -> {
            InputDialog dialog = new InputDialog(
                    bar.getShell(),
                    "Reduce the List",
                    "How many well-spread points?",
                    "7",
                    text -> text.strip().matches("[1-9][0-9]{0,2}") ? null : "Give a whole number from 1 to 999.");
            if (dialog.open() == Window.OK) {
                shown.reduceTo(Integer.parseInt(dialog.getValue().strip()));
            }
        }));
    }

    static void fillFormats(IMenuManager menu, FrontView view) {
        for (ResultFormat format : ResultFormat.values()) {
            String content =
                    switch (format) {
                        case JSON -> "Whole Result";
                        case CSV, XLSX -> "Listed Points";
                        case PNG, SVG -> "Chart";
                        case HTML -> "Report";
                    };
            menu.add(DropDown.command(content + " as " + format + "\u2026", () -> view.save(format)));
        }
    }
}
