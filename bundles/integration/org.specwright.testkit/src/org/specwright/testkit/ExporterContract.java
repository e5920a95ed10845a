package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.specwright.core.Notes;
import org.specwright.core.arithmetic.Values;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.registry.Registry;
import org.specwright.export.Exporters;
import org.specwright.export.spi.WrittenModel;

/** What holds for every exporter, on the made-up model y = 0.5 + 1.25 a − 2 b. */
record ExporterContract(String id) {
    private static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1100, 2, 2);

    private record MadeUp(double slope) implements WrittenModel {
        @Override
        public Axis axis() {
            return AXIS;
        }

        @Override
        public Map<String, Values> outputs() {
            return Map.of("y", Values.spectra(2).dot(new double[] {slope, -2}).plus(0.5));
        }

        @Override
        public List<WrittenModel.Line> lines() {
            return List.of(new WrittenModel.Line("y", "", AXIS, new double[] {slope, -2}, 0.5));
        }

        @Override
        public Map<String, String> facts() {
            return Map.of("signal", "absorbance");
        }
    }

    List<Clause> clauses() {
        return List.of(
                new Clause(
                        "it names its ending without the dot",
                        () -> assertTrue(Exporters.endingOf(Registry.get(Exporters.POINT, id))
                                .matches("[a-z0-9]+"))),
                new Clause(
                        "it writes the same in any locale",
                        () -> assertArrayEquals(written(1.25, Locale.US), written(1.25, Locale.GERMANY))),
                new Clause(
                        "it keeps every digit of a coefficient",
                        () -> assertFalse(
                                Arrays.equals(written(1.25, Locale.US), written(Math.nextUp(1.25), Locale.US)))));
    }

    private byte[] written(double slope, Locale locale) {
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            Registry.get(Exporters.POINT, id).create().write(new MadeUp(slope), file, Notes.NONE);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Locale.setDefault(before);
        }
    }
}
