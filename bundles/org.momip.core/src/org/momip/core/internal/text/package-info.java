/** Numbers as text, and bytes as text, for all bundles that read or write files. */
@NonNullByDefault
package org.momip.core.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
