/** Builds expressions from operators by name, alike for all formats. */
@NonNullByDefault
package org.momip.exchange.internal.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
