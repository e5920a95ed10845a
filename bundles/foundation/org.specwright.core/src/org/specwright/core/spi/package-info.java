/** The interfaces that plug-ins implement, one for each extension point. */
@NonNullByDefault
package org.specwright.core.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
