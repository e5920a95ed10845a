package org.specwright.io.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Remedy;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Resampler;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.Source;
import org.specwright.core.text.Words;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** Joins the scans of one file into a data set, on the ascending axis of the first. */
public final class Scans {
    private static final int MOST_CHOICES = 100;

    private final Source source;
    private final Scan first;
    private final int[] order;
    private final Axis axis;
    private final boolean resample;
    private final List<String> picked = new ArrayList<>();
    private final List<String> interpolated = new ArrayList<>();

    private Scans(Source source, Scan first, boolean resample) {
        this.source = source;
        this.first = first;
        this.resample = resample;
        order = first.grid().ascendingOrder();
        axis = first.grid().axis(order, source.notes());
    }

    /** For scans that share a grid and a signal. */
    public static DataSet join(Source source, List<Scan> scans) {
        return join(source, scans, OptionalInt.empty(), false);
    }

    /** For scans that may differ. Those of another signal than the first are left out, with a note. */
    public static DataSet join(Source source, List<Scan> scans, ScanSettings settings) {
        if (scans.size() > 1 && scans.size() <= MOST_CHOICES) {
            OptionalInt only = settings.spectrum();
            source.detected(
                    "spectrum",
                    only.isPresent() ? Integer.toString(only.getAsInt()) : "",
                    IntStream.rangeClosed(1, scans.size())
                            .filter(number -> number != only.orElse(0))
                            .mapToObj(Integer::toString)
                            .toList());
        }
        return join(source, scans, settings.spectrum(), settings.resample());
    }

    /** Gives the rows these very names, even empty ones, if there is a name for each. */
    public static DataSet withSampleNames(DataSet data, List<String> names) {
        Spectra spectra = data.spectra();
        return names.size() == data.count()
                ? data.with(new Spectra(spectra.axis(), spectra.signal(), names, spectra.values()))
                : data;
    }

    /** Names the points, if there is a name for each. */
    public static DataSet withVariableNames(DataSet data, List<String> names) {
        Spectra spectra = data.spectra();
        if (names.size() != spectra.axis().size()) {
            return data;
        }
        Axis axis = Axis.named(names, spectra.axis().positions());
        return data.with(new Spectra(axis, spectra.signal(), spectra.names(), spectra.values()));
    }

    /** The name of a spectrum that has none: that of its file, numbered if there are several. */
    private static String nameAfterFile(Source source, int index, int count) {
        // The number that ends the name of an OPUS or ASD file tells its scans apart.
        String stem = source.name().matches(".*\\.\\d+") ? source.name() : source.stem();
        return count == 1 ? stem : stem + " " + (index + 1);
    }

    private static DataSet join(Source source, List<Scan> scans, OptionalInt only, boolean resample) {
        if (scans.isEmpty()) {
            throw new InputException("The file holds no spectrum.");
        }
        if (only.orElse(1) > scans.size()) {
            throw new InputException(
                    "There is no spectrum " + only.getAsInt() + ": the file holds " + scans.size() + ".");
        }
        int[] rows = only.isPresent() ? new int[] {only.getAsInt() - 1} : likeTheFirst(scans, source.notes());
        return new Scans(source, scans.get(rows[0]), resample).dataSet(scans, rows);
    }

    private static int[] likeTheFirst(List<Scan> scans, Notes notes) {
        Scan first = scans.get(0);
        IntPredicate alike = i -> scans.get(i).signal() == first.signal()
                && (scans.get(i).grid().unit() == AxisUnit.NONE)
                        == (first.grid().unit() == AxisUnit.NONE);
        List<String> others = IntStream.range(0, scans.size())
                .filter(alike.negate())
                .mapToObj(i -> Integer.toString(i + 1))
                .toList();
        if (!others.isEmpty()) {
            notes.add(Note.of("Left out " + Words.count(others.size(), "spectrum", "spectra")
                            + " of another kind than the first: number " + Words.list(others)
                            + ". To read one of them, choose it as the only spectrum.")
                    .settledBy(Remedy.Choice.READER_SETTING, "spectrum=NUMBER"));
        }
        return IntStream.range(0, scans.size()).filter(alike).toArray();
    }

    private DataSet dataSet(List<Scan> scans, int[] rows) {
        Limits.values(rows.length, axis.size());
        double[] values = new double[rows.length * axis.size()];
        List<String> names = new ArrayList<>();
        for (int row : rows) {
            Scan scan = scans.get(row);
            System.arraycopy(onAxis(scan, row + 1), 0, values, names.size() * axis.size(), axis.size());
            names.add(scan.name().isEmpty() ? nameAfterFile(source, row, scans.size()) : scan.name());
        }
        noteOtherAxes(picked, "Only their values at its positions were kept");
        noteOtherAxes(interpolated, "They were resampled onto it, with missing values where they do not reach");
        replaceInfinities(values, source.notes());
        return new DataSet(
                new Spectra(axis, first.signal(), names, Matrix.wrap(rows.length, axis.size(), values)),
                columns(Arrays.stream(rows)
                        .mapToObj(row -> scans.get(row).facts())
                        .toList()));
    }

    private double[] onAxis(Scan scan, int number) {
        if (scan.grid().sameAs(first.grid())) {
            return Vectors.select(scan.values(), order);
        }
        int[] ownOrder = scan.grid().ascendingOrder();
        Axis own = scan.grid().axis(ownOrder, Notes.NONE);
        Resampler resampler = new Resampler(own, axis);
        if (resampler.coversAll() && !resampler.interpolates()) {
            if (own.size() > axis.size()) {
                picked.add(Integer.toString(number));
            }
        } else if (resample) {
            interpolated.add(Integer.toString(number));
        } else {
            throw new InputException(Note.warning("Spectrum " + number + " lies on " + own + ", but the first on "
                            + axis + ". Choose one as the only spectrum, or ask to resample.")
                    .settledBy(Remedy.Choice.RESAMPLING));
        }
        double[] moved = new double[axis.size()];
        resampler.apply(Vectors.select(scan.values(), ownOrder), moved);
        return moved;
    }

    private void noteOtherAxes(List<String> numbers, String outcome) {
        if (!numbers.isEmpty()) {
            source.notes()
                    .add(Note.of("Some spectra (number " + Words.list(numbers)
                                    + ") have other points than the first, which has " + axis + ". " + outcome
                                    + ". To read one of them whole, choose it as the only spectrum.")
                            .settledBy(Remedy.Choice.READER_SETTING, "spectrum=NUMBER"));
        }
    }

    private static void replaceInfinities(double[] values, Notes notes) {
        long infinite = Arrays.stream(values).filter(Double::isInfinite).count();
        if (infinite > 0) {
            Arrays.setAll(values, i -> Double.isInfinite(values[i]) ? Double.NaN : values[i]);
            notes.add("Read " + Words.count(infinite, "infinite value") + " as missing.");
        }
    }

    private static List<Column> columns(List<Facts> rows) {
        Set<String> names = new LinkedHashSet<>();
        rows.forEach(facts -> names.addAll(facts.cells().keySet()));
        Limits.values(rows.size(), names.size());
        return names.stream()
                .map(name -> new Column(
                        name,
                        rows.stream()
                                .map(facts -> facts.cells().getOrDefault(name, ""))
                                .toList()))
                .toList();
    }
}
