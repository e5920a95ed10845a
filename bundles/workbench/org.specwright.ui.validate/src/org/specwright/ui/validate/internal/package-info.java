/** The editor that compares, validates, corrects and publishes models. */
@NonNullByDefault
package org.specwright.ui.validate.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
