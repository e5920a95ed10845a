/** The editor of profiles, and the dialogs that keep a model up. */
@NonNullByDefault
package org.specwright.ui.profile.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
