/** Starts the installed product. It runs on the plain class path, before there is an OSGi framework. */
@NonNullByDefault
package org.specwright.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
