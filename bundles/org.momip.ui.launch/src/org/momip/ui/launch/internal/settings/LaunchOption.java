package org.momip.ui.launch.internal.settings;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.momip.solver.Method;
import org.momip.solver.internal.text.OptionText;

/**
 * A solve's options, each kept as the text that the user typed. An empty one has its default. The keys are stored in
 * users' launch configurations and preferences, and must never change.
 */
public enum LaunchOption {
    EPSILON("epsilon", ""),
    METHOD("method", Method.AUTO.id()),
    BACKEND("backend", OptionText.DEFAULT_BACKEND),
    THREADS("threads", ""),
    TIME_LIMIT("timeLimit", "");

    private final String key;
    private final String builtIn;

    LaunchOption(String name, String builtIn) {
        key = SolveSettings.PREFIX + name;
        this.builtIn = builtIn;
    }

    public static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(SolveSettings.BUNDLE);
    }

    public String key() {
        return key;
    }

    public String builtIn() {
        return builtIn;
    }

    /** What a new launch configuration starts with. */
    public String preferred() {
        return migrated(preferences().get(key, builtIn), preferences().getInt(SolveSettings.FORMAT_KEY, 1));
    }

    /** Makes these the values that new launch configurations start with. The caller flushes the preferences. */
    public static void prefer(OptionValues values) {
        preferences().putInt(SolveSettings.FORMAT_KEY, SolveSettings.FORMAT);
        for (LaunchOption option : values()) {
            preferences().put(option.key, values.get(option));
        }
    }

    /** In format 1 the epsilon "1%" was the default, which is finer than that with one objective. */
    String migrated(String text, int format) {
        return this == EPSILON && format == 1 && text.equals("1%") ? builtIn : text;
    }
}
