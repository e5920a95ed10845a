/** What a model finds in a spectrum. */
@NonNullByDefault
package org.specwright.model.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
