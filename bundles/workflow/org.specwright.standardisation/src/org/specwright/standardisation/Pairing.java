package org.specwright.standardisation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;
import org.specwright.model.input.IncomingSpectra;
import org.specwright.standardisation.TransferSamples.Side;

/** Finds the transfer samples in the two data sets, and pairs them by name. */
final class Pairing {

    /** How much a transfer depends on pairs. */
    enum Pairs {
        NEEDED,
        /** As soon as there are enough, since most methods need them. */
        PREFERRED,
        /** Only if no sample of the secondary is lost by it. */
        OPTIONAL
    }

    private final TransferJob job;
    private final Treatment steps;
    private final Notes notes;
    private final Set<String> tests;

    Pairing(TransferJob job, Notes notes) {
        this.job = job;
        this.notes = notes;
        steps = job.model().treatment();
        tests = job.testSamples();
    }

    /** @param spectraSuffice whether rows without a partner can do without a reference value too */
    TransferSamples samples(Pairs pairs, boolean spectraSuffice, Alignment alignment) {
        Side primary = side(
                job.primary(),
                spectra -> IncomingSpectra.accept(spectra, steps, job.primary().about(notes)));
        Side secondary = chosen(side(job.secondary(), alignment::onModelAxis));
        Set<String> known = new HashSet<>(primary.keys());
        List<String> names = secondary.keys();
        int[] matched = IntStream.range(0, names.size())
                .filter(row -> known.contains(names.get(row)))
                .toArray();
        boolean paired = switch (pairs) {
            case NEEDED -> true;
            case PREFERRED -> matched.length >= Math.min(TransferSamples.LEAST, names.size());
            case OPTIONAL -> matched.length == names.size();
        };
        if (paired) {
            return paired(primary, secondary, matched);
        }
        return spectraSuffice ? spectraAlone(primary, secondary) : unpaired(primary, secondary);
    }

    /** A sample that was asked for is never left out in silence. */
    private Side chosen(Side usable) {
        if (job.used().isEmpty()) {
            return usable;
        }
        List<String> names = usable.keys();
        List<String> lacking =
                job.used().stream().filter(name -> !names.contains(name)).toList();
        if (!lacking.isEmpty()) {
            throw new InputException(job.secondary().name() + " has no usable spectrum of " + Words.list(lacking)
                    + ". Test samples and outliers cannot be used. Measure what is missing, or choose other samples.");
        }
        return usable.select(IntStream.range(0, names.size())
                .filter(row -> job.used().contains(names.get(row)))
                .toArray());
    }

    private TransferSamples paired(Side primary, Side secondary, int[] matched) {
        Side second = secondary.select(matched);
        List<String> names = second.keys();
        List<String> known = primary.keys();
        requireUnique(job.secondary(), names);
        requireUnique(
                job.primary(),
                known.stream().filter(Set.copyOf(names)::contains).toList());
        if (matched.length < TransferSamples.LEAST) {
            throw new InputException("Too few samples: a transfer needs at least " + TransferSamples.LEAST
                    + " that were measured on both instruments, but "
                    + (matched.length == 0
                            ? "no sample name matches"
                            : "only " + Words.count(matched.length, "sample name matches", "sample names match"))
                    + ". " + job.primary().name() + " has " + Words.list(known, 3) + "; "
                    + job.secondary().name() + " has " + Words.list(secondary.keys(), 3)
                    + ". Rows are paired by name: name the same samples alike, or measure more.");
        }
        noteUnmatched(job.secondary(), secondary.keys(), names, job.primary());
        if (job.used().isEmpty()) {
            noteUnmatched(job.primary(), known, names, job.secondary());
        }
        Side first = primary.select(names.stream().mapToInt(known::indexOf).toArray());
        double[] reference = IntStream.range(0, names.size())
                .mapToDouble(
                        row -> Double.isNaN(first.reference()[row]) ? second.reference()[row] : first.reference()[row])
                .toArray();
        List<String> disputed = IntStream.range(0, names.size())
                .filter(row -> Math.abs(reference[row] - second.reference()[row]) > 1e-3 * Math.abs(reference[row]))
                .mapToObj(names::get)
                .toList();
        if (!disputed.isEmpty()) {
            notes.add("The two files give different reference values for " + Words.list(disputed) + ". Those of "
                    + job.primary().name() + " are used. Check that these are the same samples.");
        }
        return new TransferSamples(
                new Side(first.rows(), first.spectra(), reference),
                new Side(second.rows(), second.spectra(), reference),
                true,
                job.further().stream().map(other -> namesakes(other, names)).toList());
    }

    private TransferSamples unpaired(Side primary, Side secondary) {
        Side known = secondary.select(IntStream.range(0, secondary.rows().length)
                .filter(row -> Double.isFinite(secondary.reference()[row]))
                .toArray());
        long count = known.keys().stream().distinct().count();
        if (count < TransferSamples.LEAST) {
            throw new InputException(
                    "Too few samples: the names in " + job.secondary().name() + " do not all match those in "
                            + job.primary().name() + ", so at least " + TransferSamples.LEAST
                            + " of its samples need a reference value, but it gives " + count
                            + ". Name the same samples alike, add reference values, or choose a method that needs neither, such as CORAL.");
        }
        notes.add(
                "The sample names do not all match, so the rows are not paired. The transfer rests on the reference values of "
                        + count + " samples of " + job.secondary().name() + ".");
        if (known.rows().length < secondary.rows().length) {
            job.secondary()
                    .about(notes)
                    .add("Left out for lack of a reference value: "
                            + Words.count(secondary.rows().length - known.rows().length, "row") + ".");
        }
        return new TransferSamples(primary, known, false, List.of());
    }

    private TransferSamples spectraAlone(Side primary, Side secondary) {
        if (Set.copyOf(secondary.keys()).size() < TransferSamples.LEAST) {
            throw new InputException("Too few samples: a transfer needs the spectra of at least "
                    + TransferSamples.LEAST + " from " + job.secondary().name() + ".");
        }
        notes.add("The sample names do not all match, so the rows are not paired.");
        return new TransferSamples(primary, secondary, false, List.of());
    }

    /** A further instrument's spectra of the pairs, in their order. */
    private Spectra namesakes(InstrumentData other, List<String> names) {
        Alignment alignment = other.at(() -> new Alignment(steps, other.data().spectra(), Notes.NONE));
        if (!alignment.isComplete()) {
            throw new InputException(other.name()
                    + " does not cover the range that the model needs, so it cannot serve as a further instrument.");
        }
        Side side = side(other, alignment::onModelAxis);
        List<String> keys = side.keys();
        requireUnique(other, keys.stream().filter(Set.copyOf(names)::contains).toList());
        List<String> lacking =
                names.stream().filter(name -> !keys.contains(name)).toList();
        if (!lacking.isEmpty()) {
            throw new InputException(
                    other.name() + " has no usable spectrum of " + Words.list(lacking)
                            + ". A further instrument needs every transfer sample. Measure what is missing, or choose other samples.");
        }
        return side.spectra().select(names.stream().mapToInt(keys::indexOf).toArray());
    }

    private Side side(InstrumentData measured, UnaryOperator<Spectra> onModelAxis) {
        List<String> keys = measured.keys();
        int[] rows = measured.rowsInUse(job.model(), tests);
        if (rows.length == 0) {
            throw new InputException(
                    measured.name()
                            + " holds only test samples and outliers, which take no part in a transfer. Give other samples, or change the column \"set\".");
        }
        if (rows.length < keys.size()) {
            measured.about(notes)
                    .add("Test samples and outliers take no part in the transfer: "
                            + Words.count(keys.size() - rows.length, "row") + ".");
        }
        Spectra spectra =
                measured.at(() -> onModelAxis.apply(measured.data().spectra().select(rows)));
        Treated treated = steps.apply(spectra, Progress.NONE).complete();
        treated.failureNotes().forEach(measured.about(notes)::add);
        if (treated.goodRows().length == 0) {
            throw new InputException(measured.name() + ": " + String.join(" ", treated.failureNotes()));
        }
        return new Side(rows, spectra, Vectors.select(references(measured), rows)).select(treated.goodRows());
    }

    /** A paired sample without a value of its own takes that of its namesake in the calibration data. */
    private double[] references(InstrumentData measured) {
        double[] values = column(measured);
        Set<String> onPrimary = new HashSet<>(job.primary().keys());
        job.calibration().ifPresent(calibration -> {
            double[] known = column(calibration);
            List<String> theirs = calibration.keys();
            List<String> keys = measured.keys();
            for (int row = 0; row < values.length; row++) {
                String key = keys.get(row);
                int namesake = Double.isNaN(values[row]) && onPrimary.contains(key) ? theirs.indexOf(key) : -1;
                if (namesake >= 0 && namesake == theirs.lastIndexOf(key)) {
                    values[row] = known[namesake];
                }
            }
        });
        return values;
    }

    private double[] column(InstrumentData measured) {
        return job.quantifier()
                .flatMap(model -> measured.data().find(model.property()))
                .map(Column::numbers)
                .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
                        .limit(measured.data().count())
                        .toArray());
    }

    private void noteUnmatched(
            InstrumentData measured, List<String> names, List<String> matched, InstrumentData other) {
        Set<String> paired = new HashSet<>(matched);
        List<String> alone =
                names.stream().filter(name -> !paired.contains(name)).toList();
        if (!alone.isEmpty()) {
            measured.about(notes)
                    .add("Left out, since no usable sample of " + other.name() + " matches the name: "
                            + Words.list(alone) + ".");
        }
    }

    private static void requireUnique(InstrumentData measured, List<String> names) {
        Set<String> seen = new HashSet<>();
        List<String> repeated =
                names.stream().filter(name -> !seen.add(name)).distinct().toList();
        if (!repeated.isEmpty()) {
            throw new InputException(measured.name() + " has duplicate sample names: " + Words.list(repeated)
                    + ". Rows are paired by name, so average the replicates or give each its own name.");
        }
    }
}
