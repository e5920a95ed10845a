/** The one contract for learning: what methods implement, and how they use one another. */
@NonNullByDefault
package org.specwright.core.learning;

import org.eclipse.jdt.annotation.NonNullByDefault;
