/** Scores spectra in Apache Spark with any model file. Start from {@link SpectraScorer}. */
@NonNullByDefault
package org.specwright.spark;

import org.eclipse.jdt.annotation.NonNullByDefault;
