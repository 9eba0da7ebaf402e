package org.momip.ui.wizards.internal;

/** Makes a project with fresh copies of the examples. */
public final class ExamplesWizard extends ProjectWizard {
    public ExamplesWizard() {
        super(
                "MOMIP Examples",
                "Make a project with the example models.",
                ProjectContents.EXAMPLES_PROJECT,
                ProjectContents.examples());
    }
}
