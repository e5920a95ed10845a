package org.specwright.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Recipe;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.Samples;
import org.specwright.core.text.Numbers;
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
    private final Regressing regressing;
    private final Configured<FoldScheme<Record>> scheme;
    private final List<Role> roles;
    private final double[] reference;

    Calibrator(DataSet data, Plan plan, Progress progress) {
        this.data = data;
        this.plan = plan;
        this.progress = progress;
        recipe = plan.recipe();
        regressing = new Regressing(data, recipe, notes, progress);
        scheme = Registry.configure(ExtensionPoint.FOLDS, recipe.crossValidation());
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
        Prepared prepared = regressing.select(stepped, samples, validationRows);
        Treated all = prepared.all();
        Matrix spectra = prepared.calibration();
        OutlierLimits.requireMemory(spectra);
        Regressing.Chosen chosen = regressing.choose(prepared, spectra, samples, folds, validationRows);
        OutlierLimits.Fitted limits =
                OutlierLimits.fit(chosen.equation().space(), spectra, samples.groups(), recipe.alpha());
        Model model = new Model(
                plan,
                Provenance.now(origin, data, roles),
                prepared.treatment(),
                chosen.equation(),
                limits.limits(),
                regressing.figures(chosen, spectra, Vectors.select(reference, rows)),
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
            Treatment.Fitted fitted =
                    Treatment.fit(recipe.steps(), regressing.training(data.spectra(), rows), notes, progress);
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

    private int[] having(Role role, int[] rows) {
        return Arrays.stream(rows).filter(row -> roles.get(row) == role).toArray();
    }
}
