/** The import wizard, and the export of data sets. */
@NonNullByDefault
package org.specwright.ui.imports.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
