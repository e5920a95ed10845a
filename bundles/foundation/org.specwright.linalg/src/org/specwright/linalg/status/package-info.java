/** Whether the quick kernels are in use. */
@NonNullByDefault
package org.specwright.linalg.status;

import org.eclipse.jdt.annotation.NonNullByDefault;
