/** Identification by comparing a spectrum with a library. */
@NonNullByDefault
package org.specwright.matching.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
