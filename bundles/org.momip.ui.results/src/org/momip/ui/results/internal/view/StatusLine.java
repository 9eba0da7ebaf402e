package org.momip.ui.results.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.momip.core.Limit;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.text.CoverText;
import org.momip.report.internal.text.NumberWords;
import org.momip.report.internal.text.Verdict;
import org.momip.ui.results.internal.runs.Exploration;
import org.momip.ui.results.internal.tables.DesignSheet;

/** Says what the run has proven, what the view leaves out, and what the mouse does. */
final class StatusLine {
    static final String LIST_ALL = "all";
    static final String LINK_MODEL = "model";

    /** A backend's message may be pages long. The tooltip has it all. */
    private static final int LONGEST = 400;

    private static final int MOST_COVER_LINES = 20;

    private final Composite row;
    private final Label verdict;
    private final Link hints;
    private List<String> hintParts = List.of();
    private @Nullable Result described;

    /** Kept for the described result, since a cover may have millions of boxes. */
    private String coverLines = "";

    private String separator = "\n";

    /** @param followed gets {@link #LIST_ALL} or {@link #LINK_MODEL} */
    StatusLine(Composite parent, Consumer<String> followed) {
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 3)
                .spacing(20, 0)
                .applyTo(row);
        verdict = new Label(row, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(verdict);
        hints = new Link(row, SWT.NONE);
        hints.addListener(SWT.Selection, event -> followed.accept(event.text));
    }

    Composite control() {
        return row;
    }

    /** Puts the hints below the verdict, where the view is too narrow for both. */
    void setStacked(boolean stacked) {
        ((GridLayout) row.getLayout()).numColumns = stacked ? 1 : 2;
        separator = stacked ? "  \u00b7  " : "\n";
        hints.setText(String.join(separator, hintParts));
        hints.requestLayout();
    }

    String text() {
        return verdict.getText();
    }

    void show(Exploration shown) {
        String full = String.join(" ", sentences(shown));
        String brief = (full.length() > LONGEST ? full.substring(0, LONGEST) + "\u2026" : full).replace("&", "&&");
        hintParts = hints(shown);
        String hint = String.join(separator, hintParts);
        if (!brief.equals(verdict.getText()) || !hint.equals(hints.getText())) {
            verdict.setText(brief);
            hints.setText(hint);
            row.getParent().layout(true, true);
        }
        if (described != shown.result()) {
            described = shown.result();
            coverLines = CoverText.lines(shown.result(), MOST_COVER_LINES).stream()
                    .map(line -> "\n" + line)
                    .collect(Collectors.joining());
        }
        verdict.setToolTipText(
                shown.running() ? null : (full + coverLines + "\n" + Verdict.work(shown.result())).replace("&", "&&"));
    }

    static String headline(Result result, boolean running) {
        return running
                ? "Solving: " + NumberWords.count(result.enclosure().points().size(), "point") + " so far."
                : Verdict.headline(result);
    }

    private static List<String> sentences(Exploration shown) {
        Result result = shown.result();
        List<String> sentences = new ArrayList<>(List.of(headline(result, shown.running())));
        if (shown.running()) {
            sentences.add(Verdict.guarantee(result).get(0));
            sentences.add(String.format(
                    Locale.ROOT,
                    "%s in %.0f s.",
                    NumberWords.count(result.statistics().nodes(), "node"),
                    result.statistics().seconds()));
        } else {
            sentences.addAll(Verdict.guarantee(result));
            shown.run().explanation().ifPresent(sentences::add);
        }
        ChartSpec chart = shown.chart();
        result.cover()
                .ifPresent(cover -> sentences.add(
                        cover.complete()
                                ? "Hover here for the integer choices and ranges of all efficient designs."
                                : "The cover was stopped early; hover here for what it has proven."));
        List<ChartSpec.Source> drawn = chart.drawn();
        chart.overlays().stream()
                .filter(overlay -> !drawn.contains(overlay))
                .forEach(overlay -> sentences.add(overlay.name() + " is not drawn: it lacks one of the axes."));
        if (!shown.limits().isEmpty()) {
            sentences.add("Listed: " + Limit.text(shown.limits()) + ".");
        }
        if (shown.chosen().size() > DesignSheet.MOST_COMPARED) {
            sentences.add("The first " + DesignSheet.MOST_COMPARED + " chosen designs are compared.");
        }
        if (result.status() == Status.FAILED) {
            sentences.add(result.message().replaceAll("\\s+", " "));
        }
        return sentences;
    }

    /** Holds no text of the user's, which a link would take for markup. */
    private static List<String> hints(Exploration shown) {
        int points = shown.result().enclosure().points().size();
        if (points == 0) {
            return List.of();
        }
        String gestures =
                switch (shown.chart().kind()) {
                    case SCATTER -> "Drag to pan, scroll to zoom";
                    case SPACE -> "Drag to turn, scroll to zoom";
                    case PARALLEL -> "Drag along an axis to filter";
                };
        String first = shown.listed().size() < points
                ? String.format(
                        Locale.ROOT,
                        "%,d of %,d listed. <a href=\"%s\">List all</a>",
                        shown.listed().size(),
                        points,
                        LIST_ALL)
                : gestures;
        return List.of(
                first,
                shown.run().model().isPresent()
                        ? "Ctrl+click to compare"
                        : "For slacks, <a href=\"" + LINK_MODEL + "\">choose the model</a>");
    }
}
