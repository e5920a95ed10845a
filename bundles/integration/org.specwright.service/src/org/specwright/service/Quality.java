package org.specwright.service;

/** How far a control system may rely on a live value. The order is that of their numbers in Modbus. */
public enum Quality {
    /** There has been no result yet. */
    NONE,
    /** It can be relied on, even where it lies past a warning or an action limit. */
    GOOD,
    /** The spectrum is an outlier, the value lies outside the calibration's range, or the measurement had a warning. */
    UNCERTAIN,
    /** The spectrum was foreign or unusable, or the sample did not reach this model. There is no number. */
    INVALID,
    /** The newest result is too old. */
    STALE,
    /** The project cannot be read. */
    FAULT
}
