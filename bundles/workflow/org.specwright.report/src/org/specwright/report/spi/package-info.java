/** What a plug-in needs to add a section to reports. */
@NonNullByDefault
package org.specwright.report.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
