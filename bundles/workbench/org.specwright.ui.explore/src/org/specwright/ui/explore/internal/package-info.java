/** The data set editor. */
@NonNullByDefault
package org.specwright.ui.explore.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
