/** SPA and fSPA as selectors, and SPA on samples as a split. */
@NonNullByDefault
package org.specwright.spa.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
