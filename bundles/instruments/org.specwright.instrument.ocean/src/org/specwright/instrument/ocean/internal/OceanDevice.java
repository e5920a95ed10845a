package org.specwright.instrument.ocean.internal;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.instrument.serial.Link;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.Scan;
import org.specwright.instrument.spi.Target;

/** A connected Ocean Optics spectrometer. */
final class OceanDevice implements Device {
    private static final double SHUTTER_SECONDS = 0.1;

    private final Link link;
    private final Conversation device;
    private final Detector detector;
    private final Capabilities capabilities;
    private Optional<Boolean> shutterOpen = Optional.empty();

    OceanDevice(Link link, OceanDriver.Settings settings, Notes notes, Progress progress) {
        this.link = link;
        device = new Conversation(link, settings.checksum());
        String serialNumber = device.text(Message.SERIAL_NUMBER, progress);
        if (!device.getsChecksums()) {
            notes.add("The device on " + link.name()
                    + " sends no checksums, so a value that is changed on the cable cannot be noticed.");
        }
        device.switchOff(Message.TRIGGER_MODE, progress);
        detector = switch (settings.model()) {
            case STS -> new Sts(link, device, progress);
            case QE_PRO -> new QePro(link, device, settings.linearise(), notes, progress);
        };
        capabilities = detector.capabilities(serialNumber)
                .withDark(settings.shutter() ? Capabilities.Dark.BY_DEVICE : Capabilities.Dark.BY_OPERATOR);
    }

    @Override
    public Capabilities capabilities() {
        return capabilities;
    }

    @Override
    public Scan scan(Exposure exposure, Progress progress) {
        if (capabilities.dark() == Capabilities.Dark.BY_DEVICE) {
            moveShutter(exposure.target() != Target.DARK, progress);
        }
        Scan scan = acquire(exposure.milliseconds().orElseThrow(), exposure.scans(), progress);
        return device.query(Message.TEMPERATURE, new byte[] {detector.temperatureSensor()}, Float.BYTES, progress)
                .map(ByteBuffer::getFloat)
                .filter(Float::isFinite)
                .map(celsius -> scan.withTemperature(celsius))
                .orElse(scan);
    }

    @Override
    public void close() {
        link.close();
    }

    private void moveShutter(boolean open, Progress progress) {
        device.set(Message.LAMP_PIN, open ? 1 : 0, 1, progress);
        if (!shutterOpen.equals(Optional.of(open))) {
            // The pin changes only as an acquisition begins, so that one sees the shutter move.
            acquire(capabilities.integration().orElseThrow().shortest(), 1, progress);
            Link.pause(SHUTTER_SECONDS, progress);
            shutterOpen = Optional.of(open);
        }
    }

    private Scan acquire(double milliseconds, int scans, Progress progress) {
        return link.persistently(() -> detector.acquire(Math.round(milliseconds * 1000), scans, progress), progress);
    }
}
