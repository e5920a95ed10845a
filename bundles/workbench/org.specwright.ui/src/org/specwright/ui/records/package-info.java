/** Backups, the trail, accounts and signatures in the window. */
@NonNullByDefault
package org.specwright.ui.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
