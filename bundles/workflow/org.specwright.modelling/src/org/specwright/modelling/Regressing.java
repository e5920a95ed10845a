package org.specwright.modelling;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.Complexity;
import org.specwright.core.spi.Regressor;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Training;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

/** From treated spectra to an equation: chooses the points and the number of components, and gives the evidence. */
final class Regressing {
    private final DataSet data;
    private final Recipe recipe;
    private final Notes notes;
    private final Progress progress;
    private final Configured<Regressor<Record>> method;
    private final Optional<Selecting> selecting;
    private final double[] reference;

    /** The equation chosen among the candidates, and the evidence for the choice. */
    record Chosen(
            Equation equation,
            Optional<double[]> crossValidated,
            double[] secv,
            double[] sep,
            OptionalInt suggested,
            Optional<PointSelection> selection) {}

    Regressing(DataSet data, Recipe recipe, Notes notes, Progress progress) {
        this.data = data;
        this.recipe = recipe;
        this.notes = notes;
        this.progress = progress;
        method = Registry.configure(ExtensionPoint.REGRESSORS, recipe.method());
        selecting = Selecting.of(recipe, method);
        reference = data.column(recipe.property()).numbers();
    }

    /** The same rows at the points that the recipe's selector chooses, if it has one. */
    Prepared select(Prepared stepped, Samples samples, int[] validationRows) {
        return selecting
                .map(each -> select(each, stepped, samples, each.costRows(validationRows)))
                .orElse(stepped);
    }

    private Prepared select(Selecting selector, Prepared stepped, Samples samples, int[] costRows) {
        Spectra offered = stepped.all().spectra();
        ChosenPoints chosen = selector.choose(
                training(offered, stepped.rows()), samples.groups(), trainingIfAny(offered, costRows), notes, progress);
        return stepped.narrowedTo(new PointSelection(offered, chosen, costRows.length > 0, new double[0]));
    }

    Chosen choose(Prepared prepared, Spectra spectra, Samples samples, Folds folds, int[] validationRows) {
        double[] y = Vectors.select(reference, prepared.rows());
        Complexity asked = method.use(Regressor::complexity);
        int most = Math.min(
                spectra.axis().size(),
                ComponentChoice.most(asked, y.length, prepared.offered().axis().size(), folds.largest()));
        Candidates candidates =
                Equation.candidates(method, new Training(spectra, Optional.of(y)), most, notes, progress);
        int count = Math.min(most, method.extension().guarded(candidates::count));

        Optional<Matrix> crossValidated = Optional.empty();
        Optional<PointSelection> selection = prepared.selection();
        if (!folds.isNone()) {
            CrossValidation crossValidation = crossValidation(prepared, samples, validationRows, count);
            crossValidated = Optional.of(crossValidation.predict(folds, progress));
            selection = selection.map(found -> found.withShareOfFolds(crossValidation
                    .selection()
                    .orElseThrow()
                    .shareOfFolds(found.offered().axis())));
            if (recipe.group().isEmpty()) {
                ReplicateCheck.warnIfParted(
                        samples.data().spectra(),
                        y,
                        Folds.labels(folds.repeats().get(0), y.length),
                        "SECV",
                        notes);
            }
        }
        double[] secv = crossValidated
                .map(predicted -> ComponentChoice.errors(y, predicted))
                .orElse(new double[0]);
        double[] sep = validationErrors(candidates, count, prepared.all(), validationRows);
        OptionalInt suggested = asked.most() == 1 || secv.length + sep.length == 0
                ? OptionalInt.empty()
                : OptionalInt.of(
                        secv.length > 0
                                ? ComponentChoice.suggest(secv, y.length)
                                : ComponentChoice.suggest(sep, validationRows.length));
        int k = components(asked, suggested, count);
        Equation equation = new Equation(method, method.extension().guarded(() -> candidates.get(k)));
        return new Chosen(
                equation, crossValidated.map(predicted -> predicted.column(k - 1)), secv, sep, suggested, selection);
    }

    /** @param fitted what the equation makes of the rows that it was fitted to */
    ModelFigures figures(Chosen chosen, double[] fitted, double[] y) {
        if (!Vectors.isFinite(fitted)) {
            throw method.extension().fault("predicted a value that is not a finite number");
        }
        int k = chosen.equation().space().components();
        if (y.length - k - 1 < 1) {
            throw new InputException("The model has " + Words.count(k, "term") + ", which needs at least " + (k + 2)
                    + " calibration rows, but there are " + y.length + ". Use fewer variables.");
        }
        DoubleSummaryStatistics range = Arrays.stream(y).summaryStatistics();
        return new ModelFigures(
                k,
                Figures.of(y, fitted),
                chosen.crossValidated().map(predicted -> Figures.of(y, predicted)),
                chosen.secv(),
                chosen.suggested(),
                range.getMin(),
                range.getMax(),
                chosen.selection().map(found -> found.chosen().cost()).orElse(OptionalDouble.empty()));
    }

    private int components(Complexity asked, OptionalInt suggested, int count) {
        if (asked.chosen().isPresent()) {
            int wanted = asked.chosen().getAsInt();
            if (wanted > count) {
                notes.add(ComponentChoice.cappedNote("the model", count, wanted));
            }
            return Math.min(wanted, count);
        }
        if (count > 1 && suggested.isEmpty()) {
            throw new InputException(
                    "With neither cross-validation nor validation rows, nothing can suggest the number of "
                            + "components. Give it, as in " + method.call().id() + "(components=4).");
        }
        int k = suggested.orElse(1);
        if (k > 1 && k == asked.most()) {
            notes.add("The error still falls at " + k + " components, the most that were tried. Try a higher maximum.");
        }
        return k;
    }

    private CrossValidation crossValidation(Prepared prepared, Samples samples, int[] validationRows, int count) {
        List<Call> steps = recipe.steps();
        int fixed = Treatment.firstRefitted(steps);
        int[] costRows = selecting.map(each -> each.costRows(validationRows)).orElse(new int[0]);
        Training shared =
                new Training(samples.data().spectra(), Optional.of(Vectors.select(reference, prepared.rows())));
        Optional<Training> validation = trainingIfAny(prepared.offered(), costRows);
        if (fixed < steps.size()) {
            Training raw = training(data.spectra(), prepared.rows());
            Treatment.Fitted leading = Treatment.fit(steps.subList(0, fixed), raw, Notes.NONE, progress);
            shared = new Training(leading.calibration().spectra(), raw.reference());
            validation = trainingIfAny(data.spectra(), costRows)
                    .map(set -> new Training(
                            leading.treatment().apply(set.spectra(), progress).spectra(), set.reference()));
        }
        Optional<Training> costSet = validation;
        return new CrossValidation(
                shared,
                steps.subList(fixed, steps.size()),
                selecting.map(each -> new FoldSelection(each, samples.groups(), costSet)),
                method,
                count);
    }

    private double[] validationErrors(Candidates candidates, int count, Treated all, int[] offered) {
        int[] rows = offered.length > 0 && candidates instanceof MeanCandidates mean
                ? mean.predictable(all.spectra(), offered, progress)
                : offered;
        if (rows.length == 0) {
            return new double[0];
        }
        double[][] predicted = method.extension()
                .guarded(() -> Arrays.stream(rows)
                        .mapToObj(row -> Arrays.copyOf(
                                candidates.predictAll(all.spectra().values().row(row)), count))
                        .toArray(double[][]::new));
        return ComponentChoice.errors(Vectors.select(reference, rows), Matrix.ofRows(predicted));
    }

    private Training training(Spectra spectra, int[] rows) {
        return new Training(spectra.select(rows), Optional.of(Vectors.select(reference, rows)));
    }

    private Optional<Training> trainingIfAny(Spectra spectra, int[] rows) {
        return rows.length == 0 ? Optional.empty() : Optional.of(training(spectra, rows));
    }
}
