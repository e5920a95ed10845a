package org.specwright.standardisation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.calibration.validation.SetAdvice;
import org.specwright.calibration.validation.Validation;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.Transfer.Need;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;

/** A model for the second instrument, with the evidence for it. */
public final class Transferred {

    private static final int CURVE_POINTS = 6;

    private final TransferJob job;
    private final TransferCrossValidation crossValidation;
    private final TransferRanking ranking;
    private final Calibrated model;
    private final Optional<Validation> test;
    private final List<Note> notes;
    private final List<Note> cautions = new ArrayList<>();

    private Transferred(TransferJob job, Optional<TransferMethod> method, Progress progress) {
        this.job = job;
        Set<Note> sentences = new LinkedHashSet<>();
        method.flatMap(this::obstacle).ifPresent(obstacle -> {
            throw new InputException(obstacle);
        });
        InstrumentData secondary = job.secondary();
        Alignment alignment = secondary.at(() -> new Alignment(
                job.model().treatment(), secondary.data().spectra(), secondary.about(Notes.to(sentences::add))));
        TransferSamples samples = new Pairing(job, Notes.to(sentences::add))
                .samples(
                        pairs(method),
                        method.filter(TransferMethod::learnsFromSpectraAlone).isPresent(),
                        alignment);
        crossValidation = new TransferCrossValidation(job, samples, alignment, Notes.to(sentences::add), progress);
        ranking = method.map(each -> TransferRanking.of(crossValidation, each))
                .orElseGet(() -> TransferRanking.auto(
                        crossValidation,
                        usable(samples, Notes.to(sentences::add)),
                        job.quantifier().isPresent(),
                        progress));
        if (!job.further().isEmpty() && !ranking.chosen().score().method().usesFurtherInstruments()) {
            cautions.add(Note.warning(ranking.chosen().score().method().inWords()
                    + " makes no use of the further instruments, so the model serves " + secondary.name()
                    + " alone. TOP and EPO use them."));
        }
        Calibrated moved =
                new SecondaryModel(job, samples, alignment, ranking.chosen(), Notes.to(cautions::add)).model();
        Calibrated warned = moved.with(moved.provenance()
                .withChecks(
                        List.of(),
                        Stream.concat(
                                        moved.warnings().stream(),
                                        cautions.stream().map(note -> Note.warning(note.text())))
                                .distinct()
                                .toList()));
        test = onTestSamples(warned);
        model = test.<Calibrated>map(
                        set -> SetAdvice.recordedIn(set.model(), set, "the test samples of " + secondary.name()))
                .orElse(warned);
        // A method's own praise must not stand beside the verdict that it does not help.
        ranking.chosen().notes().stream()
                .filter(note -> ranking.helps() || note.severity() != Note.Severity.GOOD)
                .forEach(sentences::add);
        sentences.addAll(cautions);
        notes = List.copyOf(sentences);
    }

    /** @param method absent to compare all, and take the best */
    public static Transferred run(TransferJob job, Optional<TransferMethod> method, Progress progress) {
        return new Transferred(job, method, progress);
    }

    public TransferJob job() {
        return job;
    }

    /** It takes the second instrument's raw spectra. */
    public Calibrated model() {
        return model;
    }

    public TransferSamples samples() {
        return crossValidation.samples();
    }

    /** Best first; no transfer is among them. */
    public List<Score> scores() {
        return ranking.scores();
    }

    public Score chosen() {
        return ranking.chosen().score();
    }

    public Score withoutTransfer() {
        return scores().stream()
                .filter(score -> score.method().isNone())
                .findFirst()
                .orElseThrow();
    }

    public boolean helps() {
        return ranking.helps();
    }

    public String verdict() {
        return ranking.verdict();
    }

    /** Those of the notes that bear on whether the model can be trusted. */
    public List<Note> cautions() {
        return List.copyOf(cautions);
    }

    public List<Note> notes() {
        return notes;
    }

    /** How the model does on the secondary's test samples, if it has any with a reference value. They took no part. */
    public Optional<Validation> test() {
        return test;
    }

    /** The expected error of the chosen method with fewer transfer samples, picked by Kennard-Stone. It takes several fits. */
    public SortedMap<Integer, Double> errorBySamples(Progress progress) {
        int all = samples().count();
        SortedMap<Integer, Double> errors = new TreeMap<>(Map.of(all, chosen().expected()));
        TransferCrossValidation anew = new TransferCrossValidation(crossValidation, progress);
        DataSet spectra = new DataSet(ranking.chosen().stage().secondary(), List.of());
        for (int i = 0; i < CURVE_POINTS; i++) {
            progress.checkCancelled();
            progress.report("Trying fewer samples", (double) i / CURVE_POINTS);
            int count = (int) Math.round(
                    TransferSamples.LEAST * Math.pow((double) all / TransferSamples.LEAST, (double) i / CURVE_POINTS));
            if (!errors.containsKey(count)) {
                try {
                    errors.put(
                            count,
                            anew.scoreWith(
                                            ranking.chosen(),
                                            SampleChoice.among(spectra, SampleChoice.USUAL, count, Notes.NONE))
                                    .expected());
                } catch (InputException tooFewForThisMethod) {
                    errors.put(count, Double.NaN);
                }
            }
        }
        return errors;
    }

    /** The expected error of the chosen method at other values of its main setting. NaN where it cannot be fitted. */
    SortedMap<Integer, Double> errorBy(Transfer.Sweep sweep, Progress progress) {
        TransferCrossValidation anew = new TransferCrossValidation(crossValidation, progress::isCancelled);
        SortedMap<Integer, Double> errors = new TreeMap<>();
        Runnable done =
                progress.counting("Trying other settings", sweep.values().size());
        for (int value : sweep.values()) {
            try {
                errors.put(
                        value,
                        anew.examine(chosen().method().with(sweep.key(), value))
                                .score()
                                .expected());
            } catch (InputException unsuitable) {
                errors.put(value, Double.NaN);
            }
            done.run();
        }
        return errors;
    }

    ScoredTransfer scored() {
        return ranking.chosen();
    }

    private Pairing.Pairs pairs(Optional<TransferMethod> method) {
        if (job.quantifier().isEmpty()
                || !job.further().isEmpty()
                || method.filter(each -> each.needs(Need.PAIRS)).isPresent()) {
            return Pairing.Pairs.NEEDED;
        }
        return method.isPresent() ? Pairing.Pairs.OPTIONAL : Pairing.Pairs.PREFERRED;
    }

    private List<TransferMethod> usable(TransferSamples samples, Notes remarks) {
        if (job.quantifier().isPresent() && job.calibration().isEmpty()) {
            remarks.add(
                    Note.of("Methods that fit the model again were not compared, since they need its calibration data.")
                            .settledBy(Remedy.Choice.CALIBRATION_DATA));
        }
        List<TransferMethod> methods = TransferMethod.candidates(remarks).stream()
                .filter(method -> obstacle(method).isEmpty() && (samples.paired() || !method.needs(Need.PAIRS)))
                .toList();
        return TransferStage.hasTwoPlaces(job.model())
                ? methods
                : methods.stream()
                        .filter(method -> methods.stream().noneMatch(method::isEarlierTwinOf))
                        .toList();
    }

    private Optional<Note> obstacle(TransferMethod method) {
        if (job.quantifier().isEmpty() && (method.needs(Need.PROPERTY) || method.needs(Need.CALIBRATION))) {
            return Optional.of(Note.warning(method.inWords() + " needs a quantification model, but this is "
                    + job.model().purpose().phrase() + ". Standardise the spectra, as pds does, or choose auto."));
        }
        if (method.needs(Need.CALIBRATION) && job.calibration().isEmpty()) {
            return Optional.of(Note.warning(method.inWords()
                            + " fits the model again, so it needs the data that the model was built on, "
                            + job.model().provenance().source() + ". Give them as its calibration data.")
                    .settledBy(Remedy.Choice.CALIBRATION_DATA));
        }
        return Optional.empty();
    }

    private Optional<Validation> onTestSamples(Calibrated transferred) {
        InstrumentData secondary = job.secondary();
        if (!(transferred instanceof Model moved)
                || secondary.data().find(moved.property()).isEmpty()) {
            return Optional.empty();
        }
        Set<String> tests = job.testSamples();
        List<String> keys = secondary.keys();
        List<Role> roles = secondary.roles(job.model());
        double[] reference = secondary.data().column(moved.property()).numbers();
        int[] rows = IntStream.range(0, keys.size())
                .filter(row -> tests.contains(keys.get(row))
                        && roles.get(row) != Role.OUTLIER
                        && Double.isFinite(reference[row]))
                .toArray();
        try {
            return Optional.of(Validation.run(
                    moved, secondary.data(), new RowChoice(Role.TEST.text(), rows), secondary.origin(), Progress.NONE));
        } catch (InputException noneIsUsable) {
            return Optional.empty();
        }
    }
}
