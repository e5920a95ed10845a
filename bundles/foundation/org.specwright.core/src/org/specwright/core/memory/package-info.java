/** The size of the heap, and what to tell the user when a job does not fit. */
@NonNullByDefault
package org.specwright.core.memory;

import org.eclipse.jdt.annotation.NonNullByDefault;
