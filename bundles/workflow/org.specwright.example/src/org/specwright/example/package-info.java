/** The example project, whose spectra are simulated. */
@NonNullByDefault
package org.specwright.example;

import org.eclipse.jdt.annotation.NonNullByDefault;
