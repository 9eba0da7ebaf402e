package org.momip.language.internal;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EValidator;
import org.momip.language.internal.resource.MomipResourceValidator;
import org.momip.model.MomipPackage;

/** The one injector of a process, which is made on first use. */
public final class SharedInjector {
    private static final Injector INJECTOR = create();

    private SharedInjector() {}

    private static Injector create() {
        EPackage.Registry.INSTANCE.putIfAbsent(MomipPackage.eNS_URI, MomipPackage.eINSTANCE);
        return new MomipStandaloneSetupGenerated().createInjectorAndDoEMFRegistration();
    }

    public static <T> T get(Class<T> service) {
        return INJECTOR.getInstance(service);
    }

    /** Enters the language into the registries of EMF and Xtext, which other tools may have cleared. */
    public static Injector register() {
        new MomipStandaloneSetupGenerated().register(INJECTOR);
        EValidator.Registry.INSTANCE.put(MomipPackage.eINSTANCE, get(MomipResourceValidator.class));
        return INJECTOR;
    }
}
