/** Cutting planes. Each family may choose roughly, and writes its cut with every step rounded to the safe side. */
@NonNullByDefault
package org.momip.backend.builtin.internal.cuts;

import org.eclipse.jdt.annotation.NonNullByDefault;
