/** Which files belong together, and whether they have changed. */
@NonNullByDefault
package org.momip.language.ide.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
