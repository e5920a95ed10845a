package org.specwright.modelling;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.Samples;
import org.specwright.core.text.Numbers;
import org.specwright.core.treatment.Treated;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.linalg.components.Centred;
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
    private final Regressing regressing;
    private final Configured<FoldScheme<Record>> scheme;
    private final List<Role> roles;
    private final double[] reference;
    private final UsableRows usable;

    private record Fit(Regressing.Chosen chosen, OutlierLimits.Fitted limits) {}

    Calibrator(DataSet data, Plan plan, Progress progress) {
        this.data = data;
        this.plan = plan;
        this.progress = progress;
        recipe = plan.recipe();
        regressing = new Regressing(data, recipe, notes, progress);
        scheme = Registry.configure(ExtensionPoint.FOLDS, recipe.crossValidation());
        reference = data.column(recipe.property()).numbers();
        roles = plan.rolesIn(data);
        usable = new UsableRows(data.spectra(), roles, notes, progress);
    }

    Calibration run(Origin origin) {
        // The checksum of the data takes one thread, which is free while the rows are sorted out.
        ForkJoinTask<Provenance> provenance =
                ForkJoinTask.adapt(() -> Provenance.now(origin, data, roles)).fork();
        try {
            return run(provenance::join);
        } finally {
            // After a failure it would otherwise hold on to the data, while the next job needs the room.
            provenance.quietlyJoin();
        }
    }

    private Calibration run(Supplier<Provenance> provenance) {
        int[] withValue = References.rowsWithValue(data, recipe.property(), usable.inUse(), notes);
        UsableRows.Fitted stepped = usable.fit(
                recipe.steps(),
                usable.having(Role.CALIBRATION, withValue),
                Optional.of(reference),
                UsableRows.Screen.NONE,
                this::requireEnough);
        int[] rows = stepped.rows();
        int[] treatable = Arrays.stream(withValue)
                .filter(row -> !stepped.all().failures().containsKey(row))
                .toArray();
        int[] validationRows = usable.having(Role.VALIDATION, treatable);
        // The folds are made before the selection, which has seen the reference values of all of them.
        Samples samples = Samples.grouped(data.with(stepped.all().spectra()).select(rows), recipe.group());
        Folds folds = Folds.of(scheme, samples, notes);
        Prepared prepared = regressing.select(
                new Prepared(rows, stepped.treatment(), stepped.all(), Optional.empty()), samples, validationRows);
        Spectra offered = samples.data().spectra();
        Spectra spectra = prepared.selection()
                .map(found -> Prepared.narrowed(offered, found.chosen().points()))
                .orElse(offered);
        OutlierLimits.requireMemory(spectra.values());
        Fit fit = Centred.sharing(spectra.values(), () -> {
            Regressing.Chosen chosen = regressing.choose(prepared, spectra, samples, folds, validationRows);
            return new Fit(chosen, chosen.equation().fitLimits(spectra, samples.groups(), recipe.alpha(), progress));
        });
        ReplicateCheck.warnAcrossSets(data, recipe.group(), rows, usable.outsideCalibration(treatable), "SEP", notes);
        return calibration(prepared, spectra.values(), fit, provenance.get());
    }

    private Calibration calibration(Prepared prepared, Matrix spectra, Fit fit, Provenance provenance) {
        int[] rows = prepared.rows();
        Regressing.Chosen chosen = fit.chosen();
        double[] fitted = IntStream.range(0, rows.length)
                .mapToDouble(i -> chosen.equation().predict(spectra.row(i)))
                .toArray();
        Model model = new Model(
                plan,
                provenance,
                prepared.treatment(),
                chosen.equation(),
                fit.limits().limits(),
                regressing.figures(chosen, fitted, Vectors.select(reference, rows)),
                Optional.empty());
        // Calibration rows have their distances from the limits, where none is its own nearest neighbour.
        IntFunction<Optional<Prediction>> known = row -> Optional.of(Arrays.binarySearch(rows, row))
                .filter(i -> i >= 0)
                .map(i -> model.judge(
                        data.spectra().names().get(row),
                        fitted[i],
                        fit.limits().calibration().get(i)));
        double[] crossValidated = new double[data.count()];
        Arrays.fill(crossValidated, Double.NaN);
        chosen.crossValidated()
                .ifPresent(values -> IntStream.range(0, rows.length).forEach(i -> crossValidated[rows[i]] = values[i]));
        Treated all =
                usable.withFurtherFailures(prepared.all(), chosen.equation().screened(prepared.all(), progress));
        return new Calibration(
                data,
                model,
                rows,
                all,
                model.predict(all, known, progress),
                crossValidated,
                chosen.sep(),
                chosen.selection(),
                List.copyOf(sentences));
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
