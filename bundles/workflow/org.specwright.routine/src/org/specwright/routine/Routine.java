package org.specwright.routine;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Measurement;
import org.specwright.io.spi.Stacking;
import org.specwright.project.Laboratory;
import org.specwright.project.Names;
import org.specwright.records.EventType;
import org.specwright.records.Permit;
import org.specwright.records.Right;

/** One run of routine analysis: each spectrum is judged, committed to the journal, and only then shown. */
public final class Routine {

    private final ResultLog log;
    private final List<Published> models;
    private final String expected;
    private final Response response;
    private final Consumer<Recorded> show;
    private final Notes notes;
    private final List<String> fieldNames;
    private Sampling sampling = Sampling.PLAIN;
    private boolean stopped;

    /**
     * @param expected the product that every sample should be, or empty
     * @param notes hears at once of trouble that does not end the run
     */
    public Routine(
            ResultLog log,
            List<Published> models,
            String expected,
            Response response,
            Consumer<Recorded> show,
            Notes notes) {
        this.log = log;
        this.models = List.copyOf(models);
        this.expected = expected.strip();
        this.response = response;
        this.show = show;
        this.notes = notes;
        log.trail().access().require(Right.MEASURE);
        fieldNames = Laboratory.of(log.folder()).fields();
        if (models.isEmpty()) {
            throw new InputException("Choose at least one published model.");
        }
        List<String> products = products(models);
        if (!this.expected.isEmpty() && !products.contains(this.expected)) {
            throw new InputException("None of the models can identify \"" + expected + "\". "
                    + (products.isEmpty()
                            ? "Add an identification model, or expect no product."
                            : "Their products are: " + Words.list(products, 30) + "."));
        }
        log.alertRefusal().ifPresent(reason -> {
            throw new InputException(reason);
        });
    }

    public static List<String> products(List<Published> models) {
        return models.stream()
                .flatMap(model -> model.analyser().products().stream())
                .distinct()
                .toList();
    }

    /** For the samples from now on. A field that the laboratory has not defined is refused. */
    public Routine sampling(Sampling other) {
        Laboratory laboratory = Laboratory.of(log.folder());
        other.fields().keySet().forEach(laboratory::field);
        sampling = other;
        return this;
    }

    /** Whether a violation has ended the run. */
    public boolean isStopped() {
        return stopped;
    }

    public void measure(Instrument instrument, int channel, String sample, Progress progress) {
        take(scans(instrument, channel, Names.tidy(sample), progress), models);
    }

    /** A {@link Cycle} on one channel, with all of the models. */
    public void repeat(
            Instrument instrument, int channel, String sample, Duration interval, long count, Progress progress) {
        new Cycle(this, instrument, Map.of(channel, models), sample).run(interval, count, progress);
    }

    ResultLog log() {
        return log;
    }

    Notes notes() {
        return notes;
    }

    /**
     * Returns false if a measurement with this fingerprint is in the journal already.
     *
     * @param scans those of one sample
     */
    boolean take(DataSet scans, Instant time, String source, String fingerprint, List<String> readingNotes) {
        return take(scans, models, time, source, fingerprint, readingNotes);
    }

    private boolean take(
            DataSet scans,
            List<Published> judges,
            Instant time,
            String source,
            String fingerprint,
            List<String> readingNotes) {
        DataSet row = withFields(RepeatedScans.mean(scans, judges));
        Permit permit = log.trail().permit(EventType.MEASURED);
        Sample sample = Sample.of(row, expected, time, permit.user(), source, fieldNames);
        List<Outcome> outcomes = judges.stream()
                .flatMap(model -> model.judge(row.spectra(), sample, readingNotes).stream())
                .toList();
        boolean violates = outcomes.stream().map(Outcome::verdict).anyMatch(response::isViolation);
        Optional<Recorded> added = log.add(permit, sample, row, fingerprint, outcomes, violates && response.alerts());
        added.ifPresent(recorded -> {
            show.accept(recorded);
            if (violates) {
                stopped = response.stops();
                response.program().ifPresent(program -> program.run(recorded, notes));
            }
        });
        return added.isPresent();
    }

    List<Measurement> scans(Instrument instrument, int channel, String sample, Progress progress) {
        List<Measurement> scans = new ArrayList<>(List.of(instrument.measure(channel, sample, progress)));
        while (scans.size() < sampling.scans()) {
            sampling.beforeScan().accept(scans.size() + 1);
            progress.checkCancelled();
            scans.add(instrument.measure(channel, sample, progress));
        }
        return scans;
    }

    void take(List<Measurement> scans, List<Published> judges) {
        Stacking stack = new Stacking();
        scans.forEach(scan -> stack.add(scan.data()));
        take(stack.whole(), judges, scans.get(0).time(), "", "", List.of());
    }

    private DataSet withFields(DataSet row) {
        DataSet filled = row;
        for (Map.Entry<String, String> field : sampling.fields().entrySet()) {
            if (!field.getValue().isBlank()) {
                filled = filled.with(new Column(
                        row.find(field.getKey())
                                .map(Column::name)
                                .orElse(field.getKey().strip()),
                        List.of(Names.tidy(field.getValue()))));
            }
        }
        return filled;
    }
}
