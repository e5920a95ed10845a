package org.specwright.instrument;

import java.nio.file.Path;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Words;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.LightPath;
import org.specwright.instrument.spi.Target;
import org.specwright.records.Amendment;
import org.specwright.records.EventType;
import org.specwright.records.Permit;
import org.specwright.records.Right;
import org.specwright.records.Trail;

/**
 * A connected instrument and its records. Any thread may call it: work on the device is done one call at a time, and
 * reading the records never waits for that. After a failure of the device, the next call connects anew.
 */
public final class Instrument implements AutoCloseable {
    private final Connection connection;
    private final Logbook logbook;
    private final Clock clock;

    private Instrument(Connection connection, Path home, Optional<Trail> trail, Clock clock) {
        this.connection = connection;
        this.clock = clock;
        logbook = new Logbook(home, trail, connection.call().id(), connection.capabilities(), clock);
    }

    /** @param home a project's folder; the records are kept below it, in {@code instruments} */
    public static Instrument connect(Call driver, Path home, Notes notes, Progress progress) {
        return connect(driver, home, Clock.systemUTC(), notes, progress);
    }

    public static Instrument connect(Call driver, Path home, Clock clock, Notes notes, Progress progress) {
        Optional<Trail> trail = Optional.of(home).filter(Trail::isProject).map(Trail::of);
        trail.ifPresent(own -> own.access().require(Right.ENTER));
        return new Instrument(new Connection(driver, notes, progress), home, trail, clock);
    }

    /** Its model and serial number. */
    public String name() {
        return Connection.name(capabilities());
    }

    /** With every setting spelt out. */
    public Call driver() {
        return connection.call();
    }

    public Capabilities capabilities() {
        return connection.capabilities();
    }

    /** The folder of its records. */
    public Path folder() {
        return logbook.folder();
    }

    /** That of the project that keeps its records, if one does. */
    public Optional<Trail> trail() {
        return logbook.trail();
    }

    public History history() {
        return logbook.read();
    }

    /** Records changed settings for all channels that have none of their own. Steps that they decide are out of date from then on. */
    public void revise(Map<String, String> changes) {
        record(history().settings().with(changes));
    }

    /** The same for one channel. On a device with only one, that is all. */
    public void revise(int channel, Map<String, String> changes) {
        requireChannel(channel);
        Revision before = history().settings();
        record(capabilities().channels() == 1 ? before.with(changes) : before.with(channel, changes));
    }

    /** @param channel from 1 */
    public Checklist checklist(int channel) {
        requireChannel(channel);
        return new Checklist(connection, history(), channel, clock.instant());
    }

    /** Runs a step and records it, whether it passes or not. */
    public synchronized Check run(Step step, int channel, Operator operator, Progress progress) {
        Checklist checklist = checklist(channel);
        Optional<Permit> permit = logbook.permit(EventType.INSTRUMENT_CHECKED);
        refuse(checklist.obstacle(step));
        MeasuringSetup setup = setup(checklist, checklist.procedure(step), operator, progress);
        CheckOutcome findings = step.run(setup).with(setup.spoilt());
        Check check = logbook.add(
                permit,
                step,
                stamp -> new Check(
                        stamp,
                        step,
                        channel,
                        driver().toString(),
                        step.settings(capabilities(), setup.procedure()),
                        checklist.foundations(step),
                        setup.photometer().axis(),
                        findings));
        setup.photometer().finish();
        return check;
    }

    /**
     * Goes down the checklist and runs each step that is {@code wanted} when its turn comes. A failed test does not
     * stop the others; any other failed step does.
     */
    public synchronized List<Check> run(Predicate<Standing> wanted, int channel, Operator operator, Progress progress) {
        List<Step> steps =
                checklist(channel).standings().stream().map(Standing::step).toList();
        List<Check> checks = new ArrayList<>();
        for (Step step : steps) {
            if (checklist(channel).find(step).filter(wanted).isPresent()) {
                progress.report(step.title(), (double) steps.indexOf(step) / steps.size());
                Check check = run(step, channel, operator, progress);
                checks.add(check);
                if (!check.passed() && step.phase() != Step.Phase.TEST) {
                    break;
                }
            }
        }
        return checks;
    }

    /** Runs every required step that does not stand passed. */
    public List<Check> qualify(int channel, Operator operator, Progress progress) {
        return run(Standing::blocks, channel, operator, progress);
    }

    /** Measures the sample that is in place. Unless the channel's checklist stands passed, it refuses and says why. */
    public synchronized Measurement measure(int channel, String sample, Progress progress) {
        Checklist checklist = checklist(channel);
        trail().ifPresent(own -> own.access().require(Right.MEASURE));
        refuse(checklist.refusal());
        MeasuringSetup setup = setup(checklist, checklist.procedure(), Operator.ABSENT, progress);
        Measurement measurement =
                Measurement.take(setup, sample, clock.instant().truncatedTo(ChronoUnit.MILLIS));
        // A passed test says nothing of a device that has since been set to another axis.
        checklist.standings().stream()
                .filter(Standing::required)
                .flatMap(standing -> standing.latest().stream())
                .forEach(check -> check.requireAxis(setup.photometer().axis()));
        return measurement;
    }

    /**
     * One scan of whatever is in the sample's place. It needs no checklist.
     *
     * @param milliseconds if absent, 10 or the nearest that the device can do
     */
    public synchronized RawScan raw(int channel, String sample, OptionalDouble milliseconds, Progress progress) {
        requireChannel(channel);
        OptionalDouble time = milliseconds.isPresent()
                ? IntegrationTime.given(capabilities(), milliseconds.getAsDouble())
                : capabilities().integration().stream()
                        .mapToDouble(range -> IntegrationTime.within(range, IntegrationTime.FIRST_GUESS))
                        .findFirst();
        Exposure exposure = new Exposure(channel, LightPath.EXTERNAL, Target.SAMPLE, time, 1, sample);
        return new RawScan(capabilities(), exposure, connection.scan(exposure, progress));
    }

    /** The integration time that suits what is in the sample's place; absent if the device has none. */
    public synchronized OptionalDouble automaticTime(int channel, String sample, Progress progress) {
        return IntegrationTime.find(
                capabilities(),
                history().settings().procedure(channel).acquisition().longestMilliseconds(),
                time -> raw(channel, sample, OptionalDouble.of(time), progress).scan());
    }

    /** Waits for a scan that is under way, so cancel that first. */
    @Override
    public void close() {
        connection.close();
    }

    private void record(Revision after) {
        Stream.concat(
                        Stream.of(after.procedure()),
                        after.channels().keySet().stream().map(after::procedure))
                .forEach(procedure -> procedure
                        .acquisition()
                        .milliseconds()
                        .ifPresent(time -> IntegrationTime.given(capabilities(), time)));
        List<Amendment> changes = after.changesFrom(history().settings());
        if (!changes.isEmpty()) {
            logbook.add(logbook.permit(EventType.INSTRUMENT_SETTINGS_CHANGED), after, changes);
        }
    }

    private MeasuringSetup setup(Checklist checklist, Procedure procedure, Operator operator, Progress progress) {
        return new MeasuringSetup(
                capabilities(),
                procedure,
                checklist,
                new Photometer(connection, checklist.channel(), procedure, operator, progress));
    }

    private void requireChannel(int channel) {
        if (channel < 1 || channel > capabilities().channels()) {
            throw new InputException(
                    name() + " has " + Words.count(capabilities().channels(), "channel")
                            + ", counted from 1, and no channel " + channel + ".");
        }
    }

    private static void refuse(Optional<String> reason) {
        if (reason.isPresent()) {
            throw new InputException(reason.get());
        }
    }
}
