/** What the editor services answer with: plain records, in offsets. */
@NonNullByDefault
package org.momip.language.ide.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
