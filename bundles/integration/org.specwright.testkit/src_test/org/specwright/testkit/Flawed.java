package org.specwright.testkit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.RowFilter;
import org.specwright.core.spi.RowOperation;
import org.specwright.core.spi.Source;
import org.specwright.core.spi.SpectraReader;
import org.specwright.instrument.spi.Capabilities;
import org.specwright.instrument.spi.Device;
import org.specwright.instrument.spi.Driver;
import org.specwright.instrument.spi.Exposure;
import org.specwright.instrument.spi.Scan;
import org.specwright.linalg.Matrix;
import org.specwright.testkit.internal.Bands;

/** Contributions with the mistakes that the kit is there to find. */
public final class Flawed {
    private Flawed() {}

    public enum Flaw {
        NONE,
        WRITES_INPUT,
        SKIPS_LAST,
        TOO_LONG,
        DIVIDES_BY_RANGE,
        IGNORES_POSITIONS,
        REMEMBERS
    }

    public record Settings(
            @Setting(label = "Flaw", help = "What is wrong.", initial = "none")
            Flaw flaw) {}

    public static final class Step implements RowFilter<Settings> {
        @Override
        public RowOperation on(Axis axis, Settings settings) {
            AtomicInteger calls = new AtomicInteger();
            return (in, out) -> {
                DoubleSummaryStatistics range = Arrays.stream(in).summaryStatistics();
                switch (settings.flaw()) {
                    case NONE -> Arrays.setAll(out, i -> 2 * in[i]);
                    case WRITES_INPUT -> Arrays.setAll(out, i -> in[i] *= 2);
                    case SKIPS_LAST -> System.arraycopy(in, 0, out, 0, in.length - 1);
                    case TOO_LONG -> System.arraycopy(in, 0, out, 1, in.length);
                    case DIVIDES_BY_RANGE -> Arrays.setAll(out, i -> in[i] / (range.getMax() - range.getMin()));
                    case IGNORES_POSITIONS -> Arrays.setAll(out, i -> in[i] - in[Math.max(0, i - 1)]);
                    case REMEMBERS -> Arrays.fill(out, calls.incrementAndGet());
                }
            };
        }
    }

    /** Claims every file, and makes up a value that depends on the locale. */
    public static final class Reader implements SpectraReader<NoSettings> {
        @Override
        public Confidence recognise(Source source) {
            return Confidence.CERTAIN;
        }

        @Override
        public DataSet read(Source source, NoSettings settings) {
            List<String> names = List.of(String.format(Locale.getDefault(), "%.1f", 1.5));
            return new DataSet(
                    new Spectra(Bands.even(2), Signal.ABSORBANCE, names, Matrix.ofRows(new double[2])), List.of());
        }
    }

    /** Adds its scans, and leaves its lamp on in the dark. */
    public static final class Meter implements Driver<NoSettings>, Device {
        @Override
        public Device open(NoSettings settings, Notes notes, Progress progress) {
            return this;
        }

        @Override
        public Capabilities capabilities() {
            return Capabilities.of("Meter", "1", Signal.COUNTS).withAveraging(8).withDark(Capabilities.Dark.BY_DEVICE);
        }

        @Override
        public Scan scan(Exposure exposure, Progress progress) {
            return Scan.of(Bands.even(1), new double[] {100.0 * exposure.scans()});
        }

        @Override
        public void close() {}
    }
}
