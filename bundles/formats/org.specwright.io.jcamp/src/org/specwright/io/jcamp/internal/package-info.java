/** Reads and writes JCAMP-DX. */
@NonNullByDefault
package org.specwright.io.jcamp.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
