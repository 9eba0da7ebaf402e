/** Better points for a front that is proven. No bound rests on anything here. */
@NonNullByDefault
package org.momip.solver.internal.polish;

import org.eclipse.jdt.annotation.NonNullByDefault;
