package org.specwright.calibration.quantification;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.specwright.calibration.CalibrationRun;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.calibration.rows.UsableRows;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.learning.Context;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.CandidateChoice;
import org.specwright.core.pipeline.Equation;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.pipeline.InstalledMethod;
import org.specwright.core.pipeline.KeptPoints;
import org.specwright.core.pipeline.Pipeline;
import org.specwright.core.pipeline.PointSelector;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Training;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;
import org.specwright.model.Judgement;
import org.specwright.model.Model;
import org.specwright.model.figures.Figures;
import org.specwright.model.figures.ModelFigures;
import org.specwright.model.figures.TunedSetting;
import org.specwright.model.history.Provenance;
import org.specwright.model.input.Screen;
import org.specwright.model.limits.Distances;
import org.specwright.model.limits.EquationLimits;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.limits.PredictionInterval;
import org.specwright.model.plan.Plan;

/** One run from data and a plan to a {@link Calibration}. */
final class Calibrator extends CalibrationRun<Calibration> {
    private static final int LEAST_ROWS = 3;

    private final InstalledMethod method;
    private final Optional<PointSelector> selector;
    private final Configured<FoldScheme<Record>> scheme;
    private final double[] reference;
    private final SelectionTally tally = new SelectionTally();

    /** @param all every row as the equation takes it */
    private record Fit(
            CandidateChoice choice,
            OutlierLimits.WithDistances limits,
            Treatment treatment,
            Treated all,
            Optional<PointSelection> selection) {}

    Calibrator(DataSet data, Plan plan, Progress progress) {
        super(data, plan, progress);
        method = new InstalledMethod(recipe.method());
        selector = recipe.selector().map(PointSelector::of);
        scheme = Registry.configure(ExtensionPoint.FOLDS, recipe.crossValidation());
        reference = data.column(recipe.property()).numbers();
    }

    @Override
    protected Calibration fit(Supplier<Provenance> provenance) {
        int[] withValue = ReferenceValues.rowsWithValue(data, recipe.property(), usable.inUse(), notes);
        UsableRows.AfterSteps stepped = usable.fit(
                recipe.steps(),
                usable.having(Role.CALIBRATION, withValue),
                Optional.of(reference),
                Screen.NONE,
                this::requireEnough);
        int[] treatable = Arrays.stream(withValue)
                .filter(row -> !stepped.all().failures().containsKey(row))
                .toArray();
        // The folds are made before the selection, which has seen the reference values of all of them.
        Samples samples = samplesOf(stepped);
        Folds folds = Folds.of(scheme, samples, notes, progress);
        LearningSet rows = LearningSet.of(samples, recipe.property());
        if (selector.isEmpty()) {
            OutlierLimits.requireMemory(rows.spectra().values());
        }
        Fit fit = Centred.sharing(rows.spectra().values(), () -> {
            CandidateChoice choice = choose(stepped, rows, folds, usable.having(Role.VALIDATION, treatable));
            folds.repeats().stream()
                    .limit(1)
                    .forEach(first -> warnIfParted(samples, rows.reference(), first, "RMSECV"));
            return withLimits(choice, stepped, rows);
        });
        warnAcrossSets(stepped.rows(), treatable, "RMSEP");
        return calibration(fit, stepped.rows(), provenance.get());
    }

    /** The steps have been fitted already, so only those that learn anew in every fold go back to the raw spectra. */
    private CandidateChoice choose(UsableRows.AfterSteps stepped, LearningSet rows, Folds folds, int[] validationRows) {
        Training validation = training(stepped.all().spectra(), validationRows);
        Pipeline rest = new Pipeline(List.of(), selector.map(each -> each.offered(() -> validation)), method);
        FitThenFolds stages = new FitThenFolds(progress, folds, selector.isPresent());
        Context context = new Context(notes, stages);
        Supplier<Pipeline.InFolds> inFolds = () -> Treatment.firstRefitted(recipe.steps())
                        == recipe.steps().size()
                ? new Pipeline.InFolds(
                        new Pipeline(List.of(), rest.selector().map(each -> each.watchedBy(tally::count)), method),
                        rows)
                : new Pipeline(
                                recipe.steps(),
                                selector.map(each -> each.offered(() -> training(data.spectra(), validationRows))
                                        .watchedBy(tally::count)),
                                method)
                        .inFolds(rows.with(data.spectra().select(stepped.rows())), context);
        return CandidateChoice.among(
                rest,
                rows,
                folds,
                () -> {
                    stages.startFolds();
                    return inFolds.get();
                },
                Optional.of(validation).filter(set -> validationRows.length > 0),
                context);
    }

    private Fit withLimits(CandidateChoice choice, UsableRows.AfterSteps stepped, LearningSet rows) {
        Spectra offered = stepped.all().spectra();
        Optional<ChosenPoints> chosen = choice.fitted().chosen();
        UnaryOperator<Spectra> narrowed = spectra -> chosen.map(found -> KeptPoints.narrowed(spectra, found.points()))
                .orElse(spectra);
        return new Fit(
                choice,
                EquationLimits.fit(
                        choice.fitted().equation(),
                        narrowed.apply(rows.spectra()),
                        rows.groups(),
                        recipe.alpha(),
                        progress),
                chosen.map(found -> stepped.treatment().then(KeptPoints.step(offered.axis(), found.points())))
                        .orElse(stepped.treatment()),
                new Treated(narrowed.apply(offered), stepped.all().failures()),
                chosen.map(found -> new PointSelection(
                        offered, found, selector.orElseThrow().usesValidationRows(), tally.shares(offered.axis()))));
    }

    private Calibration calibration(Fit fit, int[] rows, Provenance provenance) {
        Equation equation = fit.choice().fitted().equation();
        Treated all = usable.withFurtherFailures(fit.all(), equation.screened(fit.all(), progress));
        double[] values = equation.predict(all, progress);
        ModelFigures figures = figures(fit.choice(), Vectors.select(values, rows), Vectors.select(reference, rows));
        Model model = new Model(
                plan,
                provenance,
                fit.treatment(),
                new Model.Parts(
                        equation, fit.limits().limits(), PredictionInterval.fit(figures), figures, Optional.empty()),
                Optional.empty());
        // Calibration rows have their distances from the limits, where none is its own nearest neighbour.
        IntFunction<Optional<Distances>> known = row -> Optional.of(Arrays.binarySearch(rows, row))
                .filter(i -> i >= 0)
                .map(fit.limits().calibration()::get);
        double[] crossValidated = new double[data.count()];
        Arrays.fill(crossValidated, Double.NaN);
        fit.choice()
                .crossValidated()
                .ifPresent(own -> IntStream.range(0, rows.length).forEach(i -> crossValidated[rows[i]] = own[i]));
        return new Calibration(
                data,
                model,
                rows,
                all,
                new Judgement(model).of(data.spectra(), all, values, known, progress),
                crossValidated,
                fit.choice().sep(),
                fit.selection(),
                Optional.empty(),
                List.of(),
                notesSoFar());
    }

    /** @param fitted what the equation makes of the rows that it was fitted to */
    private ModelFigures figures(CandidateChoice choice, double[] fitted, double[] y) {
        if (!Vectors.isFinite(fitted)) {
            throw method.extension().fault("predicted a value that is not a finite number");
        }
        int k = choice.fitted().components();
        if (y.length - k - 1 < 1) {
            throw new InputException("The model has " + Words.count(k, "term") + ", which needs at least " + (k + 2)
                    + " calibration rows, but there are " + y.length + ". Use fewer variables.");
        }
        DoubleSummaryStatistics range = Arrays.stream(y).summaryStatistics();
        return new ModelFigures(
                k,
                Figures.of(y, fitted),
                choice.crossValidated().map(predicted -> Figures.of(y, predicted)),
                choice.secv(),
                TunedSetting.of(method, choice),
                range.getMin(),
                range.getMax(),
                choice.fitted().chosen().map(ChosenPoints::cost).orElse(OptionalDouble.empty()));
    }

    private Training training(Spectra spectra, int[] rows) {
        return new Training(spectra.select(rows), Optional.of(Vectors.select(reference, rows)));
    }

    private void requireEnough(int[] rows, List<String> setAside) {
        if (rows.length < LEAST_ROWS) {
            throw new InputException(("A model needs at least " + LEAST_ROWS
                            + " calibration rows with a usable spectrum and a value for "
                            + recipe.property() + ", but there " + (rows.length == 1 ? "is " : "are ") + rows.length
                            + ". "
                            + String.join(" ", setAside))
                    .strip());
        }
        if (!Figures.varies(Vectors.select(reference, rows))) {
            throw new InputException(
                    "The property " + recipe.property() + " is constant: it is " + Numbers.exact(reference[rows[0]])
                            + " in every calibration row. A model needs samples that differ in it.");
        }
    }
}
