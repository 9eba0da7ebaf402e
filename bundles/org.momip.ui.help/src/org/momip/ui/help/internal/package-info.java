/**
 * Shows the pages of docs/ within the IDE. They are drawn as styled text, since SWT's browser needs WebKit on Linux.
 */
@NonNullByDefault
package org.momip.ui.help.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
