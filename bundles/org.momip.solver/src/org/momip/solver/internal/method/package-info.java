/** What the methods in the packages below share. */
@NonNullByDefault
package org.momip.solver.internal.method;

import org.eclipse.jdt.annotation.NonNullByDefault;
