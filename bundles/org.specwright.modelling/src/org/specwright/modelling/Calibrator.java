package org.specwright.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Candidates;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.Complexity;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.Regressor;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Training;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.modelling.limits.OutlierLimits;

/** One run from data and a plan to a {@link Calibration}. */
final class Calibrator {
    private static final int LEAST_ROWS = 3;

    private final DataSet data;
    private final Plan plan;
    private final Recipe recipe;
    private final Progress progress;
    private final Set<String> sentences = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Notes notes = sentences::add;
    private final Configured<Regressor<Record>> method;
    private final Configured<FoldScheme<Record>> scheme;
    private final Optional<Selecting> selecting;
    private final List<Role> roles;
    private final double[] reference;

    /** The equation chosen among the candidates, and the evidence for the choice. */
    private record Chosen(
            Equation equation,
            Optional<double[]> crossValidated,
            double[] secv,
            double[] sep,
            OptionalInt suggested,
            Optional<PointSelection> selection) {}

    Calibrator(DataSet data, Plan plan, Progress progress) {
        this.data = data;
        this.plan = plan;
        this.progress = progress;
        recipe = plan.recipe();
        method = Registry.configure(ExtensionPoint.REGRESSORS, recipe.method());
        scheme = Registry.configure(ExtensionPoint.FOLDS, recipe.crossValidation());
        selecting = Selecting.of(recipe, method);
        reference = data.column(recipe.property()).numbers();
        roles = plan.rolesIn(data);
    }

    Calibration run(Origin origin) {
        int[] inUse = IntStream.range(0, data.count())
                .filter(row -> roles.get(row) != Role.OUTLIER && roles.get(row) != Role.NEGATIVE)
                .toArray();
        int[] withValue = References.rowsWithValue(data, recipe.property(), inUse, notes);
        Prepared stepped = prepare(having(Role.CALIBRATION, withValue));
        int[] rows = stepped.rows();
        int[] usable = Arrays.stream(withValue)
                .filter(row -> !stepped.all().failures().containsKey(row))
                .toArray();
        int[] validationRows = having(Role.VALIDATION, usable);
        // The folds are made before the selection, which has seen the reference values of all of them.
        Samples samples = Samples.grouped(data.with(stepped.all().spectra()).select(rows), recipe.group());
        Folds folds = Folds.of(scheme, samples, notes);
        Prepared prepared = selecting
                .map(each -> select(each, stepped, samples, each.costRows(validationRows)))
                .orElse(stepped);
        Treated all = prepared.all();
        Matrix spectra = prepared.calibration();
        OutlierLimits.requireMemory(spectra);
        Chosen chosen = choose(prepared, spectra, samples, folds, validationRows);
        OutlierLimits.Fitted limits =
                OutlierLimits.fit(chosen.equation().space(), spectra, samples.groups(), recipe.alpha());
        Model model = new Model(
                plan,
                Provenance.now(origin, data, roles),
                prepared.treatment(),
                chosen.equation(),
                limits.limits(),
                figures(chosen, spectra, Vectors.select(reference, rows)),
                Optional.empty());

        List<Prediction> predictions = new ArrayList<>(model.predict(withoutRows(all, rows), progress));
        double[] crossValidated = new double[data.count()];
        Arrays.fill(crossValidated, Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            predictions.set(
                    rows[i],
                    model.predict(
                            data.spectra().names().get(rows[i]),
                            spectra.row(i),
                            limits.calibration().get(i)));
            crossValidated[rows[i]] = chosen.crossValidated().isPresent()
                    ? chosen.crossValidated().get()[i]
                    : Double.NaN;
        }
        int[] others = Arrays.stream(usable)
                .filter(row -> roles.get(row) != Role.CALIBRATION)
                .toArray();
        ReplicateCheck.warnAcrossSets(data, recipe.group(), rows, others, notes);
        return new Calibration(
                data,
                model,
                rows,
                all,
                predictions,
                crossValidated,
                chosen.sep(),
                chosen.selection(),
                List.copyOf(sentences));
    }

    /** Calibration rows have their distances from the limits, which spares a second search for their neighbours. */
    private static Treated withoutRows(Treated all, int[] rows) {
        SortedMap<Integer, String> skipped = new TreeMap<>(all.failures());
        Arrays.stream(rows).forEach(row -> skipped.put(row, ""));
        return new Treated(all.spectra(), skipped);
    }

    /** A row that some step cannot treat must not teach the steps before it, so the fit is repeated without it. */
    private Prepared prepare(int[] candidates) {
        int[] rows = candidates;
        SortedMap<Integer, String> refused = new TreeMap<>();
        while (true) {
            requireEnough(rows, new Treated(data.spectra(), refused));
            Treatment.Fitted fitted = Treatment.fit(recipe.steps(), training(data.spectra(), rows), notes, progress);
            Treated own = fitted.calibration().complete();
            if (own.failures().isEmpty()) {
                Treated all = rows.length == data.count()
                        ? own
                        : fitted.treatment().apply(data.spectra(), progress).complete();
                refused.putAll(all.failures());
                SortedMap<Integer, String> worthNaming = new TreeMap<>(refused);
                worthNaming.keySet().removeIf(row -> roles.get(row) == Role.OUTLIER);
                new Treated(data.spectra(), worthNaming).failureNotes().forEach(notes::add);
                return new Prepared(rows, fitted.treatment(), new Treated(all.spectra(), refused), Optional.empty());
            }
            int[] tried = rows;
            own.failures().forEach((index, reason) -> refused.put(tried[index], reason));
            rows = Arrays.stream(own.goodRows()).map(index -> tried[index]).toArray();
        }
    }

    private void requireEnough(int[] rows, Treated refused) {
        if (rows.length < LEAST_ROWS) {
            throw new InputException(("A model needs at least " + LEAST_ROWS
                            + " calibration rows with a usable spectrum and a value for "
                            + recipe.property() + ", but there " + (rows.length == 1 ? "is " : "are ") + rows.length
                            + ". "
                            + String.join(" ", refused.failureNotes()))
                    .strip());
        }
        if (!Figures.varies(Vectors.select(reference, rows))) {
            throw new InputException(
                    "The property " + recipe.property() + " is constant: it is " + Numbers.exact(reference[rows[0]])
                            + " in every calibration row. A model needs samples that differ in it.");
        }
    }

    private Prepared select(Selecting selector, Prepared stepped, Samples samples, int[] costRows) {
        Spectra offered = stepped.all().spectra();
        ChosenPoints chosen = selector.choose(
                training(offered, stepped.rows()), samples.groups(), trainingIfAny(offered, costRows), notes, progress);
        return stepped.narrowedTo(new PointSelection(offered, chosen, costRows.length > 0, new double[0]));
    }

    private Chosen choose(Prepared prepared, Matrix spectra, Samples samples, Folds folds, int[] validationRows) {
        double[] y = Vectors.select(reference, prepared.rows());
        Complexity asked = method.use(Regressor::complexity);
        int most = Math.min(
                spectra.columns(),
                ComponentChoice.most(asked, y.length, prepared.offered().axis().size(), folds.largest()));
        Candidates candidates = method.use((regressor, settings) -> regressor.fit(spectra, y, most, settings));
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

    private int components(Complexity asked, OptionalInt suggested, int count) {
        if (asked.chosen().isPresent()) {
            int wanted = asked.chosen().getAsInt();
            if (wanted > count) {
                notes.add("The data support only " + Words.count(count, "component")
                        + ", so the model is capped at that and not given the " + wanted + " asked for.");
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
        Training shared = training(prepared.offered(), prepared.rows());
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

    private double[] validationErrors(Candidates candidates, int count, Treated all, int[] rows) {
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

    private ModelFigures figures(Chosen chosen, Matrix spectra, double[] y) {
        double[] fitted = IntStream.range(0, y.length)
                .mapToDouble(row -> chosen.equation().predict(spectra.row(row)))
                .toArray();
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

    private Training training(Spectra spectra, int[] rows) {
        return new Training(spectra.select(rows), Optional.of(Vectors.select(reference, rows)));
    }

    private Optional<Training> trainingIfAny(Spectra spectra, int[] rows) {
        return rows.length == 0 ? Optional.empty() : Optional.of(training(spectra, rows));
    }

    private int[] having(Role role, int[] rows) {
        return Arrays.stream(rows).filter(row -> roles.get(row) == role).toArray();
    }
}
