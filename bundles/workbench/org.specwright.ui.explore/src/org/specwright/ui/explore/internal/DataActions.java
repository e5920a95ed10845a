package org.specwright.ui.explore.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.InputException;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.text.Numbers;
import org.specwright.explore.Averaging;
import org.specwright.explore.Edits;
import org.specwright.explore.Exploration;
import org.specwright.model.history.Origin;
import org.specwright.project.ExploreSettings;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.StoredData;
import org.specwright.report.Reports;
import org.specwright.ui.Commands;
import org.specwright.ui.Dialogs;
import org.specwright.ui.Editors;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;
import org.specwright.ui.ReportOutlet;
import org.specwright.ui.editors.forms.FormulaDialog;
import org.specwright.ui.editors.forms.PreviewDialog;
import org.specwright.ui.parts.WorkingCopy;

/** What the editor's buttons and menus do to a data set. */
final class DataActions {
    private final OpenProject project;
    private final Item item;
    private final WorkingCopy<DataSet> data;
    private final WorkingCopy<ExploreSettings> settings;
    private final Runnable commit;

    /** @param commit takes over what is still being typed in the editor */
    DataActions(OpenProject project, Item item, Runnable commit) {
        this.project = project;
        this.item = item;
        this.commit = commit;
        data = project.data(item);
        settings = project.exploration(item);
    }

    void mark(int[] rows, Role role) {
        Column sets = Edits.setColumn(data.get());
        if (!Arrays.stream(rows)
                .allMatch(row -> Role.parse(sets.cells().get(row)).equals(Optional.of(role)))) {
            data.edit("Mark as " + role.text(), Edits.mark(data.get(), rows, role));
        }
    }

    void addColumn() {
        Dialogs.askText("Add Column", "Name of the new column:", "", name -> Edits.addColumn(data.get(), name))
                .ifPresent(name -> data.edit("Add column", Edits.addColumn(data.get(), name)));
    }

    void renameColumn(String column) {
        Dialogs.askText(
                        "Rename Column",
                        "New name of \"" + column + "\":",
                        column,
                        name -> Edits.renameColumn(data.get(), column, name))
                .ifPresent(name -> data.edit("Rename column", Edits.renameColumn(data.get(), column, name)));
    }

    void removeColumn(String column) {
        data.edit("Remove column", Edits.removeColumn(data.get(), column));
    }

    /** The columns of the import that have since been edited, renamed or removed. */
    List<Column> changedImports() {
        return project.imported(item).columns().stream()
                .filter(column -> !data.get().columns().contains(column))
                .toList();
    }

    void restore(Column imported) {
        data.edit("Restore " + imported.name(), data.get().with(imported));
    }

    boolean namesChanged() {
        return !project.imported(item)
                .spectra()
                .names()
                .equals(data.get().spectra().names());
    }

    void restoreNames() {
        data.edit("Restore names", data.get().with(project.imported(item).spectra()));
    }

    void split() {
        commit.run();
        new SplitDialog(data.get(), settings.get())
                .ask()
                .ifPresent(sets -> project.edit(
                        item,
                        "Split",
                        data.get().withRoles(sets.roles()),
                        settings.get().withReplicates(sets.replicates())));
    }

    void average() {
        commit.run();
        List<Column> keys = Averaging.keys(data.get());
        if (keys.isEmpty()) {
            Dialogs.inform(
                    AverageDialog.TITLE,
                    "No name or cell repeats, so there are no replicates to average. Add a column that names each spectrum's sample.");
            return;
        }
        new AverageDialog(data.get(), keys)
                .ask()
                .ifPresent(means -> Dialogs.attempt(AverageDialog.TITLE, () -> {
                    String name = project.project().freeName(Kind.DATA_SET, item.name() + " averaged");
                    Editors.open(project.addData(
                            name, means.data(), "Means of the replicates in " + item.name() + ", by " + means.key()));
                }));
    }

    void append() {
        commit.run();
        if (Editors.saveFirst(AppendDialog.TITLE, List.of(item))) {
            new AppendDialog(item, project.stored(item).get())
                    .ask()
                    .filter(rows -> project.append(item, rows.data(), rows.origin()))
                    .ifPresent(rows -> Editors.open(item));
        }
    }

    void joinReferences() {
        commit.run();
        FileChoosers.open(
                        ReferencesDialog.TITLE,
                        FileChoosers.Filter.of("Tables", "csv", "xlsx", "xls", "txt", "tsv"),
                        FileChoosers.Filter.ALL)
                .flatMap(table -> ReferencesDialog.ask(table, data.get()))
                .ifPresent(joined -> data.edit("Join reference values", joined));
    }

    void compute() {
        commit.run();
        WorkingCopy<StoredData> stored = project.stored(item);
        StoredData before = stored.get();
        new FormulaDialog<StoredData>(
                        "Computed Column", ReferenceValues.candidates(before.current()), (formula, notes) -> {
                            StoredData next = before.computing(formula, notes);
                            DoubleSummaryStatistics values = Arrays.stream(next.current()
                                            .column(formula.name())
                                            .numbers())
                                    .filter(Double::isFinite)
                                    .summaryStatistics();
                            return new PreviewDialog.Preview<>(
                                    next,
                                    Edits.gain(before.current(), next.current())
                                            + (values.getCount() == 0
                                                    ? ""
                                                    : " They run from " + Numbers.figure(values.getMin()) + " to "
                                                            + Numbers.figure(values.getMax())
                                                            + ", and follow their columns from now on."));
                        })
                .ask()
                .ifPresent(next -> stored.edit("Compute column", next));
    }

    boolean isComputed(String column) {
        return project.stored(item).get().isComputed(column);
    }

    void laboratoryError() {
        commit.run();
        new LaboratoryErrorDialog(data.get()).ask().ifPresent(found -> {
            List<Item> models = project.project().modelsOf(item).stream()
                    .filter(model ->
                            project.currentPlan(model).recipe().property().equals(found.property()))
                    .toList();
            if (models.isEmpty()) {
                throw new InputException("This data set has no model of " + found.property()
                        + " yet. In a new one, enter " + Numbers.figure(found.sel()) + " as the laboratory error.");
            }
            for (Item model : models) {
                project.plan(model)
                        .edit(
                                "Change laboratory error",
                                project.plan(model).get().withLaboratoryError(OptionalDouble.of(found.sel())));
            }
        });
    }

    void buildModel() {
        commit.run();
        Commands.newModel(item);
    }

    void report(ReportOutlet outlet) {
        commit.run();
        DataSet now = data.get();
        ExploreSettings chosen = settings.get();
        String name = item.name();
        outlet.send(
                name + " exploration",
                progress -> Reports.exploration(
                        Exploration.run(now, chosen.steps(), chosen.decomposition(), chosen.alpha(), progress),
                        chosen.decomposition(),
                        Origin.of(name)));
    }
}
