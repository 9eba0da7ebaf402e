/** Stands between the methods and a backend: checks its answers, and supplies what it does not offer. */
@NonNullByDefault
package org.momip.solver.internal.method.backend;

import org.eclipse.jdt.annotation.NonNullByDefault;
