package org.specwright.instrument.ocean.internal;

import org.specwright.core.Progress;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Scan;

/** What differs between the models: their limits, and how a spectrum is taken. */
sealed interface Detector permits Sts, QePro {
    Capabilities capabilities(String serialNumber);

    /** The index of the sensor that is nearest to the air inside. */
    byte temperatureSensor();

    /** One attempt at a spectrum whose exposure begins after this call does. */
    Scan acquire(long microseconds, int scans, Progress progress);
}
