/** The Routine perspective. */
@NonNullByDefault
package org.specwright.ui.routine.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
