/** A project: a folder of data sets, models and their history. */
@NonNullByDefault
package org.specwright.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
