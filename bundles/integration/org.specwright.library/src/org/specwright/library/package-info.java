/** Models in another Java program, on a plain class path. Start from {@link Predictor}. */
@NonNullByDefault
package org.specwright.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
