/** Selectors that rest on PLS, on F-tests or on a random search. */
@NonNullByDefault
package org.specwright.selection.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
