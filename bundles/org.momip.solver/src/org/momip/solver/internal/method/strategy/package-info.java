/** What each method does with a node of the search. */
@NonNullByDefault
package org.momip.solver.internal.method.strategy;

import org.eclipse.jdt.annotation.NonNullByDefault;
