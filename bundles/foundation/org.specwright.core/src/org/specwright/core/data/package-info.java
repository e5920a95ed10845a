/** Spectra, their axis, and the table of facts about each sample. */
@NonNullByDefault
package org.specwright.core.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
