/** The application, its window, menus and views. */
@NonNullByDefault
package org.specwright.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
