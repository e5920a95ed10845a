/** Errors, notes and progress: how work talks back to whoever started it. */
@NonNullByDefault
package org.specwright.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
