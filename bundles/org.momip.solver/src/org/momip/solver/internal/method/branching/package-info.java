/** The branching rules. They decide how fast a search ends, and never whether its bounds hold. */
@NonNullByDefault
package org.momip.solver.internal.method.branching;

import org.eclipse.jdt.annotation.NonNullByDefault;
