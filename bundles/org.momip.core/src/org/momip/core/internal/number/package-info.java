/** The numbers of a model as they were typed: exact fractions where possible, and enclosures elsewhere. */
@NonNullByDefault
package org.momip.core.internal.number;

import org.eclipse.jdt.annotation.NonNullByDefault;
