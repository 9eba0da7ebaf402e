/** Carries a solve's jobs over Apache Ignite's compute grid. */
@NonNullByDefault
package org.momip.cluster.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
