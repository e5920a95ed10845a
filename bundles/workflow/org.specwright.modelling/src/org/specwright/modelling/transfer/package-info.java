/** Moves a model to a second instrument, and finds out which method does that best. */
@NonNullByDefault
package org.specwright.modelling.transfer;

import org.eclipse.jdt.annotation.NonNullByDefault;
