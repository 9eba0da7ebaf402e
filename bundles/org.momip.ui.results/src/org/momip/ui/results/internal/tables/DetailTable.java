package org.momip.ui.results.internal.tables;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.momip.ui.results.internal.runs.Exploration;

/** Shows a {@link DesignSheet}. */
public final class DetailTable {
    /** Digits are wider than the average letter. */
    private static final double DIGIT_WIDTH = 1.125;

    /** In letters. A narrow table scrolls, since a number that is cut off would mislead. */
    private static final int LONGEST_SHOWN = 36;

    private static final int PADDING = 3;

    private final Table table;
    private DesignSheet sheet = new DesignSheet(List.of(), List.of());
    private List<Object> content = List.of();

    /** @param opened gets the row of a double click */
    public DetailTable(Composite parent, Consumer<DetailRow> opened) {
        table = VirtualTables.create(
                parent, SWT.SINGLE, row -> sheet.lines().get(row).cells().toArray(String[]::new));
        table.addListener(SWT.DefaultSelection, event -> {
            if (table.getSelectionIndex() >= 0) {
                opened.accept(sheet.lines().get(table.getSelectionIndex()).first());
            }
        });
    }

    public void show(Exploration shown) {
        List<Object> next = List.of(
                shown.chosen(),
                shown.overlays(),
                shown.chosen().stream()
                        .map(design -> design.run().model().isPresent())
                        .toList());
        if (next.equals(content)) {
            return;
        }
        content = next;
        DesignSheet fresh = DesignSheet.of(shown);
        boolean rebuild = fresh.headings().size() != sheet.headings().size()
                || fresh.headings().get(1).isEmpty() != sheet.headings().get(1).isEmpty();
        // Shrink first: the table may ask for any of its rows at any time.
        VirtualTables.resize(
                table,
                rebuild ? 0 : Math.min(sheet.lines().size(), fresh.lines().size()));
        sheet = fresh;
        if (rebuild) {
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            sheet.headings().forEach(heading -> new TableColumn(table, SWT.LEFT));
        }
        VirtualTables.resize(table, sheet.lines().size());
        table.clearAll();
        widenColumns();
    }

    /** Never narrows, so that columns neither jump from design to design nor lose the width that the user gave them. */
    private void widenColumns() {
        PixelConverter converter = new PixelConverter(table);
        for (int index = 0; index < sheet.headings().size(); index++) {
            int letters = sheet.headings().get(index).length();
            for (DesignSheet.Line line : sheet.lines()) {
                letters = Math.max(letters, line.cells().get(index).length());
            }
            TableColumn column = table.getColumn(index);
            column.setText(sheet.headings().get(index).replace("&", "&&"));
            column.setWidth(Math.max(column.getWidth(), (int)
                    (DIGIT_WIDTH * converter.convertWidthInCharsToPixels(Math.min(letters, LONGEST_SHOWN) + PADDING))));
        }
    }

    public Table control() {
        return table;
    }
}
