package org.momip.ui.wizards.internal;

/** Makes a project with a model to start from. */
public final class NewProjectWizard extends ProjectWizard {
    public NewProjectWizard() {
        super("MOMIP Project", "Make a project with a first model.", "Models", ProjectContents.starter());
    }
}
