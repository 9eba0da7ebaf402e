package org.momip.ui.results.internal.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.momip.core.Limit;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.report.internal.chart.Axis;
import org.momip.report.internal.chart.ResultColumn;
import org.momip.ui.results.internal.request.Refinement;
import org.momip.ui.results.internal.runs.Exploration;
import org.momip.ui.results.internal.runs.RunList;

/** Typed limits on the shown front, and a new solve within them. */
final class LimitActions {
    /** A zoomed end has no meaningful last digits. It is rounded outwards to this share of its range. */
    private static final double GRAIN = 1e-3;

    private final FrontView view;
    private final Exploration shown;

    LimitActions(FrontView view, Exploration shown) {
        this.view = view;
        this.shown = shown;
    }

    void fill(IMenuManager menu) {
        menu.add(DropDown.command("Set Limits\u2026", this::ask));
        Action clear = DropDown.command("Clear Limits", () -> shown.setLimits(List.of()));
        clear.setEnabled(!shown.limits().isEmpty());
        menu.add(clear);
        Optional<String> obstacle = obstacle();
        Action refine = DropDown.command(
                "Refine Here" + obstacle.map(reason -> " (" + reason + ")").orElse(""), this::refine);
        refine.setEnabled(obstacle.isEmpty());
        menu.add(refine);
    }

    private void ask() {
        String example = shown.result().objectives().get(0).name();
        InputDialog dialog = new InputDialog(
                view.getSite().getShell(),
                "Limits",
                ("List only the points within these limits, separated by semicolons."
                                + "\nAny objective or variable can have one, as in "
                                + example + " <= 60")
                        .replace("&", "&&"),
                Limit.text(shown.limits()),
                this::fault);
        if (dialog.open() == Window.OK) {
            shown.setLimits(Limit.parseAll(dialog.getValue()));
        }
    }

    private @Nullable String fault(String text) {
        try {
            shown.filtersOf(Limit.parseAll(text));
            return null;
        } catch (IllegalArgumentException wrong) {
            return wrong.getMessage();
        }
    }

    private Optional<String> obstacle() {
        if (shown.result().source().isEmpty()) {
            return Optional.of("the result names no model");
        }
        try {
            return region().equals(Limit.merged(shown.result().limits()))
                    ? Optional.of("first zoom in or set limits")
                    : Optional.empty();
        } catch (IllegalArgumentException disjoint) {
            return Optional.of("the limits leave nothing in view");
        }
    }

    /**
     * The run's own limits, the filters, and the zoomed region. A zoomed objective is limited only at its bad end: a
     * limit at the good end would bring in designs that others dominate.
     */
    List<Limit> region() {
        Result result = shown.result();
        List<Limit> limits = new ArrayList<>(result.limits());
        limits.addAll(shown.limits());
        for (Axis axis : shown.chart().axes()) {
            axis.window().ifPresent(window -> {
                ResultColumn column = axis.column();
                double sign = column.objective()
                        ? result.objectives().get(column.index()).sense().sign()
                        : 0;
                int decimals = (int) -Math.floor(Math.log10(GRAIN * (window.upper() - window.lower())));
                limits.add(new Limit(
                        column.name(result),
                        sign > 0
                                ? Double.NEGATIVE_INFINITY
                                : BigDecimal.valueOf(window.lower())
                                        .setScale(decimals, RoundingMode.FLOOR)
                                        .doubleValue(),
                        sign < 0
                                ? Double.POSITIVE_INFINITY
                                : BigDecimal.valueOf(window.upper())
                                        .setScale(decimals, RoundingMode.CEILING)
                                        .doubleValue()));
            });
        }
        return Limit.merged(limits);
    }

    private void refine() {
        List<Limit> limits = region();
        ResultSource source = shown.result().source().orElseThrow();
        Job.createSystem("Storing a run", (ICoreRunnable) monitor ->
                        new Refinement(source, limits, RunList.shared().keep(shown.run()), false).send())
                .schedule();
    }
}
