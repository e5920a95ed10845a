/** Automatic development in the window. */
@NonNullByDefault
package org.specwright.ui.search.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
