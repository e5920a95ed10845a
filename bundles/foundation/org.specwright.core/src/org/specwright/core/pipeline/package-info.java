/** Runs the installed methods as learners: after steps, with tuning, and held to their contract. */
@NonNullByDefault
package org.specwright.core.pipeline;

import org.eclipse.jdt.annotation.NonNullByDefault;
