/** Tables as people save them: delimited text and Excel workbooks. */
@NonNullByDefault
package org.specwright.io.table.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
