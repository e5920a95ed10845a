package org.specwright.instrument.serial.internal;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.instrument.serial.Link;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.Scan;
import org.specwright.linalg.Vectors;

/** A connected device that answers a text command with a line of numbers. */
final class TextDevice implements Device {
    private static final int BYTES_PER_NUMBER = 16;
    private static final double QUIET_SECONDS = 0.1;

    /**
     * For each port, the seconds allowed to every command that is still unanswered. A line does not say which command
     * it answers, so this outlives the connection: else a late one would pass for the next sample's spectrum.
     */
    private static final Map<String, Deque<Double>> UNANSWERED = new ConcurrentHashMap<>();

    private final Link link;
    private final TextSettings settings;
    private final Deque<Double> unanswered;
    private final int[] ascending;
    private final Axis axis;

    TextDevice(Link link, TextSettings settings, Progress progress) {
        this.link = link;
        this.settings = settings;
        unanswered = UNANSWERED.computeIfAbsent(link.name(), port -> new ArrayDeque<>());
        double[] positions = settings.positions();
        int last = positions.length - 1;
        ascending = IntStream.rangeClosed(0, last)
                .map(i -> positions[0] <= positions[last] ? i : last - i)
                .toArray();
        axis = Axis.of(
                settings.wavelengths().isBlank() ? AxisUnit.NONE : AxisUnit.NANOMETRE,
                Vectors.select(positions, ascending));
        Link.pause(settings.startup(), progress);
        // A trial scan shows that the device is there and that the settings fit it.
        link.persistently(() -> ask(settings.shortest(), progress), progress);
    }

    @Override
    public Capabilities capabilities() {
        Capabilities device = Capabilities.of("Serial device", settings.serial().strip(), settings.values().signal);
        if (settings.fullScale().isPresent()) {
            device = device.withFullScale(settings.fullScale().getAsDouble() / settings.values().divisor);
        }
        return settings.setsIntegration() ? device.withIntegration(settings.shortest(), settings.longest()) : device;
    }

    @Override
    public Scan scan(Exposure exposure, Progress progress) {
        awaitLateAnswers(progress);
        double milliseconds = exposure.milliseconds().orElse(settings.shortest());
        double[] values = link.persistently(() -> ask(milliseconds, progress), progress);
        return Scan.of(axis, Vectors.select(values, ascending));
    }

    @Override
    public void close() {
        link.close();
    }

    private double[] ask(double milliseconds, Progress progress) {
        awaitQuiet(progress);
        double seconds = link.patience(milliseconds / 1000, BYTES_PER_NUMBER * settings.points());
        TextReply reply = new TextReply(settings, settings.command(milliseconds));
        link.send(settings.request(milliseconds));
        unanswered.add(seconds);
        String line =
                link.await(reply::find, seconds, progress).orElseThrow(() -> link.silence(seconds, reply.remark()));
        unanswered.remove();
        if (reply.isRefusal(line)) {
            throw link.fault("reports an error: " + TextReply.quoted(line) + ". Check \"command\" against its manual.");
        }
        return reply.values(line);
    }

    /** What does not come in the time it was allowed is taken as lost. */
    private void awaitLateAnswers(Progress progress) {
        TextReply reply = new TextReply(settings, settings.command());
        while (!unanswered.isEmpty()) {
            if (link.await(reply::find, Collections.max(unanswered), progress).isPresent()) {
                unanswered.remove();
            } else {
                unanswered.clear();
            }
        }
    }

    /** The rest of a line that is under way must not be read as the start of the answer. */
    private void awaitQuiet(Progress progress) {
        long start = System.nanoTime();
        // The LF of a CR LF is no reason to wait.
        link.await(TextDevice::skipLineEnds, 0, progress);
        for (int round = 0; link.discard(); round++) {
            if (round > 2 && Link.secondsSince(start) > link.patience(0, BYTES_PER_NUMBER * settings.points())) {
                throw link.fault("keeps sending without being asked. Set it to answer commands only.");
            }
            Link.pause(QUIET_SECONDS, progress);
        }
    }

    private static Optional<Boolean> skipLineEnds(ByteBuffer unread) {
        while (unread.hasRemaining() && Character.isWhitespace(unread.get(unread.position()))) {
            unread.get();
        }
        return Optional.of(true);
    }
}
