package org.specwright.instrument.nirscan.internal;

import org.specwright.core.text.Words;

/** All that is ever sent. The length of each one's data is fixed, since a byte too many can leave the device deaf. */
enum Request {
    OPEN_FILE(true, 0x00, 0x2D, 1),
    NEXT_PART_OF_FILE(true, 0x00, 0x2E, 0),
    START_SCAN(false, 0x02, 0x18, 1),
    SCAN_FINISHED(true, 0x02, 0x19, 0),
    CONFIGURATION_COUNT(true, 0x02, 0x22, 0),
    ACTIVE_CONFIGURATION(true, 0x02, 0x23, 0),
    SELECT_CONFIGURATION(false, 0x02, 0x24, 1),
    SCAN_CONTROLS_LAMP(false, 0x02, 0x25, 1),
    SCANS_TO_AVERAGE(false, 0x02, 0x2E, 2),
    SERIAL_NUMBER(true, 0x02, 0x33, 0),
    EXPECTED_SCAN_TIME(true, 0x02, 0x37, 0),
    ALLOW_HIBERNATION(false, 0x03, 0x0E, 1),
    DEVICE_STATUS(true, 0x04, 0x03, 0),
    ERROR_STATUS(true, 0x04, 0x04, 0),
    CLEAR_ERRORS(false, 0x04, 0x05, 0),
    GAIN(false, 0x04, 0x0C, 2);

    final boolean reads;
    final short code;
    final int dataBytes;

    Request(boolean reads, int group, int command, int dataBytes) {
        this.reads = reads;
        this.code = (short) (group << 8 | command);
        this.dataBytes = dataBytes;
    }

    String title() {
        return '"' + Words.of(this).replace('-', ' ') + '"';
    }
}
