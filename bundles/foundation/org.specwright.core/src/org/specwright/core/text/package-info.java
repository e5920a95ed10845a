/** Numbers and names as text, the same in every locale. */
@NonNullByDefault
package org.specwright.core.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
