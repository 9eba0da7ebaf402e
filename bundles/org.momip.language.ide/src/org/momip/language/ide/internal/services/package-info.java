/** The editor services. They read the linked EMF model of a file's pairing. */
@NonNullByDefault
package org.momip.language.ide.internal.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
