package org.momip.core.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** MOMIP's version, which is that of this bundle without the build's qualifier. */
public final class ProductVersion {
    private ProductVersion() {}

    /** It is "unknown" if the classes have been packed anew without their manifest. */
    public static String get() {
        try {
            for (URL location :
                    Collections.list(ProductVersion.class.getClassLoader().getResources(JarFile.MANIFEST_NAME))) {
                try (InputStream stream = location.openStream()) {
                    Attributes headers = new Manifest(stream).getMainAttributes();
                    if ("org.momip.core".equals(headers.getValue("Bundle-SymbolicName"))) {
                        return headers.getValue("Bundle-Version").replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
                    }
                }
            }
            return "unknown";
        } catch (IOException unreadable) {
            return "unknown";
        }
    }
}
