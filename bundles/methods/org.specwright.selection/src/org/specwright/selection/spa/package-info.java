/** The successive projections algorithm, and the least squares that the stepwise selectors share with it. */
@NonNullByDefault
package org.specwright.selection.spa;

import org.eclipse.jdt.annotation.NonNullByDefault;
