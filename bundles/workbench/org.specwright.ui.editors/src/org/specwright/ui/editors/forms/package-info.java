/** Form rows for a parent with a one-column grid. They report the user's edits, never what {@code set} shows. */
@NonNullByDefault
package org.specwright.ui.editors.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
