/** Turns scores into probabilities. */
@NonNullByDefault
package org.specwright.linalg.logistic;

import org.eclipse.jdt.annotation.NonNullByDefault;
