/** From a recipe and data to a validated model, and from a model to predictions. */
@NonNullByDefault
package org.specwright.modelling;

import org.eclipse.jdt.annotation.NonNullByDefault;
