/** The primal heuristics, and when they run. Nothing here bears on a bound. */
@NonNullByDefault
package org.momip.solver.internal.method.heuristic;

import org.eclipse.jdt.annotation.NonNullByDefault;
