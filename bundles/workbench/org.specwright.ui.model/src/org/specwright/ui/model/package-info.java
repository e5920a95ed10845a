/** What the editors of models share: their commands, figures, advice and choice of samples. */
@NonNullByDefault
package org.specwright.ui.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
