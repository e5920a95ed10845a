/** The Instrument perspective. */
@NonNullByDefault
package org.specwright.ui.instrument.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
