package org.specwright.calibration.identification;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Spectra;
import org.specwright.core.treatment.Treated;
import org.specwright.model.ClassModel;
import org.specwright.model.result.Evidence;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** The products for one spectrum, the likeliest first. */
public record HitList(ClassModel model, String sample, double[] treated, Evidence evidence) {
    private static final int PLOTTED = 3;

    /** @param distance as a multiple of the product's limit */
    public record Hit(String product, double score, double distance, boolean passes) {}

    /** One for each spectrum, in order. */
    public static List<HitList> of(ClassModel model, Spectra spectra, Notes notes, Progress progress) {
        Treated treated = model.treat(spectra, notes, progress);
        List<Evidence> evidence = model.weigh(treated, progress);
        return IntStream.range(0, spectra.count())
                .mapToObj(row -> new HitList(
                        model,
                        spectra.names().get(row),
                        treated.spectra().values().row(row),
                        evidence.get(row)))
                .toList();
    }

    /** A calibration row has its cross-validated scores. */
    public static HitList of(ClassCalibration calibration, int row) {
        Spectra treated = calibration.treated().spectra();
        return new HitList(
                calibration.model(),
                treated.names().get(row),
                treated.values().row(row),
                calibration.evidence().get(row));
    }

    /** None for a spectrum that could not be judged. */
    public List<Hit> hits() {
        return order().map(k -> new Hit(
                        model.products().get(k),
                        evidence.probabilities()[k],
                        evidence.distances()[k],
                        evidence.probabilities()[k] > model.threshold().orElseThrow() && evidence.qualifies(k)))
                .toList();
    }

    /** The treated spectrum, and the mean spectra of its best hits. */
    public Plot plot() {
        Axis axis = model.treatment().outputAxis();
        List<Layer> lines = new ArrayList<>();
        order().limit(PLOTTED)
                .map(model.learnt()::get)
                .forEach(product -> lines.add(
                        Layer.Line.along(axis, product.name(), product.shape().mean(), lines.size() + 1)));
        lines.add(Layer.Line.along(axis, sample, treated, 0));
        return new Plot("Beside its best hits", Scale.of(axis), Scale.of("Treated signal"), lines);
    }

    private Stream<Integer> order() {
        return IntStream.range(0, evidence.fault().isEmpty() ? model.products().size() : 0)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer k) -> -evidence.probabilities()[k])
                        .thenComparingDouble(k -> evidence.distances()[k]));
    }
}
