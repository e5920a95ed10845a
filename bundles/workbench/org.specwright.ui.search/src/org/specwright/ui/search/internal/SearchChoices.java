package org.specwright.ui.search.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.data.DataSet;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.project.Item;
import org.specwright.search.SearchOptions;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.parts.WorkingCopy;

/** What a search from nothing asks for. The choices follow the columns of the data set. */
final class SearchChoices {
    private static final int CHARACTERS = 26;

    private final ChoiceField<String> properties;
    private final ChoiceField<Optional<String>> groups;
    private String property = "";
    private Optional<String> group;
    private Optional<Extension<?>> method = Optional.empty();
    private final Button split;
    private final Button linear;
    private final Button expected;

    SearchChoices(Composite row, Item dataSet, Runnable changed) {
        WorkingCopy<DataSet> data = OpenProject.get().data(dataSet);
        group = OpenProject.get().exploration(dataSet).get().replicatesIn(data.get());
        properties = new ChoiceField<>(cell(row), "Property", name -> name, name -> {
            property = name;
            changed.run();
        });
        groups = new ChoiceField<>(cell(row), "Replicates", name -> name.orElse("None"), name -> {
            group = name;
            changed.run();
        });
        groups.setHelp("The column whose equal cells mark scans of one sample.");
        ChoiceField<Optional<Extension<?>>> methods = new ChoiceField<>(
                cell(row), "Method", only -> only.map(Extension::name).orElse("Automatic"), only -> {
                    method = only;
                    changed.run();
                });
        methods.set(
                ChoiceField.withNone(Registry.all(ExtensionPoint.REGRESSORS).stream()
                        .filter(each -> Member.settingOf(Call.of(each.id())).isEmpty())
                        .<Extension<?>>map(each -> each)
                        .toList()),
                method);
        methods.setHelp(
                "Automatic tries linear, kernel and local methods, and a blend of the best. Any other choice keeps the search to that one method.");
        Composite flags = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(flags);
        split = new Button(flags, SWT.CHECK);
        split.setText("Set validation rows aside");
        split.setToolTipText(
                "From 100 samples, a quarter is kept back to give an RMSEP. Once it is judged, the model learns from those rows too.");
        linear = new Button(flags, SWT.CHECK);
        linear.setText("One linear equation only");
        linear.setToolTipText(
                "That is quicker and easier to explain, but a blend of several models tends to predict better.");
        linear.addListener(SWT.Selection, event -> changed.run());
        expected = new Button(flags, SWT.CHECK);
        expected.setText("Work out the expected error");
        expected.setToolTipText(
                "Once the list is complete, the search is repeated in outer folds, which takes about twice as long again. Without that, the intervals may be too narrow.");
        expected.setSelection(true);
        expected.addListener(SWT.Selection, event -> changed.run());
        split.setSelection(true);
        split.addListener(SWT.Selection, event -> changed.run());
        offer(data.get());
        data.onChange(row, () -> offer(data.get()));
    }

    Plan plan() {
        return Plan.of(Recipe.of(property).withGroup(group));
    }

    SearchOptions options() {
        return new SearchOptions(
                split.getSelection(), true, !linear.getSelection(), method.map(only -> Call.of(only.id())));
    }

    boolean repeats() {
        return expected.getSelection();
    }

    private void offer(DataSet data) {
        List<String> candidates = ReferenceValues.candidates(data);
        property = property.isEmpty() ? candidates.get(0) : property;
        properties.set(candidates, property);
        groups.set(
                ChoiceField.withNone(data.labelNames().stream()
                        .filter(name -> !name.equals(DataSet.SET_COLUMN))
                        .toList()),
                group);
    }

    private static Composite cell(Composite row) {
        Composite cell = Forms.column(row);
        Forms.widenLabels(cell, 9);
        GridDataFactory.swtDefaults()
                .hint(Forms.widthOf(row, CHARACTERS), SWT.DEFAULT)
                .applyTo(cell);
        return cell;
    }
}
