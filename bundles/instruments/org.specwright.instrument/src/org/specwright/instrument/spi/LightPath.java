package org.specwright.instrument.spi;

/** How far the light travels. */
public enum LightPath {
    /** It stays inside the instrument, and meets a built-in standard. */
    INTERNAL,
    /** It passes the channel's fibres and meets a standard at their end, with the probe taken off. */
    FIBRE,
    /** It passes fibres and window, if there are any, to where samples are measured. */
    EXTERNAL
}
