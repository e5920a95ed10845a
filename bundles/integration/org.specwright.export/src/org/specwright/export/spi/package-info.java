/** The contract of an exporter, which writes a model in a form that other programs can work with. */
@NonNullByDefault
package org.specwright.export.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
