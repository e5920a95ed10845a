/** Pretreatment steps that change the axis or the kind of signal, or scale each variable. */
@NonNullByDefault
package org.specwright.preprocess.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
