package org.momip.ui.results.internal.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.ui.results.internal.runs.SourceModel;

/** The chosen point's variables, constraints and objectives. */
public final class DetailTable {
    private static final List<String> HEADINGS = List.of("Chosen", "Value", "Slack", "Line");
    /** In letters. A narrow table scrolls, since a number that is cut off would mislead. */
    private static final int[] LEAST_WIDTHS = {11, 15, 11, 5};

    private static final int LONGEST_NAME_SHOWN = 30;

    private final Table table;
    private int longestName;
    private List<DetailRow> rows = List.of();
    private Optional<Point> point = Optional.empty();
    private Optional<SourceModel> model = Optional.empty();

    /** @param opened gets the row of a double click */
    public DetailTable(Composite parent, Consumer<DetailRow> opened) {
        table = VirtualTables.create(parent, row -> rows.get(row).cells());
        for (String heading : HEADINGS) {
            new TableColumn(table, SWT.LEFT).setText(heading);
        }
        table.addListener(SWT.DefaultSelection, event -> {
            if (table.getSelectionIndex() >= 0) {
                opened.accept(rows.get(table.getSelectionIndex()));
            }
        });
        table.addListener(SWT.Resize, event -> fitColumns());
    }

    /**
     * Names from data differ at their ends, as in x['steel'], so they are shown whole even if the table must scroll.
     */
    private void fitColumns() {
        PixelConverter converter = new PixelConverter(table);
        int letter = Math.max(
                table.getClientArea().width / IntStream.of(LEAST_WIDTHS).sum(),
                converter.convertWidthInCharsToPixels(1));
        table.getColumn(0)
                .setWidth(Math.max(letter * LEAST_WIDTHS[0], converter.convertWidthInCharsToPixels(longestName + 2)));
        for (int column = 1; column < LEAST_WIDTHS.length; column++) {
            table.getColumn(column).setWidth(letter * LEAST_WIDTHS[column]);
        }
    }

    public void show(Result result, Optional<Point> chosen, Optional<SourceModel> source) {
        if (chosen.equals(point) && source.equals(model)) {
            return;
        }
        point = chosen;
        model = source;
        List<DetailRow> next =
                chosen.map(present -> DetailRow.of(result, present, source)).orElse(List.of());
        // Shrink first: the table may ask for any of its rows at any time.
        table.setItemCount(Math.min(rows.size(), next.size()));
        rows = next;
        table.setItemCount(rows.size());
        table.clearAll();
        int longest = Math.min(
                LONGEST_NAME_SHOWN,
                rows.stream().mapToInt(row -> row.name().length()).max().orElse(longestName));
        // Otherwise the widths stay as the user has dragged them.
        if (longest != longestName) {
            longestName = longest;
            fitColumns();
        }
    }

    public Table control() {
        return table;
    }
}
