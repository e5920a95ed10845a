package org.specwright.ui.explore.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.rows.ProductLabels;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.calibration.rows.Split;
import org.specwright.calibration.rows.SplitScreening;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.explore.Averaging;
import org.specwright.explore.Series;
import org.specwright.model.plan.RoleList;
import org.specwright.project.ExploreSettings;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Chooser;
import org.specwright.ui.editors.forms.FlagField;
import org.specwright.ui.editors.forms.PreviewDialog;

/** Deals the samples out to calibration and validation with any installed splitter. */
final class SplitDialog extends PreviewDialog<SplitDialog.Sets> {

    record Sets(List<Role> roles, Optional<String> replicates) {}

    private final DataSet data;
    private final List<Call> steps;
    private final List<Column> keys;
    private Call splitter = Call.parse("duplex(validation=0.25)");
    private Optional<Column> group;
    private Optional<String> property = Optional.empty();
    private Optional<String> products;
    private boolean excludes;

    SplitDialog(DataSet data, ExploreSettings settings) {
        super(
                "Split into Sets",
                "Deals the calibration and validation samples out anew. Distances are those between the "
                        + (settings.steps().isEmpty() ? "raw" : "treated") + " spectra.",
                "Split");
        this.data = data;
        steps = settings.steps();
        products = ProductLabels.conventional(data);
        keys = Averaging.keys(data);
        group = keys.stream()
                .filter(key -> settings.replicates().equals(Optional.of(key.name())))
                .findFirst()
                .or(() -> AverageDialog.likeliest(keys));
    }

    @Override
    protected void createFields(Composite form) {
        new Chooser(form, "Method", ExtensionPoint.SPLITTERS, call -> {
                    splitter = call;
                    preview();
                })
                .set(splitter);
        ChoiceField<Optional<Column>> groups = new ChoiceField<>(
                form,
                "Replicates",
                key -> key.map(column -> "rows with equal " + column.name()).orElse("none"),
                key -> {
                    group = key;
                    preview();
                });
        groups.set(ChoiceField.withNone(keys), group);
        groups.setHelp("Replicates always go to the same set. New models keep them together too.");
        ChoiceField<Optional<String>> properties = new ChoiceField<>(
                form,
                "Samples",
                name -> name.map(column -> "those with a value of " + column).orElse("all"),
                name -> {
                    property = name;
                    preview();
                });
        properties.set(ChoiceField.withNone(ReferenceValues.candidates(data)), property);
        properties.setHelp("Where reference values are missing, split the samples that have the one to be modelled.");
        properties.setEnabled(products.isEmpty());
        ChoiceField<Optional<String>> classes = new ChoiceField<>(
                form,
                "Products",
                name -> name.map(column -> "each " + column + " by itself").orElse("all together"),
                name -> {
                    products = name;
                    properties.setEnabled(name.isEmpty());
                    preview();
                });
        classes.set(ChoiceField.withNone(ProductLabels.candidates(data)), products);
        classes.setHelp("For an identification, every product needs samples in both sets.");
        new FlagField(form, "Exclude suspect reference values", on -> {
                    excludes = on;
                    preview();
                })
                .setHelp(
                        "Marks as outliers the rows whose reference value is far from what the spectrum suggests. They are named below.");
    }

    @Override
    protected BiFunction<Notes, Progress, Preview<Sets>> work() {
        Call method = splitter;
        Optional<Column> key = group;
        Optional<String> each = products;
        Optional<String> needed = property.filter(name -> each.isEmpty());
        boolean excluding = excludes;
        return (notes, progress) -> {
            DataSet all = key.map(data::with).orElse(data);
            DataSet keyed = each.isPresent()
                    ? all
                    : SplitScreening.run(all, needed, steps, key.map(Column::name), excluding, notes, progress);
            List<Role> roles = each.isPresent()
                    ? Split.perProduct(keyed, steps, method, key.map(Column::name), each.get(), notes, progress)
                    : Split.roles(keyed, steps, method, key.map(Column::name), needed, notes, progress);
            String summary = needed.map(name -> "With a value of " + name + ": "
                            + RoleList.tally(
                                    Arrays.stream(Series.of(data.column(name)).rowsWithValue())
                                            .mapToObj(roles::get)
                                            .toList())
                            + ". The others keep their sets.")
                    .orElse("Result: " + RoleList.tally(roles) + ".");
            return new Preview<>(new Sets(roles, key.flatMap(this::label)), summary);
        };
    }

    /** What a model calls the same key. The samples' names are the one label that is no column. */
    private Optional<String> label(Column key) {
        return data.find(key.name())
                .map(Column::name)
                .or(() -> data.labelNames().stream()
                        .filter(name -> data.find(name).isEmpty())
                        .findFirst());
    }
}
