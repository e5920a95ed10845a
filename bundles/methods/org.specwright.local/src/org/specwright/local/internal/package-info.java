/** Regression that is fitted anew to the neighbours of each spectrum. */
@NonNullByDefault
package org.specwright.local.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
