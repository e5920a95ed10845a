package org.specwright.standardisation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.Transfer.Need;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;
import org.specwright.model.Calibrated;
import org.specwright.model.ClassModel;
import org.specwright.model.Model;
import org.specwright.model.history.TransferRecord;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.limits.Outline;

/** Turns the chosen transfer into a model for the secondary's raw spectra, with limits and intervals that allow for it. */
record SecondaryModel(
        TransferJob job, TransferSamples samples, Alignment alignment, ScoredTransfer scored, Notes notes) {

    private static final int ADVISED_SAMPLES = 8;

    /** A product's limit grows no further, since it is all that keeps foreign samples out. */
    private static final double MOST_WIDENING = 3;

    /** A pair is suspect if its difference is this many times the median one. */
    private static final double SUSPECT = 8;

    Calibrated model() {
        AdaptedModel adapted = scored.adapted();
        Treatment steps = alignment.treatment(Stream.of(
                        scored.stage().head().parts(),
                        adapted.step().stream().toList(),
                        adapted.model().treatment().parts())
                .flatMap(List::stream)
                .toList());
        advise();
        if (adapted.model() instanceof Model model) {
            Score score = scored.score();
            TransferRecord.Effect effect = new TransferRecord.Effect(
                    adapted.line().slope(),
                    adapted.line().intercept(),
                    score.ownError(),
                    samples.areCheckable() ? score.addedError() : spreadOfResults());
            Model original = job.quantifier().orElseThrow();
            return model.transferredFrom(original, record(effect), steps, limits(model.limits()))
                    .with(original.outline().flatMap(before -> outline(steps).map(own -> own.noNarrowerThan(before))));
        }
        return ((ClassModel) adapted.model()).transferred(record(TransferRecord.Effect.NONE), steps, widening());
    }

    /** Where nothing tells the error, all by which the results depart from the first instrument's mean may be error. */
    private double spreadOfResults() {
        double[] first = AdaptedModel.results(job.model(), samples.primary().spectra(), AdaptedModel.SAME);
        double mean = Vectors.mean(first);
        return Math.max(
                Vectors.deviation(first),
                Score.rootMeanSquare(scored.heldOut().stream().mapToDouble(each -> each.result() - mean)));
    }

    private Optional<Outline> outline(Treatment steps) {
        return Outline.of(job.secondary().data().spectra(), samples.secondary().rows(), steps);
    }

    private TransferRecord record(TransferRecord.Effect effect) {
        return TransferRecord.now(
                scored.score().method().toString(),
                job.primary().record(),
                job.secondary().record(),
                job.calibration().map(InstrumentData::record),
                samples.secondary().spectra().names(),
                job.quantifier().flatMap(Model::correction),
                effect);
    }

    /** Where nothing was done about the difference, the flags have to go on showing it. */
    private OutlierLimits limits(OutlierLimits own) {
        if (scored.score().method().isNone()) {
            return own;
        }
        double displacement = Math.max(
                0,
                scored.heldOut().stream()
                        .mapToDouble(HeldOut::displacement)
                        .average()
                        .orElseThrow());
        double[] q = distances();
        return own.widened(displacement, own.qLimit() == 0 ? 0 : ClassScores.limit(q, q.length, own.alpha()));
    }

    private double widening() {
        double[] distances = distances();
        if (scored.score().method().isNone() || distances.length == 0) {
            return 1;
        }
        double needed = ClassScores.limit(
                distances, distances.length, job.model().plan().recipe().alpha());
        double widening = Math.max(1, Math.min(needed, MOST_WIDENING));
        if (widening > 1) {
            notes.add("The products' limits were widened " + Numbers.rounded(widening, 3)
                    + " times, so that good samples pass on the second instrument."
                    + (needed > widening ? " Some may still fail." : "")
                    + " Check with foreign samples that those are still rejected.");
        }
        return widening;
    }

    private double[] distances() {
        return scored.heldOut().stream()
                .mapToDouble(HeldOut::distance)
                .filter(Double::isFinite)
                .toArray();
    }

    private void advise() {

        Score score = scored.score();
        if (samples.count() < ADVISED_SAMPLES) {
            notes.add("With only " + samples.count()
                    + " transfer samples, the transfer and its figures are uncertain. Measure " + ADVISED_SAMPLES
                    + " or more.");
        }
        if (!samples.areCheckable()) {
            notes.add(
                    "The transfer is unchecked, so its intervals are at least as wide as the spread of the samples. Give some of the second's samples reference values, and transfer again.");
        }
        if (score.hidesForeign()) {
            notes.add(
                    score.method().inWords()
                            + " wipes out whatever the transfer samples do not show, so a foreign or contaminated sample may pass without a flag. PDS, or DS with rest=keep, leaves it visible.");
        }
        if (score.method().needs(Need.CALIBRATION)
                && job.quantifier().flatMap(Model::correction).isPresent()) {
            notes.add("The model was fitted again, so its earlier correction no longer applies.");
        }
        double[] sizes = scored.heldOut().stream()
                .mapToDouble(each -> Math.abs(each.difference()))
                .toArray();
        double usual = Math.max(Arrays.stream(sizes).sorted().toArray()[sizes.length / 2], score.ownError() / 4);
        List<String> suspect = IntStream.range(0, sizes.length)
                .filter(row -> sizes[row] > SUSPECT * usual)
                .mapToObj(samples.secondary().spectra().names()::get)
                .toList();
        if (!suspect.isEmpty() && job.quantifier().isPresent()) {
            notes.add("The instruments disagree far more on " + Words.list(suspect)
                    + " than on the other samples. Check for a mix-up, or mark as outlier.");
        }
    }
}
