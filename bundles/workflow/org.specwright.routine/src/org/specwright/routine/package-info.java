/** Routine analysis: published models on new samples, with every result in the project's journal. */
@NonNullByDefault
package org.specwright.routine;

import org.eclipse.jdt.annotation.NonNullByDefault;
