/** The report: one HTML file that needs no network. */
@NonNullByDefault
package org.momip.report.internal.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
