/** A text as tokens and statements, for what needs no names resolved: layout, comments, folding and pairing. */
@NonNullByDefault
package org.momip.language.ide.internal.tokens;

import org.eclipse.jdt.annotation.NonNullByDefault;
