/** Several properties as one model. */
@NonNullByDefault
package org.specwright.model.profile;

import org.eclipse.jdt.annotation.NonNullByDefault;
