/** Writing files safely. */
@NonNullByDefault
package org.momip.core.internal.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
