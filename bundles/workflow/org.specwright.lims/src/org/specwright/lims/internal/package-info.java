/** Drops a file of each result for a laboratory information system. */
@NonNullByDefault
package org.specwright.lims.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
