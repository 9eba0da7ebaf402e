package org.momip.ui.launch.internal.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.momip.solver.Method;
import org.momip.ui.launch.internal.settings.BackendServices;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.momip.ui.launch.internal.settings.OptionValues;

/** A row for each option, in a grid of three columns: its name, its field and a hint. */
final class OptionFields {
    private static final int FIELD_WIDTH = 130;
    private static final int HINT_WIDTH = 250;

    private final Composite parent;
    private final Runnable changed;
    private final Text epsilon;
    private final Combo method;
    private final Label methodHint;
    private final Combo backend;
    private final Label backendHint;
    private final Text threads;
    private final Text timeLimit;
    private final BackendServices services;

    OptionFields(Composite parent, Runnable changed) {
        this.parent = parent;
        this.changed = changed;
        epsilon = text(
                "&Epsilon:",
                "1%, or 0.01% with one objective",
                "A share of each objective's range or of a single one's value (1%), one value (0.1), or one for each"
                        + " objective (2, 5e-05)");
        method = combo("Met&hod:");
        methodHint = hint("");
        method.setItems(Arrays.stream(Method.values()).map(Method::id).toArray(String[]::new));
        backend = combo("Bac&kend:");
        backendHint = hint("");
        threads = text("&Threads:", "all cores", "With 1, every run gives the same result");
        timeLimit = text("Time &limit:", "none", "Seconds, for the whole front. What was found by then is kept");
        Display display = parent.getDisplay();
        services = new BackendServices(() -> {
            if (!display.isDisposed()) {
                display.asyncExec(this::backendsChanged);
            }
        });
        parent.addDisposeListener(event -> services.close());
    }

    OptionValues values() {
        return new OptionValues(Map.of(
                LaunchOption.EPSILON,
                epsilon.getText(),
                LaunchOption.METHOD,
                method.getText(),
                LaunchOption.BACKEND,
                backend.getText(),
                LaunchOption.THREADS,
                threads.getText(),
                LaunchOption.TIME_LIMIT,
                timeLimit.getText()));
    }

    void show(OptionValues values) {
        epsilon.setText(values.get(LaunchOption.EPSILON));
        choose(method, List.of(method.getItems()), values.get(LaunchOption.METHOD));
        choose(backend, services.ids(), values.get(LaunchOption.BACKEND));
        threads.setText(values.get(LaunchOption.THREADS));
        timeLimit.setText(values.get(LaunchOption.TIME_LIMIT));
        updateHints();
    }

    private void backendsChanged() {
        if (!backend.isDisposed()) {
            choose(backend, services.ids(), backend.getText());
            updateHints();
            changed.run();
        }
    }

    /** A stored choice that is not on offer stays listed, so that opening the dialog does not silently change it. */
    private static void choose(Combo combo, List<String> offered, String chosen) {
        combo.setItems(Stream.concat(offered.stream(), Stream.of(chosen))
                .filter(item -> !item.isEmpty())
                .distinct()
                .toArray(String[]::new));
        combo.select(combo.indexOf(chosen));
    }

    private void updateHints() {
        methodHint.setText(
                Method.named(method.getText()).map(Method::description).orElse(""));
        String hint = services.find(backend.getText())
                .map(found -> found.unavailableReason()
                        .map(reason -> "Unavailable: " + reason)
                        .orElse(found.description()))
                .orElse("Not installed");
        backendHint.setText(hint.replace("&", "&&"));
        backendHint.requestLayout();
    }

    private Text text(String label, String whenEmpty, String hint) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = sized(new Text(parent, SWT.BORDER));
        text.setMessage(whenEmpty);
        text.addListener(SWT.Modify, event -> changed.run());
        hint(hint);
        return text;
    }

    private Combo combo(String label) {
        new Label(parent, SWT.NONE).setText(label);
        Combo combo = sized(new Combo(parent, SWT.READ_ONLY));
        combo.addListener(SWT.Selection, event -> {
            updateHints();
            changed.run();
        });
        return combo;
    }

    private static <T extends Control> T sized(T field) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(field);
        return field;
    }

    private Label hint(String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(HINT_WIDTH, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }
}
