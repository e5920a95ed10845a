/** The installed contributions and their settings. */
@NonNullByDefault
package org.specwright.core.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;
