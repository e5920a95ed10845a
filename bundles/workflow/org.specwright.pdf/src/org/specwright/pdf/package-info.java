/** Turns the pages of reports into PDF, and PDF into pictures for a printer. */
@NonNullByDefault
package org.specwright.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
