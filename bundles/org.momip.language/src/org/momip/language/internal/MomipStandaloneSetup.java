package org.momip.language.internal;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.momip.model.MomipPackage;

/** Sets up the Xtext services without Eclipse's extension registry. Editors need them; the loader does not. */
public class MomipStandaloneSetup extends MomipStandaloneSetupGenerated {
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        EPackage.Registry.INSTANCE.putIfAbsent(MomipPackage.eNS_URI, MomipPackage.eINSTANCE);
        return super.createInjectorAndDoEMFRegistration();
    }
}
