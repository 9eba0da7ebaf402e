package org.momip.ui.results.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Makes tables that ask only for the rows in sight. */
final class VirtualTables {
    private VirtualTables() {}

    /** @param cells gives a row's texts. It may be asked for any of the table's rows, even while they are removed */
    static Table create(Composite parent, int selection, IntFunction<String[]> cells) {
        Table table = new Table(parent, SWT.VIRTUAL | selection | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> {
            // While GTK empties a table, it asks for rows that no longer have an index.
            if (event.index >= 0) {
                ((TableItem) event.item).setText(cells.apply(event.index));
            }
        });
        return table;
    }

    /**
     * Sets the number of rows. While GTK removes rows it asks for some of them, and SWT makes items for those that it
     * then forgets to dispose of. The theme engine keeps every item, and would crash the JVM when it next reads such a
     * one.
     */
    static void resize(Table table, int rows) {
        List<TableItem> asked = new ArrayList<>();
        Listener collector = event -> asked.add((TableItem) event.item);
        table.addListener(SWT.SetData, collector);
        try {
            table.setItemCount(rows);
        } finally {
            table.removeListener(SWT.SetData, collector);
        }
        asked.stream()
                .filter(item -> !item.isDisposed() && table.indexOf(item) < 0)
                .forEach(TableItem::dispose);
    }
}
