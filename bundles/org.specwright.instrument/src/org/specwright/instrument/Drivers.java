package org.specwright.instrument;

import org.specwright.core.registry.ExtensionPoint;
import org.specwright.instrument.spi.Driver;

/** The extension point of drivers. */
public final class Drivers {
    public static final ExtensionPoint<Driver<Record>> POINT = new ExtensionPoint<>("drivers", "driver", Driver.class);

    private Drivers() {}
}
