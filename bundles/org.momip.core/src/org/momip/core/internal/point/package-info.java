/** Checks a design against the model as it was written. */
@NonNullByDefault
package org.momip.core.internal.point;

import org.eclipse.jdt.annotation.NonNullByDefault;
