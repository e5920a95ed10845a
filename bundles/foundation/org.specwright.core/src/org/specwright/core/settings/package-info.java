/** What a contribution's settings record is made of. */
@NonNullByDefault
package org.specwright.core.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
