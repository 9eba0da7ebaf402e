/** What the view asks of the bundle that launches solves. */
@NonNullByDefault
package org.momip.ui.results.internal.request;

import org.eclipse.jdt.annotation.NonNullByDefault;
