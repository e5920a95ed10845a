/** The model editor and the commands of the Model menu. */
@NonNullByDefault
package org.specwright.ui.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
