package org.momip.language.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.language.Severity;
import org.momip.model.Declaration;

/** Collects the faults of one load. */
public final class FaultLog {
    /** A search reads every name of the model, so an unlimited number of them would take quadratic time. */
    private static final int MOST_SEARCHES = 100;

    private final Sources sources;
    private final List<Fault> errors = new ArrayList<>();
    private final List<Fault> warnings = new ArrayList<>();
    private int searches;

    public FaultLog(Sources sources) {
        this.sources = sources;
    }

    /** A fault that marks the declared name. */
    public static Fault atName(Declaration declaration, DiagnosticCode code, String message) {
        return Fault.at(declaration.getNameOffset(), declaration.getName().length(), code, message);
    }

    /** Runs an action whose faults are not reported, and tells whether it had no error. */
    public boolean quietly(Runnable action) {
        int oldErrors = errors.size();
        int oldWarnings = warnings.size();
        try {
            action.run();
            return errors.size() == oldErrors;
        } finally {
            errors.subList(oldErrors, errors.size()).clear();
            warnings.subList(oldWarnings, warnings.size()).clear();
        }
    }

    public void add(Fault fault) {
        List<Fault> list = fault.code().severity() == Severity.ERROR ? errors : warnings;
        // What the language lacks is said once, however often it is used.
        boolean said = fault.code() == DiagnosticCode.UNSUPPORTED
                && list.stream().anyMatch(other -> other.message().equals(fault.message()));
        if (list.size() < Limits.DIAGNOSTICS && !said) {
            list.add(new Fault(
                    fault.offset(), fault.length(), fault.code(), Quoting.oneLine(fault.message()), fault.data()));
        }
    }

    /** Counts one search through the model that only serves to improve a message; false if too many were made. */
    public boolean takeSearch() {
        return searches++ < MOST_SEARCHES;
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public Sources sources() {
        return sources;
    }

    public List<Diagnostic> diagnostics() {
        List<Fault> all = new ArrayList<>(errors);
        all.addAll(warnings);
        all.sort(Comparator.comparingInt(Fault::offset));
        return all.stream().map(sources::locate).toList();
    }
}
