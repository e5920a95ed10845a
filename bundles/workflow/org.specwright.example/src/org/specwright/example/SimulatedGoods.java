package org.specwright.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.instrument.simulator.grain.Grain;
import org.specwright.linalg.Matrix;

/** Simulated deliveries of four ground products, which differ in their shares of the constituents of {@link Grain}. */
final class SimulatedGoods {
    static final String COLUMN = "product";

    /** The product of which the example's other data sets hold samples. */
    static final String WHEAT = "Wheat";

    private static final int SAMPLES_EACH = 20;

    /** @param protein with {@code oil}, the percent that it has more than wheat */
    private record Goods(String name, double protein, double oil) {}

    private static final List<Goods> ALL = List.of(
            new Goods(WHEAT, 0, 0), new Goods("Maize", -4, 2.5), new Goods("Oats", 1, 4), new Goods("Peas", 11, -1));

    private SimulatedGoods() {}

    /** Every fourth sample validates. */
    static DataSet dataSet() {
        Random random = new Random(3);
        List<String> names = new ArrayList<>();
        List<String> products = new ArrayList<>();
        List<double[]> spectra = new ArrayList<>();
        for (Goods goods : ALL) {
            for (int i = 0; i < SAMPLES_EACH; i++) {
                Grain wheat = Grain.draw(random, false, false);
                Grain sample = new Grain(
                        wheat.hard(),
                        wheat.protein() + goods.protein(),
                        wheat.moisture(),
                        wheat.oil() + goods.oil(),
                        wheat.scatter(),
                        wheat.waterShift(),
                        false);
                names.add(String.format(Locale.ROOT, "D-%03d", names.size() + 1));
                products.add(goods.name());
                spectra.add(SimulatedGrain.spectrum(sample, random));
            }
        }
        return new DataSet(
                        new Spectra(
                                SimulatedGrain.AXIS,
                                Signal.ABSORBANCE,
                                names,
                                Matrix.ofRows(spectra.toArray(double[][]::new))),
                        List.of(new Column(COLUMN, products)))
                .withRoles(IntStream.rangeClosed(1, names.size())
                        .mapToObj(number -> number % 4 == 0 ? Role.VALIDATION : Role.CALIBRATION)
                        .toList());
    }
}
