/** Reads the LP files of CPLEX and Gurobi. */
@NonNullByDefault
package org.momip.exchange.internal.lp;

import org.eclipse.jdt.annotation.NonNullByDefault;
