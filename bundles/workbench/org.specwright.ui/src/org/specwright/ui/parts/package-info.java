/** What an editor or a view of a plug-in works with: the items of the project, their selected samples, and background work. Use all of it on the UI thread. */
@NonNullByDefault
package org.specwright.ui.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
