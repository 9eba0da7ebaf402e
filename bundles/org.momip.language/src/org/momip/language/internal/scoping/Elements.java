package org.momip.language.internal.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.momip.model.Declaration;
import org.momip.model.SourceElement;
import org.momip.model.Statement;

/** Walks the elements of a model. */
public final class Elements {
    private Elements() {}

    /** Visits the element and everything in it that has the given type. */
    public static <T> void forEach(EObject root, Class<T> type, Consumer<T> action) {
        if (type.isInstance(root)) {
            action.accept(type.cast(root));
        }
        for (EObject child : root.eContents()) {
            forEach(child, type, action);
        }
    }

    /** The same as a list. */
    public static <T> List<T> all(EObject root, Class<T> type) {
        List<T> found = new ArrayList<>();
        forEach(root, type, found::add);
        return found;
    }

    public static int end(SourceElement element) {
        return element.getOffset() + element.getLength();
    }

    /** The statement that is or holds the element; the model for the model itself. */
    public static EObject statementOf(EObject element) {
        EObject own = element;
        while (own.eContainer() != null && !(own instanceof Statement)) {
            own = own.eContainer();
        }
        return own;
    }

    public static void move(EObject root, int distance) {
        forEach(root, SourceElement.class, element -> {
            element.setOffset(element.getOffset() + distance);
            if (element instanceof Declaration declaration) {
                declaration.setNameOffset(declaration.getNameOffset() + distance);
            }
        });
    }
}
