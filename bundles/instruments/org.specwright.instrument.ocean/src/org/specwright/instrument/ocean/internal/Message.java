package org.specwright.instrument.ocean.internal;

import org.specwright.core.text.Words;

/** All that is ever sent. None of it changes what the device stores. */
enum Message {
    SERIAL_NUMBER(0x00000100),
    ABORT_ACQUISITION(0x00100000),
    CLEAR_BUFFER(0x00100830),
    START_ACQUISITION(0x00100902),
    BUFFERED_SPECTRUM(0x00100928),
    SPECTRUM(0x00101000),
    INTEGRATION_TIME(0x00110010),
    TRIGGER_MODE(0x00110110),
    BINNING(0x00110290),
    LAMP_PIN(0x00110410),
    SCANS_TO_AVERAGE(0x00120010),
    BOXCAR_WIDTH(0x00121010),
    WAVELENGTH_COEFFICIENT_COUNT(0x00180100),
    WAVELENGTH_COEFFICIENT(0x00180101),
    NONLINEARITY_COEFFICIENT_COUNT(0x00181100),
    NONLINEARITY_COEFFICIENT(0x00181101),
    TEMPERATURE(0x00400001);

    final int type;

    Message(int type) {
        this.type = type;
    }

    String title() {
        return '"' + Words.of(this).replace('-', ' ') + '"';
    }
}
