/** What the user decides about a model. */
@NonNullByDefault
package org.specwright.model.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
