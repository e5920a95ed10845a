/** Arithmetic that users type. It is parsed, and never run as code. */
@NonNullByDefault
package org.specwright.core.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
