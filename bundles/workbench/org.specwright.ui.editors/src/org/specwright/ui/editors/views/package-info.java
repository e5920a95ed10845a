/** The views of Show View, and the pages of the preferences. */
@NonNullByDefault
package org.specwright.ui.editors.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
