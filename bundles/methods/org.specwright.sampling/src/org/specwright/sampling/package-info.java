/** What splits in other bundles share with the built-in ones. */
@NonNullByDefault
package org.specwright.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
