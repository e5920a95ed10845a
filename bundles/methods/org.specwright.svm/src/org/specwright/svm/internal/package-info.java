/** Support vector machines with the RBF kernel. */
@NonNullByDefault
package org.specwright.svm.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
