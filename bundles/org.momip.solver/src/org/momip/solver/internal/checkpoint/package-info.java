/** Saving a search, and going on from there. */
@NonNullByDefault
package org.momip.solver.internal.checkpoint;

import org.eclipse.jdt.annotation.NonNullByDefault;
