/** Identification, verification, qualification, and hierarchies of models. */
@NonNullByDefault
package org.specwright.modelling.identification;

import org.eclipse.jdt.annotation.NonNullByDefault;
