@NonNullByDefault
package org.specwright.testkit.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
