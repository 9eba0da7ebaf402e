/** Reads MathOptFormat. */
@NonNullByDefault
package org.momip.exchange.internal.mof;

import org.eclipse.jdt.annotation.NonNullByDefault;
