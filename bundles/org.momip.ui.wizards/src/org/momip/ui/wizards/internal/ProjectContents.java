package org.momip.ui.wizards.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * The files of a new project.
 *
 * @param files where each is read from, by its path in the project
 * @param first the path of the one to open
 */
public record ProjectContents(Map<String, URL> files, String first) {
    public static final String EXAMPLES_PROJECT = "Examples";
    static final String MODEL = "model.momip";

    /** The build copies them into this bundle. */
    private static final String EXAMPLES = "/examples/";

    private static final Bundle BUNDLE = FrameworkUtil.getBundle(ProjectContents.class);

    public static ProjectContents examples() {
        Map<String, URL> files = new LinkedHashMap<>();
        for (URL entry : Collections.list(BUNDLE.findEntries(EXAMPLES, "*", true))) {
            if (!entry.getPath().endsWith("/")) {
                files.put(entry.getPath().substring(EXAMPLES.length()), entry);
            }
        }
        return new ProjectContents(files, "heat-sink.momip");
    }

    static ProjectContents starter() {
        return new ProjectContents(Map.of(MODEL, template()), MODEL);
    }

    static URL template() {
        return BUNDLE.getEntry("/templates/" + MODEL);
    }

    static byte[] read(URL entry) throws CoreException {
        try (InputStream content = entry.openStream()) {
            return content.readAllBytes();
        } catch (IOException damaged) {
            throw new CoreException(Status.error("The installation's " + entry.getPath() + " is unreadable", damaged));
        }
    }
}
