/** Models as arithmetic that other programs can carry out, and the choice of an exporter. */
@NonNullByDefault
package org.specwright.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
