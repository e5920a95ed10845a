package org.specwright.instrument.serial;

/** A failed exchange that may succeed when repeated. Its message completes "The device on COM3 ...". */
public final class Mishap extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Mishap(String whatTheDeviceDid) {
        super(whatTheDeviceDid);
    }

    public static Mishap badChecksum() {
        return new Mishap("sent a reply with a wrong checksum");
    }
}
