/** The view of a project's history. */
@NonNullByDefault
package org.specwright.ui.editors.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
