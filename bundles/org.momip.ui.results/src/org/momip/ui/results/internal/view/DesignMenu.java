package org.momip.ui.results.internal.view;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.momip.ui.results.internal.runs.Design;
import org.momip.ui.results.internal.runs.Exploration;
import org.momip.ui.results.internal.tables.DesignText;

/** The context menu of the chart and of both tables. */
final class DesignMenu {
    private final FrontView view;

    private DesignMenu(FrontView view) {
        this.view = view;
    }

    static void attach(Control control, FrontView view) {
        DesignMenu own = new DesignMenu(view);
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(menu -> view.shown().ifPresent(shown -> own.fill(menu, shown)));
        control.setMenu(manager.createContextMenu(control));
        control.addDisposeListener(event -> manager.dispose());
    }

    private void fill(IMenuManager menu, Exploration shown) {
        for (Action copy : List.of(
                DropDown.command("Copy as Table", () -> copy(view, DesignText::table)),
                DropDown.command("Copy as fix Statements", () -> copy(view, DesignText::fixStatements)))) {
            copy.setEnabled(!shown.chosen().isEmpty());
            menu.add(copy);
        }
        menu.add(new Separator());
        new LimitActions(view, shown).fill(menu);
        menu.add(new Separator());
        menu.add(DropDown.command("Reset Zoom and Turn", shown::resetView));
        MenuManager export = new MenuManager("Export");
        ChartBar.fillFormats(export, view);
        menu.add(export);
    }

    static void copy(FrontView view, Function<List<Design>, String> writer) {
        view.shown()
                .map(Exploration::chosen)
                .filter(chosen -> !chosen.isEmpty())
                .ifPresent(chosen -> {
                    Clipboard clipboard =
                            new Clipboard(view.getSite().getShell().getDisplay());
                    try {
                        clipboard.setContents(
                                new Object[] {writer.apply(chosen)}, new Transfer[] {TextTransfer.getInstance()});
                    } finally {
                        clipboard.dispose();
                    }
                });
    }
}
