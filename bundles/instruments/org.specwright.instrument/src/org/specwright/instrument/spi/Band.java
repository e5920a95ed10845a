package org.specwright.instrument.spi;

import java.util.OptionalDouble;

/**
 * A band of a wavelength standard, in nm.
 *
 * @param position of its maximum at 25 °C
 * @param width at half height, as a sound instrument of this kind sees it; absent if it is not known
 * @param shiftPerKelvin how far it moves with the temperature
 */
public record Band(double position, OptionalDouble width, double shiftPerKelvin) {
    public double positionAt(double celsius) {
        return position + shiftPerKelvin * (celsius - 25);
    }
}
