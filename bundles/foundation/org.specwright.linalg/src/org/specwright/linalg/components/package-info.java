/** Principal components, for the bundles that need them. */
@NonNullByDefault
package org.specwright.linalg.components;

import org.eclipse.jdt.annotation.NonNullByDefault;
