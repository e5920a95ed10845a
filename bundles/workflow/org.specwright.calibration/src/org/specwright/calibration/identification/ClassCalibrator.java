package org.specwright.calibration.identification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.specwright.calibration.CalibrationRun;
import org.specwright.calibration.FewerFolds;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.calibration.rows.UsableRows;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.learning.Context;
import org.specwright.core.pipeline.FoldLoop;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.ClassTraining;
import org.specwright.core.spi.Classifier;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Training;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.logistic.Sigmoid;
import org.specwright.model.ClassModel;
import org.specwright.model.history.Provenance;
import org.specwright.model.input.FlatLines;
import org.specwright.model.limits.Product;
import org.specwright.model.limits.Shape;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.result.Evidence;
import org.specwright.model.result.ResultLimits;

/** One run from data and a plan to a {@link ClassCalibration}. */
final class ClassCalibrator extends CalibrationRun<ClassCalibration> {
    private static final int FEW_SAMPLES = 8;

    private final Configured<Classifier<Record>> method;
    private final boolean identifies;
    private final boolean library;

    private final ProductLabels labels;
    private final List<String> lookAlikes;

    ClassCalibrator(DataSet data, Plan plan, Progress progress) {
        super(data, plan, progress);
        method = Registry.configure(ExtensionPoint.CLASSIFIERS, recipe.method());
        identifies = method.use(Classifier::threshold).isPresent();

        library = ClassPlans.searchesALibrary(recipe.method());
        Column column = ProductLabels.columnOf(data, plan);
        labels = ProductLabels.of(column);
        lookAlikes = ProductLabels.lookAlikes(column.select(usable.inUse()).cells());
    }

    @Override
    protected ClassCalibration fit(Supplier<Provenance> provenance) {
        if (plan.laboratoryError().isPresent() || !plan.resultLimits().equals(ResultLimits.NONE)) {
            throw new InputException(
                    "A laboratory's error and warning or action limits belong to quantification. Leave them out for "
                            + method.call().id() + ".");
        }
        if (recipe.selector().isPresent()) {
            throw new InputException("Variable selection needs reference values, so it cannot go with "
                    + method.call().id() + ". Leave it out, and keep a range as a step instead.");
        }
        lookAlikes.forEach(notes::add);
        int[] labelled =
                identifies ? labels.labelled(usable.inUse(), data.spectra().names(), notes) : usable.inUse();
        int[] candidates = usable.having(Role.CALIBRATION, labelled);
        List<String> names = productNames(candidates);
        UsableRows.AfterSteps prepared = usable.fit(
                recipe.steps(),
                candidates,
                Optional.empty(),
                FlatLines::screen,
                (left, setAside) -> requireEnough(left, names, setAside));
        int[] rows = prepared.rows();
        int[] products = productsOf(rows, names);
        Samples samples = samplesOf(prepared);
        List<int[]> folds = library
                ? ClassFolds.ofLibrary(samples, products)
                : ClassFolds.of(recipe.crossValidation(), samples, products, notes, progress);
        warn(samples, products, names, folds);
        warnAcrossSets(rows, labelled, "% successful");

        Matrix spectra = samples.data().spectra().values();
        int[] counts = ClassFolds.samplesByProduct(samples, products, row -> true);
        ClassTraining training = new ClassTraining(
                spectra,
                products,
                Folds.labels(samples.groups(), rows.length),
                folds.stream()
                        .map(heldOut -> fold(heldOut, row -> counts[products[row]] == 1, rows, spectra))
                        .toList());
        FewerFolds.advise(folds.size(), progress);
        Classifier.Fit fit = method.use((classifier, settings) -> classifier.fit(training, settings, notes, progress));
        requireScores(fit.crossValidated(), rows.length, names.size());
        List<Product> learnt = IntStream.range(0, names.size())
                .mapToObj(k -> learn(names.get(k), k, counts[k], training, fit.crossValidated()))
                .toList();
        ClassModel model = new ClassModel(
                plan, provenance.get(), prepared.treatment(), method, fit.rule(), learnt, labels.products(rows));
        List<Evidence> evidence = new ArrayList<>(model.weigh(prepared.all(), progress));
        IntStream.range(0, rows.length)
                .forEach(i -> evidence.set(
                        rows[i],
                        model.evidence(spectra.row(i), fit.crossValidated().get(i))));
        return new ClassCalibration(data, model, rows, prepared.all(), evidence, notesSoFar());
    }

    private List<String> productNames(int[] rows) {
        List<String> found = labels.products(rows);
        if (!identifies) {
            if (found.size() > 1) {
                notes.add("All calibration rows are taken as good, though they have several labels: "
                        + Words.list(found) + ". Give those that must fail the role negative.");
            }
            return List.of(ClassModel.POSITIVE);
        }
        if (found.size() < 2) {
            throw new InputException("Identification needs at least 2 products, but the calibration rows have "
                    + (found.isEmpty() ? "none" : "only \"" + found.get(0) + "\"") + " in the column \""
                    + labels.column()
                    + "\". To check samples against a single product, build a qualification model (one-class-svm).");
        }
        return found;
    }

    private int[] productsOf(int[] rows, List<String> names) {
        return Arrays.stream(rows)
                .map(row -> identifies ? names.indexOf(labels.of(row)) : 0)
                .toArray();
    }

    private void requireEnough(int[] rows, List<String> names, List<String> setAside) {
        int[] counts = Arrays.copyOf(
                ClassFolds.samplesByProduct(
                        Samples.grouped(data.select(rows), recipe.group()), productsOf(rows, names), row -> true),
                names.size());
        int least = library ? 1 : ClassPlans.LEAST_SAMPLES;
        List<String> few = below(least, counts, names);
        if (!few.isEmpty()) {
            setAside.forEach(notes::add);
            throw new InputException((identifies
                            ? "Each product needs at least " + Words.count(least, "calibration sample")
                                    + ", but the column \"" + labels.column() + "\" has fewer of " + Words.list(few)
                                    + ". Measure more, or mark those rows as outliers. "
                                    + (library
                                            ? ""
                                            : "The methods Correlation and Mahalanobis distance need only one. ")
                            : "A qualification needs at least " + ClassPlans.LEAST_SAMPLES
                                    + " good calibration samples, not " + counts[0] + ". ")
                    .concat(recipe.group().isPresent() ? "Replicates count as one sample. " : "")
                    .concat(String.join(" ", Note.texts(notesSoFar())))
                    .strip());
        }
    }

    private void warn(Samples samples, int[] products, List<String> names, List<int[]> folds) {
        List<String> few =
                below(library ? 2 : FEW_SAMPLES, ClassFolds.samplesByProduct(samples, products, row -> true), names);
        if (!few.isEmpty()) {
            notes.add(
                    library
                            ? Note.warning(
                                    "A product's only sample is compared with itself, so the cross-validation says nothing of "
                                            + Words.list(few) + ". Validate on other samples.")
                            : Note.of("Probabilities and limits are rough with so few samples: " + Words.list(few)
                                    + "."));
        }
        // Sharing a product is no sign of being a replicate, so each row gets a value of its own.
        warnIfParted(
                samples, IntStream.range(0, products.length).asDoubleStream().toArray(), folds, "cross-validation");
        data.find("group")
                .filter(column -> recipe.group().isEmpty())
                .ifPresent(column -> notes.add(Note.warning(
                                "The column \"" + column.name()
                                        + "\" was not used. If it marks replicates, new samples will be rejected too often unless you name it.")
                        .settledBy(Remedy.Choice.REPLICATES)));
    }

    private static List<String> below(int least, int[] counts, List<String> names) {
        return IntStream.range(0, counts.length)
                .filter(k -> counts[k] < least)
                .mapToObj(k -> '"' + names.get(k) + "\" (" + counts[k] + ")")
                .toList();
    }

    /** @param alone whether a row is of its product's only sample, which no fold can do without */
    private ClassTraining.Fold fold(int[] heldOut, IntPredicate alone, int[] rows, Matrix treated) {
        int[] rest =
                Vectors.complement(Arrays.stream(heldOut).filter(alone.negate()).toArray(), rows.length);
        if (Treatment.firstRefitted(recipe.steps()) == recipe.steps().size()) {
            return new ClassTraining.Fold(rest, heldOut, () -> treated);
        }
        return new ClassTraining.Fold(rest, heldOut, () -> {
            Training all = training(rows);
            return Context.NONE.in(
                    FoldLoop.place(all.spectra(), heldOut),
                    unused -> Treatment.fit(recipe.steps(), all.select(rest), Notes.NONE, progress::isCancelled)
                            .treatment()
                            .apply(all.spectra(), progress)
                            .whole()
                            .values());
        });
    }

    private void requireScores(List<ClassScores> scores, int rows, int products) {
        Predicate<double[]> whole = values -> values.length == products && Vectors.isFinite(values);
        if (scores.size() != rows
                || !scores.stream()
                        .allMatch(each ->
                                whole.test(each.distances()) && (!identifies || whole.test(each.affinities())))) {
            throw method.extension().fault("did not give finite scores for every row and product in cross-validation");
        }
    }

    private Product learn(String name, int product, int samples, ClassTraining training, List<ClassScores> scores) {
        IntPredicate member = row -> training.products()[row] == product;
        int[] rows = Vectors.indicesOf(product, training.products());
        if (library) {
            double[] mean = training.spectra().selectRows(rows).columnMeans();
            return new Product(name, rows.length, samples, new Sigmoid(1, 0), 1, new Shape(mean, Math.PI));
        }
        double[] own = Arrays.stream(rows)
                .mapToDouble(row -> scores.get(row).distances()[product])
                .toArray();
        Sigmoid sigmoid = identifies
                ? Sigmoid.fit(
                        scores.stream()
                                .mapToDouble(each -> each.affinities()[product])
                                .toArray(),
                        member)
                : new Sigmoid(0, 0);
        return new Product(
                name,
                own.length,
                samples,
                sigmoid,
                ClassScores.limit(own, samples, recipe.alpha()),
                Shape.of(training.spectra().selectRows(rows)));
    }

    private Training training(int[] rows) {
        return new Training(data.spectra().select(rows), Optional.empty());
    }
}
