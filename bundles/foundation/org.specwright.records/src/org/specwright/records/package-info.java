/** A project's journal, its sealed trail, who may add to it, and its backups. */
@NonNullByDefault
package org.specwright.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
