package org.specwright.instrument;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.specwright.core.text.Words;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.instrument.spi.Capabilities;

/** The steps that a device offers, and where each stands for one channel at one moment. It is the gate for samples. */
public final class Checklist {
    /** Clocks of machines that share a project differ a little. */
    private static final Duration CLOCK_SLACK = Duration.ofMinutes(10);

    private final Connection connection;
    private final Capabilities device;
    private final History history;
    private final Procedure procedure;
    private final int channel;
    private final Instant now;
    private final Map<Step, Standing> standings = new EnumMap<>(Step.class);

    Checklist(Connection connection, History history, int channel, Instant now) {
        this.connection = connection;
        this.device = connection.capabilities();
        this.history = history;
        this.channel = channel;
        this.now = now;
        procedure = history.settings().procedure(channel);
        for (Step step : Step.values()) {
            if (step.appliesTo(device, procedure)) {
                standings.put(step, judge(step));
            }
        }
    }

    public int channel() {
        return channel;
    }

    public History history() {
        return history;
    }

    /** The settings of the channel. */
    public Procedure procedure() {
        return procedure;
    }

    /** A step that counts for all channels is run and judged by the settings of all. */
    Procedure procedure(Step step) {
        return step.isPerChannel() ? procedure : history.settings().procedure();
    }

    public List<Standing> standings() {
        return List.copyOf(standings.values());
    }

    /** Absent if the step does not apply to this instrument. */
    public Optional<Standing> find(Step step) {
        return Optional.ofNullable(standings.get(step));
    }

    /** Why the channel may not measure samples; absent if it may. */
    public Optional<String> refusal() {
        List<Standing> blocking = standings().stream().filter(Standing::blocks).toList();
        return blocking.stream()
                .findFirst()
                .map(first -> Connection.name(device)
                        + (device.channels() > 1 ? ", channel " + channel + "," : "") + " may not measure samples: "
                        + first.clause() + "."
                        + (blocking.size() > 1
                                ? " " + Words.count(blocking.size() - 1, "later step is", "later steps are")
                                        + " open too."
                                : ""));
    }

    /** Failed tests that are not required. */
    public List<String> warnings() {
        return standings().stream()
                .filter(standing -> !standing.required() && standing.status() == Standing.Status.FAILED)
                .map(standing -> "Although it is not required, " + standing.clause() + ".")
                .toList();
    }

    /** Why a step cannot be run now; absent if it can. */
    public Optional<String> obstacle(Step step) {
        if (!standings.containsKey(step)) {
            return Optional.of(Connection.name(device) + " has no step " + step.id() + ". Its steps are: "
                    + standings.keySet().stream().map(Step::id).collect(Collectors.joining(", ")) + ".");
        }
        return standings().stream()
                .filter(earlier -> step.follows(earlier.step()) && !earlier.stands())
                .findFirst()
                .map(earlier -> step.title() + " has to wait: " + earlier.clause() + ". Run that first.");
    }

    /** The run of a step that stands passed. */
    Optional<Check> passed(Step step) {
        return find(step).filter(Standing::stands).flatMap(Standing::latest);
    }

    /** The ids of the runs that a step would compute with now. */
    List<String> foundations(Step step) {
        return standings().stream()
                .filter(earlier ->
                        step.follows(earlier.step()) && earlier.step().isFoundation())
                .flatMap(earlier -> earlier.latest().stream())
                .map(check -> check.stamp().id())
                .toList();
    }

    private Standing judge(Step step) {
        boolean required = step.isRequired(device, procedure.requirements());
        Optional<Check> latest = history.of(step, channel).stream().reduce((older, newer) -> newer);
        if (latest.isEmpty()) {
            return new Standing(step, required, Standing.Status.NOT_DONE, "has not been done", latest);
        }
        Check check = latest.get();
        if (!check.passed()) {
            String reason = "failed on " + check.stamp().when() + ": "
                    + check.findings().worst();
            return new Standing(step, required, Standing.Status.FAILED, reason, latest);
        }
        Instant end = check.stamp().time().plus(step.validity(procedure.requirements()));
        return outdated(check, end)
                .map(why -> new Standing(
                        step, required, Standing.Status.OUT_OF_DATE, "is out of date, since " + why, latest))
                .orElseGet(() -> new Standing(
                        step, required, Standing.Status.PASSED, "is valid until " + Stamp.text(end), latest));
    }

    private Optional<String> outdated(Check check, Instant end) {
        List<String> changed = check.step().settings(device, procedure(check.step())).entrySet().stream()
                .filter(setting -> !setting.getValue()
                        .equals(check.settings()
                                .getOrDefault(
                                        setting.getKey(),
                                        Procedure.INITIAL.values().getOrDefault(setting.getKey(), ""))))
                .map(Map.Entry::getKey)
                .toList();
        if (!changed.isEmpty()) {
            return Optional.of("the settings have changed (" + Words.list(changed) + ")");
        }
        List<String> ofDriver = connection.changesSince(check.driver());
        if (!ofDriver.isEmpty()) {
            return Optional.of("the driver's settings have changed (" + Words.list(ofDriver) + ")");
        }
        if (!foundations(check.step()).equals(check.foundations())) {
            return Optional.of("a calibration or correction that it rests on has changed");
        }
        if (check.stamp().time().isAfter(now.plus(CLOCK_SLACK))) {
            return Optional.of(
                    "it is dated " + check.stamp().when() + ", which by this machine's clock is still to come");
        }
        return now.isBefore(end) ? Optional.empty() : Optional.of("it expired on " + Stamp.text(end));
    }
}
