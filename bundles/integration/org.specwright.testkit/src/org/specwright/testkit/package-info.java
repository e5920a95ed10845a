/** The tests that every contribution should pass, built-in or not. Start from {@link Contracts}. */
@NonNullByDefault
package org.specwright.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
