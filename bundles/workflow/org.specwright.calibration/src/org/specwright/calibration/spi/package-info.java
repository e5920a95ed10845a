/** How well a model does, as plug-ins and other programs see it, and the contract of advice on that. */
@NonNullByDefault
package org.specwright.calibration.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
