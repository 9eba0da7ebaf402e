/** A search as bytes, in the one form that checkpoints and the jobs of a cluster share. */
@NonNullByDefault
package org.momip.solver.internal.wire;

import org.eclipse.jdt.annotation.NonNullByDefault;
