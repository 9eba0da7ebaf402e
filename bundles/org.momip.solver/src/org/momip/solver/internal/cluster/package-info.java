/** Dividing a search into jobs, and doing them. An engine in another bundle carries them. */
@NonNullByDefault
package org.momip.solver.internal.cluster;

import org.eclipse.jdt.annotation.NonNullByDefault;
