/** The contract of destinations of results. */
@NonNullByDefault
package org.specwright.routine.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
