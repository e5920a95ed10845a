package org.specwright.core.spi;

import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;

/**
 * A step made ready for one axis.
 *
 * @param axis the axis of its output
 * @param signal the kind of its output
 */
public record Transform(Axis axis, Signal signal, RowOperation operation) {}
