/** Ridge regression, and the methods that compare spectra through a kernel. */
@NonNullByDefault
package org.specwright.kernel.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
