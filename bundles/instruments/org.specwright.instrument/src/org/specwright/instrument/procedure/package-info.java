/** What the user lays down for an instrument: acquisition, standards, tolerances and requirements. */
@NonNullByDefault
package org.specwright.instrument.procedure;

import org.eclipse.jdt.annotation.NonNullByDefault;
