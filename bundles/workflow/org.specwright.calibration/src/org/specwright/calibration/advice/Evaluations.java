package org.specwright.calibration.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.identification.JudgedSample;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.calibration.spi.Evaluation;
import org.specwright.calibration.spi.SampleSet;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.linalg.Vectors;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.result.Prediction;

/** Results of each kind as the one {@link Evaluation} that plug-ins know. */
public final class Evaluations {
    /** The validation that stands beside a calibration. */
    record External(Validation validation) {}

    private record Of(
            Calibrated model, Optional<DataSet> calibrationData, Supplier<List<SampleSet>> listing, List<Object> views)
            implements Evaluation {
        @Override
        public boolean quantifies() {
            return model instanceof Model;
        }

        @Override
        public String property() {
            return model.plan().recipe().property();
        }

        @Override
        public String steps() {
            return Call.chainText(model.plan().recipe().steps());
        }

        @Override
        public String method() {
            return model.plan().recipe().method().toString();
        }

        @Override
        public List<SampleSet> sets() {
            return listing.get();
        }

        @Override
        public <V> Optional<V> as(Class<V> view) {
            return views.stream().filter(view::isInstance).findFirst().map(view::cast);
        }
    }

    private Evaluations() {}

    public static Evaluation of(Calibration calibration, Optional<Validation> external) {
        return new Of(
                calibration.model(),
                Optional.of(calibration.data()),
                () -> sets(calibration, external),
                Stream.<Object>concat(Stream.of(calibration), external.map(External::new).stream())
                        .toList());
    }

    public static Evaluation of(Validation validation) {
        return new Of(
                validation.model(),
                Optional.empty(),
                () -> List.of(set(validation.set(), validation)),
                List.of(validation));
    }

    public static Evaluation of(ClassCalibration calibration, List<Assessment> sets) {
        return new Of(
                calibration.model(),
                Optional.of(calibration.data()),
                () -> sets.stream().map(Evaluations::set).toList(),
                List.of(calibration));
    }

    public static Evaluation of(Assessment set) {
        return new Of(set.model(), Optional.empty(), () -> List.of(set(set)), List.of(set));
    }

    /** As a {@link SampleSet} holds them. */
    public static Map<String, Double> byKey(Figures figures) {
        return Map.of(
                "rmse",
                figures.error(),
                "bias",
                figures.bias(),
                "slope",
                figures.slope(),
                "intercept",
                figures.intercept(),
                "r2",
                figures.explained(),
                "rpd",
                figures.rpd());
    }

    private static List<SampleSet> sets(Calibration calibration, Optional<Validation> external) {
        int[] rows = calibration.rows();
        double[] reference = Vectors.select(calibration.reference(), rows);
        List<Prediction> fitted =
                Arrays.stream(rows).mapToObj(calibration.predictions()::get).toList();
        List<SampleSet> sets = new ArrayList<>(List.of(set(
                "calibration",
                rows,
                fitted,
                reference,
                fitted.stream().mapToDouble(Prediction::predicted).toArray())));
        if (calibration.model().figures().crossValidation().isPresent()) {
            sets.add(set(
                    ClassCalibration.CROSS_VALIDATION,
                    rows,
                    fitted,
                    reference,
                    Vectors.select(calibration.crossValidated(), rows)));
        }
        calibration.validation().ifPresent(found -> sets.add(set("validation", found)));
        calibration.test().ifPresent(found -> sets.add(set("test", found)));
        external.ifPresent(found -> sets.add(set("external", found)));
        return List.copyOf(sets);
    }

    private static SampleSet set(String name, Validation found) {
        return set(name, found.rows(), found.predictions(), found.reference(), found.predicted());
    }

    private static SampleSet set(
            String name, int[] rows, List<Prediction> samples, double[] reference, double[] predicted) {

        return new SampleSet(
                name,
                rows.clone(),
                samples.stream().map(Prediction::sample).toList(),
                reference.clone(),
                predicted,
                List.of(),
                List.of(),
                byKey(Figures.of(reference, predicted)));
    }

    private static SampleSet set(Assessment found) {
        List<JudgedSample> all = found.samples();
        return new SampleSet(
                found.set(),
                all.stream().mapToInt(JudgedSample::row).toArray(),
                all.stream().map(JudgedSample::sample).toList(),
                new double[0],
                new double[0],
                all.stream().map(JudgedSample::truth).toList(),
                all.stream().map(each -> each.decision().answer()).toList(),
                Map.of("successful", found.successful(), "wrong", found.wrong()));
    }
}
