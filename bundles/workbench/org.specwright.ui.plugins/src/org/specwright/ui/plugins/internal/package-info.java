/** The Plug-ins page, and Install New Software. */
@NonNullByDefault
package org.specwright.ui.plugins.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
