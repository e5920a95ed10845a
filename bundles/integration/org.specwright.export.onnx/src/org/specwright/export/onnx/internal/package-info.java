/** Writes models as ONNX graphs in double precision. */
@NonNullByDefault
package org.specwright.export.onnx.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
