/** Builds, searches and validates models from another Java program. */
@NonNullByDefault
package org.specwright.library.building;

import org.eclipse.jdt.annotation.NonNullByDefault;
