/** The editor that moves a model to a second instrument. */
@NonNullByDefault
package org.specwright.ui.transfer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
