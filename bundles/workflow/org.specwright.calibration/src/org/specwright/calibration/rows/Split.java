package org.specwright.calibration.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.progress.ProgressPart;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.Splitter;
import org.specwright.core.spi.Training;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Vectors;
import org.specwright.model.plan.ClassPlans;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Purpose;
import org.specwright.model.plan.Recipe;
import org.specwright.model.plan.RoleList;

/** Deals the calibration and validation rows out anew. Test rows, outliers and negatives stay what they are. */
public final class Split {
    private Split() {}

    /** Splits the calibration and validation rows that have a reference value, and fixes the roles that this changes. */
    public static Plan of(Plan plan, DataSet data, Call splitter, Notes notes, Progress progress) {
        Recipe recipe = plan.recipe();
        DataSet marked = data.withRoles(plan.rolesIn(data));
        Purpose purpose = ClassPlans.purposeOf(recipe.method());
        Optional<String> needed = Optional.of(recipe.property()).filter(property -> purpose == Purpose.QUANTIFICATION);
        List<Role> dealt = roles(
                marked,
                recipe.steps(),
                splitter,
                recipe.group(),
                needed.map(name -> marked.column(name).numbers()),
                Optional.of(recipe.property()).filter(property -> purpose == Purpose.IDENTIFICATION),
                Remedy.Choice.SPLIT,
                notes,
                progress);
        return plan.withRoles(RoleList.changed(data, dealt), splitter.toString());
    }

    /**
     * The new role of every row.
     *
     * @param steps the treatment under which distances between spectra are judged
     * @param property if given, rows that lack its value are left as they are
     */
    public static List<Role> roles(
            DataSet data,
            List<Call> steps,
            Call splitter,
            Optional<String> group,
            Optional<String> property,
            Notes notes,
            Progress progress) {
        return roles(
                data,
                steps,
                splitter,
                group,
                property.map(name -> data.column(name).numbers()),
                Optional.empty(),
                Remedy.Choice.METHOD,
                notes,
                progress);
    }

    /** As {@link #roles}, for each product of a column by itself. Rows without a label are left as they are. */
    public static List<Role> perProduct(
            DataSet data,
            List<Call> steps,
            Call splitter,
            Optional<String> group,
            String products,
            Notes notes,
            Progress progress) {
        return roles(
                data,
                steps,
                splitter,
                group,
                Optional.empty(),
                Optional.of(products),
                Remedy.Choice.METHOD,
                notes,
                progress);
    }

    /** @param chosenAs the choice by which the user named the splitter */
    private static List<Role> roles(
            DataSet data,
            List<Call> steps,
            Call splitter,
            Optional<String> group,
            Optional<double[]> reference,
            Optional<String> products,
            Remedy.Choice chosenAs,
            Notes notes,
            Progress progress) {
        Configured<Splitter<Record>> method = Registry.configure(ExtensionPoint.SPLITTERS, splitter);
        List<Role> roles = new ArrayList<>(data.roles());
        int[] open = IntStream.range(0, data.count())
                .filter(row -> roles.get(row) == Role.CALIBRATION || roles.get(row) == Role.VALIDATION)
                .toArray();
        if (open.length < data.count()) {
            notes.add("The split leaves out the test rows, outliers and negatives: "
                    + Words.count(data.count() - open.length, "row") + ".");
        }
        int[] pool = Arrays.stream(products.map(name -> ProductLabels.of(data.column(name))
                                .labelled(open, data.spectra().names(), notes))
                        .orElse(open))
                .filter(row ->
                        reference.map(values -> Double.isFinite(values[row])).orElse(true))
                .toArray();
        if (pool.length == 0) {
            throw new InputException("There is no calibration or validation row to split.");
        }
        Training training =
                new Training(data.spectra().select(pool), reference.map(values -> Vectors.select(values, pool)));
        Treated treated =
                Treatment.fit(steps, training, notes, progress).calibration().complete();
        int[] good = treated.goodRows();
        if (good.length == 0) {
            throw new InputException("No spectrum can be split. " + String.join(" ", treated.failureNotes()));
        }
        treated.failureNotes().forEach(note -> notes.add(note + " Marked as outlier."));
        treated.failures().keySet().forEach(index -> roles.set(pool[index], Role.OUTLIER));

        Samples samples =
                Samples.grouped(data.select(pool).with(treated.spectra()).select(good), group);
        progress.adviseIfLong(Note.of("A random split would be much quicker.").settledBy(chosenAs, "random"));
        List<Role> dealt = products.map(name -> dealPerProduct(method, samples, group, name, notes, progress))
                .orElseGet(() -> deal(method, samples, notes, progress));
        progress.report("Splitting", 1);
        if (group.isEmpty()) {
            ReplicateCheck.warnIfNamesParted(samples.data().spectra().names(), dealt, notes);
        }
        for (int i = 0; i < good.length; i++) {
            roles.set(pool[good[i]], dealt.get(i));
        }
        return List.copyOf(roles);
    }

    /** A group goes with the product of its first row. A product that cannot spare a sample calibrates whole. */
    private static List<Role> dealPerProduct(
            Configured<Splitter<Record>> method,
            Samples samples,
            Optional<String> group,
            String column,
            Notes notes,
            Progress progress) {
        ProductLabels labels = ProductLabels.of(samples.data().column(column));
        List<Role> roles = new ArrayList<>(Collections.nCopies(samples.data().count(), Role.CALIBRATION));
        Map<Object, Map<String, String>> alike = new LinkedHashMap<>();
        double total = samples.data().count();
        int done = 0;
        for (String product : labels.products(
                samples.groups().stream().mapToInt(rows -> rows[0]).toArray())) {
            int[] rows = samples.groups().stream()
                    .filter(own -> labels.of(own[0]).equals(product))
                    .flatMapToInt(Arrays::stream)
                    .sorted()
                    .toArray();
            Progress part = new ProgressPart(progress, done / total, (done + rows.length) / total);
            done += rows.length;
            Samples own = Samples.grouped(samples.data().select(rows), group);
            try {
                List<Role> dealt = own.groups().size() > ClassPlans.LEAST_SAMPLES
                        ? deal(
                                method,
                                own,
                                Notes.to(note -> alike.computeIfAbsent(
                                                note.is(Note.Kind.GENERAL) ? note.text() : note.kind(),
                                                key -> new LinkedHashMap<>())
                                        .putIfAbsent(product, note.text())),
                                part)
                        : List.of();
                if (dealt.isEmpty()
                        || own.groups().stream()
                                        .filter(each -> dealt.get(each[0]) == Role.CALIBRATION)
                                        .count()
                                < ClassPlans.LEAST_SAMPLES) {
                    notes.add(product + " is not split, since fewer than " + ClassPlans.LEAST_SAMPLES
                            + " of its samples would be left for calibration.");
                } else {
                    IntStream.range(0, rows.length).forEach(i -> roles.set(rows[i], dealt.get(i)));
                }
            } catch (InputException e) {
                throw e.in("Splitting the product " + product);
            }
        }
        alike.values().forEach(sentences -> notes.add(inOneNote(sentences)));
        return roles;
    }

    /** @param byProduct sentences that are equal, or of one kind */
    private static String inOneNote(Map<String, String> byProduct) {
        List<String> products = List.copyOf(byProduct.keySet());
        return products.get(0) + ": " + byProduct.get(products.get(0))
                + (products.size() > 1
                        ? " Likewise for " + Words.list(products.subList(1, products.size()), 3) + "."
                        : "");
    }

    private static List<Role> deal(
            Configured<Splitter<Record>> method, Samples samples, Notes notes, Progress progress) {
        List<Role> dealt =
                method.use((splitter, settings) -> List.copyOf(splitter.split(samples, settings, notes, progress)));
        if (dealt.size() != samples.data().count()) {
            throw method.extension()
                    .fault("gave " + dealt.size() + " roles for "
                            + samples.data().count() + " rows");
        }
        for (int[] rows : samples.groups()) {
            if (Arrays.stream(rows).mapToObj(dealt::get).distinct().count() > 1) {
                throw new InputException("The split " + method.call() + " would part the replicates of \""
                        + samples.data().spectra().names().get(rows[0])
                        + "\". Give all rows of a group the same role.");
            }
        }
        return dealt;
    }
}
