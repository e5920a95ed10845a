/** Contributions. */
@NonNullByDefault
package org.specwright.project.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
