package org.momip.ui.editor.internal;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.momip.language.ide.internal.NameKind;

/** The picture for each kind of name. */
public final class Icons {
    private Icons() {}

    /** Call it on the UI thread. The registry owns the image. */
    public static Image of(NameKind kind) {
        String path = "icons/" + kind.name().toLowerCase(Locale.ROOT) + ".svg";
        String key = Icons.class.getName() + path;
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(key) == null) {
            registry.put(
                    key,
                    ResourceLocator.imageDescriptorFromBundle(Icons.class, path).orElseThrow());
        }
        return registry.get(key);
    }
}
