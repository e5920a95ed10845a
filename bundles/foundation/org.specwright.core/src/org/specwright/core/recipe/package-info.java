/** Recipes and their one-line text form. */
@NonNullByDefault
package org.specwright.core.recipe;

import org.eclipse.jdt.annotation.NonNullByDefault;
