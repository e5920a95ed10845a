/** Reports, each one HTML file that needs no other and prints well. */
@NonNullByDefault
package org.specwright.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
