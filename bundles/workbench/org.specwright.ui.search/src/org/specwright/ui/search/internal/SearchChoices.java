package org.specwright.ui.search.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Recipe;
import org.specwright.modelling.Plan;
import org.specwright.modelling.References;
import org.specwright.project.Item;
import org.specwright.ui.OpenProject;
import org.specwright.ui.WorkingCopy;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;

/** What a search from nothing asks for. The choices follow the columns of the data set. */
final class SearchChoices {
    private static final int CHARACTERS = 30;

    private final ChoiceField<String> properties;
    private final ChoiceField<Optional<String>> groups;
    private String property = "";
    private Optional<String> group;
    private final Button split;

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
        split = new Button(row, SWT.CHECK);
        split.setText("Set validation rows aside");
        split.setToolTipText("From 100 samples, a quarter is kept back to give an SEP. Without that, the model learns "
                + "from every row and tends to be better, but you have to validate it on other samples.");
        split.setSelection(true);
        split.addListener(SWT.Selection, event -> changed.run());
        offer(data.get());
        data.onChange(row, () -> offer(data.get()));
    }

    Plan plan() {
        return Plan.of(Recipe.of(property).withGroup(group));
    }

    boolean splits() {
        return split.getSelection();
    }

    private void offer(DataSet data) {
        List<String> candidates = References.candidates(data);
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
