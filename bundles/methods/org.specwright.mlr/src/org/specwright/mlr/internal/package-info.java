/** Multiple linear regression. */
@NonNullByDefault
package org.specwright.mlr.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
