/** Moves a model to another instrument, and compares the methods that can do it. */
@NonNullByDefault
package org.specwright.standardisation;

import org.eclipse.jdt.annotation.NonNullByDefault;
