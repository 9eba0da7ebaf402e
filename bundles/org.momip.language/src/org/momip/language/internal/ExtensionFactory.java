package org.momip.language.internal;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** Makes the classes that plugin.xml registers with EMF and Xtext. The text after a colon there chooses which. */
@NonNullByDefault({})
public final class ExtensionFactory implements IExecutableExtensionFactory, IExecutableExtension {
    private Class<?> service;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object choice) {
        service = "services".equals(choice) ? IResourceServiceProvider.class : IResourceFactory.class;
    }

    @Override
    public Object create() {
        return SharedInjector.register().getInstance(service);
    }
}
