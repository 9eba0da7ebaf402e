package org.momip.language;

import com.google.inject.Injector;
import org.eclipse.xtext.ISetup;
import org.momip.language.internal.SharedInjector;

/** Lets EMF and Xtext open {@code .momip} files in a plain Java program. Inside Eclipse, that is registered already. */
public final class MomipStandaloneSetup implements ISetup {
    /** Call it once, before the first resource is made. More calls do no harm. */
    public static void doSetup() {
        new MomipStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    /** Every call returns the same injector. */
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        return SharedInjector.register();
    }
}
