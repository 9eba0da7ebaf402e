/** The model as an EMF resource, and its parser, linker, scopes, checks and serializer as Xtext's services. */
@NonNullByDefault
package org.momip.language.internal.resource;

import org.eclipse.jdt.annotation.NonNullByDefault;
