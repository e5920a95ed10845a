/** What editors, views and commands need from the window. Call it on the UI thread unless a method says otherwise. */
@NonNullByDefault
package org.specwright.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
