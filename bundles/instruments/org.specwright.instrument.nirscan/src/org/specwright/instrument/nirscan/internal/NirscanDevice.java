package org.specwright.instrument.nirscan.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.Signal;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.instrument.serial.Link;
import org.specwright.instrument.serial.Mishap;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.Scan;

/** A connected NIRscan Nano. */
final class NirscanDevice implements Device {
    private static final int MOST_AVERAGED = 255;
    private static final int SCANNING = 0x02;
    private static final int LAST_SCAN = 0;
    private static final int LARGEST_FILE = 16384;
    private static final double POLL_SECONDS = 0.05;

    /** The bits of the error status that spoil a spectrum. The card, the radio and the sensors of the air do not. */
    private static final SortedMap<Integer, String> FAULTS = new TreeMap<>(Map.of(
            0x001,
            "scan",
            0x002,
            "ADC",
            0x008,
            "EEPROM",
            0x020,
            "spectrum library",
            0x040,
            "hardware",
            0x400,
            "memory"));

    /** It goes on from one connection to the next, so that a reply which is left over fits no new request. */
    private static final AtomicInteger SEQUENCE = new AtomicInteger(new SplittableRandom().nextInt());

    private final Link link;
    private final NirscanDriver.Settings settings;
    private final String serialNumber;
    private boolean selected;
    private ByteBuffer previousFile = ByteBuffer.allocate(0);

    NirscanDevice(Link link, NirscanDriver.Settings settings, Progress progress) {
        this.link = link;
        this.settings = settings;
        serialNumber = Link.text(link.persistently(() -> send(Request.SERIAL_NUMBER, 0, progress), progress));
        int stored = link.persistently(() -> number(Request.CONFIGURATION_COUNT, 1, progress), progress);
        if (settings.configuration() >= stored) {
            throw link.fault("stores " + Words.count(stored, "configuration")
                    + ", numbered from 0. Choose one of them in \"configuration\".");
        }
        if (settings.keepAwake()) {
            link.persistently(() -> send(Request.ALLOW_HIBERNATION, 0, progress), progress);
        }
    }

    @Override
    public Capabilities capabilities() {
        Capabilities device = Capabilities.of("NIRscan Nano", serialNumber, Signal.COUNTS)
                .withDark(Capabilities.Dark.SUBTRACTED)
                .withAveraging(MOST_AVERAGED);
        return settings.gain().isPresent()
                ? device.withFullScale(
                        (double) ScanFile.FULL_SCALE / settings.gain().getAsInt())
                : device;
    }

    @Override
    public Scan scan(Exposure exposure, Progress progress) {
        int errors = link.persistently(() -> measure(exposure.scans(), progress), progress);
        List<String> faults = FAULTS.entrySet().stream()
                .filter(fault -> (errors & fault.getKey()) != 0)
                .map(Map.Entry::getValue)
                .toList();
        if (!faults.isEmpty()) {
            throw link.fault("reports an error (" + Words.list(faults)
                    + "). Check its lamps and its power, or switch it off and on.");
        }
        ByteBuffer file = link.persistently(() -> download(progress), progress);
        // Two scans differ in their time and their noise.
        if (file.equals(previousFile)) {
            throw link.fault("sent its previous scan again. Switch it off and on.");
        }
        previousFile = file;
        try {
            return ScanFile.read(file);
        } catch (InputException e) {
            throw e.in("The scan from " + link.name());
        }
    }

    @Override
    public void close() {
        link.close();
    }

    /** Gives the error status, since "finished" does not mean "succeeded". */
    private int measure(int scans, Progress progress) {
        // A scan that was cancelled runs on in the device.
        BooleanSupplier idle = () -> (number(Request.DEVICE_STATUS, Integer.BYTES, progress) & SCANNING) == 0;
        if (!idle.getAsBoolean()) {
            await(idle, patience(progress), progress);
        }
        // The stored index need not be the running one. Selecting writes to the EEPROM, which wears, so once must do.
        if (!selected || number(Request.ACTIVE_CONFIGURATION, 1, progress) != settings.configuration()) {
            send(Request.SELECT_CONFIGURATION, settings.configuration(), progress);
            selected = true;
        }
        send(Request.SCANS_TO_AVERAGE, scans, progress);
        send(Request.GAIN, settings.gain().orElse(1) << 8 | (settings.gain().isPresent() ? 1 : 0), progress);
        send(Request.SCAN_CONTROLS_LAMP, 1, progress);
        send(Request.CLEAR_ERRORS, 0, progress);
        double seconds = patience(progress);
        send(Request.START_SCAN, 0, progress);
        await(() -> number(Request.SCAN_FINISHED, 1, progress) == 1, seconds, progress);
        return number(Request.ERROR_STATUS, Integer.BYTES, progress);
    }

    private double patience(Progress progress) {
        double expected = Integer.toUnsignedLong(number(Request.EXPECTED_SCAN_TIME, Integer.BYTES, progress)) / 1000.0;
        return link.patience(2 * expected, Frames.LONGEST_EXCHANGE);
    }

    private void await(BooleanSupplier done, double seconds, Progress progress) {
        long began = System.nanoTime();
        boolean late = false;
        while (!done.getAsBoolean()) {
            if (late) {
                throw link.fault(
                        "did not finish its scan within " + Numbers.rounded(seconds, 2) + " s. Switch it off and on.");
            }
            Link.pause(POLL_SECONDS, progress);
            late = Link.secondsSince(began) > seconds;
        }
    }

    /** Each fetch moves on, so after a mishap the file is opened again. */
    private ByteBuffer download(Progress progress) {
        ByteBuffer size = send(Request.OPEN_FILE, LAST_SCAN, progress);
        if (size.limit() < Integer.BYTES || size.getInt(0) <= 0 || size.getInt(0) > LARGEST_FILE) {
            throw new Mishap("could not open its scan");
        }
        ByteBuffer file = ByteBuffer.allocate(size.getInt(0)).order(ByteOrder.LITTLE_ENDIAN);
        while (file.hasRemaining()) {
            ByteBuffer part = send(Request.NEXT_PART_OF_FILE, 0, progress);
            if (!part.hasRemaining() || part.remaining() > file.remaining()) {
                throw new Mishap("sent a scan of another size than it had announced");
            }
            file.put(part);
        }
        return file.flip();
    }

    private int number(Request request, int bytes, Progress progress) {
        ByteBuffer reply = send(request, 0, progress);
        if (reply.limit() < bytes) {
            throw new Mishap("answered " + request.title() + " with too few bytes");
        }
        return bytes == 1 ? Byte.toUnsignedInt(reply.get()) : reply.getInt();
    }

    private ByteBuffer send(Request request, int value, Progress progress) {
        byte sequence = (byte) SEQUENCE.incrementAndGet();
        double seconds = link.patience(0, Frames.LONGEST_EXCHANGE);
        link.send(Frames.request(request, sequence, value));
        return link.await(unread -> Frames.find(unread, request, sequence), seconds, progress)
                .orElseThrow(() -> link.silence(
                        seconds,
                        " It hibernates after five idle minutes, unless it is kept awake: switch it off and on."));
    }
}
