package org.momip.ui.editor.internal.analysis;

import org.momip.language.ide.internal.services.ModelAnalysis;

/** Follows an open model. It is called on the UI thread, and only about the text that the document holds. */
public interface ModelListener {
    /** The text has changed. A burst of changes gives one call. */
    default void revised(TextRevision revision) {}

    default void analysed(ModelAnalysis analysis) {}
}
