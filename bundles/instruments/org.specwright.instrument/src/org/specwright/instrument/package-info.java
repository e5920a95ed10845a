/** A connected instrument: its qualification, and the spectra that it measures. */
@NonNullByDefault
package org.specwright.instrument;

import org.eclipse.jdt.annotation.NonNullByDefault;
