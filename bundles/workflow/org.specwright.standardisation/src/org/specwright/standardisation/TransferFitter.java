package org.specwright.standardisation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.pipeline.KeptPoints;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.Adaptation.Line;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;

/** Fits methods to some of the transfer samples at one stage, and carries out what they ask for. */
final class TransferFitter {

    private final Calibrated original;
    private final TransferSamples samples;
    private final TransferStage stage;
    private final Optional<CalibrationSet> calibration;
    private final Progress progress;
    private final AdaptedModel unchanged;
    private final List<Spectra> further;
    private final double[] primaryResults;
    private final double[] secondaryResults;

    /** @param calibration on the model's axis */
    TransferFitter(
            Calibrated original,
            TransferSamples samples,
            TransferStage stage,
            Optional<CalibrationSet> calibration,
            Progress progress) {
        this.original = original;
        this.samples = samples;
        this.stage = stage;
        this.calibration = calibration.map(set -> set.with(TransferStage.whole(stage.head(), set.spectra())));
        this.progress = progress;
        further = samples.further().stream()
                .map(spectra -> TransferStage.whole(stage.head(), spectra))
                .toList();
        Line line = AdaptedModel.SAME;
        Calibrated bare = original;
        if (original instanceof Model model) {
            line = model.correction()
                    .map(each -> new Line(each.slope(), each.intercept()))
                    .orElse(line);
            bare = model.withoutCorrection();
        }
        unchanged = new AdaptedModel(
                bare.with(stage.onward(stage.tail())), same(), same(), Optional.empty(), line, line, false);
        primaryResults = AdaptedModel.results(bare, samples.primary().spectra(), line);
        secondaryResults = unchanged.secondaryResults(stage.secondary());
    }

    TransferStage stage() {
        return stage;
    }

    /**
     * @param training the rows of the secondary to learn from. The others are left out of every set, by name.
     * @param unseen those of the others that are to be predicted, which leave the calibration set too
     * @param setting the tuned value for a model that is fitted again; absent to choose it
     */
    AdaptedModel adapt(
            Configured<Transfer<Record>> method, int[] training, int[] unseen, OptionalDouble setting, Notes notes) {
        Optional<CalibrationSet> set = calibration.map(all -> all.without(names(unseen)));
        TransferInput input = input(training, unseen, primaryResults, secondaryResults, set.map(CalibrationSet::input));
        Adaptation adaptation = fit(method, input, notes);
        if (adaptation instanceof Line line) {
            return unchanged.followedBy(line);
        }
        if (adaptation instanceof Adaptation.Standardisation found) {
            Optional<Part> step = found.state().equals(State.EMPTY)
                    ? Optional.empty()
                    : Optional.of(Part.ofTransfer(method, found.state(), stage.axis()));
            return new AdaptedModel(
                    unchanged.model(),
                    same(),
                    view(step),
                    step,
                    unchanged.line(),
                    unchanged.line(),
                    found.hidesForeign());
        }
        CalibrationSet rows = set.orElseThrow(() -> method.extension()
                .fault("asked to fit the model again without saying that it needs the calibration spectra"));
        Treatment tail = stage.onward(stage.tail());
        Call regressor = original.plan().recipe().method();
        Optional<Part> step = adaptation instanceof Adaptation.Filter filter
                ? Optional.of(Part.ofTransfer(method, filter.state(), stage.axis()))
                : Optional.empty();
        UnaryOperator<Spectra> primaryView = view(step);
        if (adaptation instanceof Adaptation.Reversal reversal) {
            primaryView =
                    spectra -> method.extension().guarded(() -> TransferStage.mapped(spectra, reversal.toSecondary()));
        } else if (adaptation instanceof Adaptation.Pooling pooling) {
            rows = rows.plus(pooling.rows());
        } else if (adaptation instanceof Adaptation.Points points) {
            tail = stage.onward(List.of())
                    .then(method.extension().guarded(() -> KeptPoints.step(stage.axis(), points.indices())));
            regressor = Call.of("mlr");
        }
        Model refitted = refit(rows.with(primaryView.apply(rows.spectra())), tail, regressor, setting);
        return new AdaptedModel(refitted, primaryView, view(step), step, AdaptedModel.SAME, AdaptedModel.SAME, false);
    }

    /** Lets a second method correct the results of the first. */
    AdaptedModel correct(
            AdaptedModel adapted, Configured<Transfer<Record>> method, int[] training, int[] unseen, Notes notes) {
        TransferInput input = input(
                training,
                unseen,
                adapted.primaryResults(stage.primary()),
                adapted.secondaryResults(stage.secondary()),
                Optional.empty());
        if (fit(method, input, notes) instanceof Line line) {
            return adapted.followedBy(line);
        }
        throw new InputException(
                method.call().id() + " cannot follow another method, since it does more than correct the results.");
    }

    /** The primary's results for some pairs by the model's own recipe, fitted without the samples at {@code leftOut}. */
    double[] resultsWithout(int[] leftOut, int[] pairs, double setting) {
        Model refitted = refit(
                calibration.orElseThrow().without(names(leftOut)),
                stage.onward(stage.tail()),
                original.plan().recipe().method(),
                OptionalDouble.of(setting));
        return AdaptedModel.results(refitted, stage.primary().select(pairs), AdaptedModel.SAME);
    }

    private Model refit(CalibrationSet rows, Treatment tail, Call regressor, OptionalDouble setting) {
        return rows.with(TransferStage.whole(tail, rows.spectra()))
                .fit(regressor, setting, ((Model) original).limits(), progress)
                .with(tail);
    }

    private static Adaptation fit(Configured<Transfer<Record>> method, TransferInput input, Notes notes) {
        try {
            return method.use((transfer, settings) -> Objects.requireNonNull(transfer.fit(input, settings, notes)));
        } catch (InputException e) {
            throw e.in(method.call().id());
        }
    }

    private TransferInput input(
            int[] training, int[] unseen, double[] first, double[] second, Optional<SelectionInput> rows) {
        Set<String> hidden = names(unseen);
        List<String> keys = samples.primary().keys();
        int[] primary = samples.paired()
                ? training
                : IntStream.range(0, keys.size())
                        .filter(row -> !hidden.contains(keys.get(row)))
                        .toArray();
        return new TransferInput(
                new TransferInput.Side(
                        stage.primary().select(primary),
                        Vectors.select(samples.primary().reference(), primary),
                        Vectors.select(first, primary)),
                new TransferInput.Side(
                        stage.secondary().select(training),
                        Vectors.select(samples.secondary().reference(), training),
                        Vectors.select(second, training)),
                samples.paired(),
                rows,
                original instanceof Model model ? model.error() : Double.NaN,
                original instanceof Model model ? model.figures().freedom() : 0,
                further.stream().map(spectra -> spectra.select(training)).toList());
    }

    private Set<String> names(int[] rows) {
        return Arrays.stream(rows).mapToObj(samples.secondary().keys()::get).collect(Collectors.toSet());
    }

    private UnaryOperator<Spectra> view(Optional<Part> step) {
        Treatment steps = stage.onward(step.stream().toList());
        return spectra -> TransferStage.whole(steps, spectra);
    }

    private static UnaryOperator<Spectra> same() {
        return spectra -> spectra;
    }
}
