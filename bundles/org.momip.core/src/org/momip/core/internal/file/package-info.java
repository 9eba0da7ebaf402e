/** Writing files safely, and saying why that failed. */
@NonNullByDefault
package org.momip.core.internal.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
