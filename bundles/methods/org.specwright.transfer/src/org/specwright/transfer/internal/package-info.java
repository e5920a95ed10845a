/** Methods that move a model to a second instrument. */
@NonNullByDefault
package org.specwright.transfer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
