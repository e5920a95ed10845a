package org.specwright.ui.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.text.Words;
import org.specwright.model.Hierarchy;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.report.ClassReports;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.OpenProject;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.Section;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.Calculation;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.ModelPart;
import org.specwright.ui.model.PublishingSection;
import org.specwright.ui.model.SampleSource;
import org.specwright.ui.model.Script;
import org.specwright.ui.model.SourceField;
import org.specwright.ui.model.VerdictColumn;
import org.specwright.ui.parts.WorkingCopy;

/** Edits a hierarchy as a tree, runs it on some spectra, and publishes it. */
public final class HierarchyEditor extends ModelPart {
    private Supplier<Hierarchy> hierarchy = () -> {
        throw new InputException("The hierarchy cannot be read.");
    };
    private Runnable recalculation = () -> {};

    @Override
    protected void createContent(Composite column, Composite area) {
        Optional<WorkingCopy<Hierarchy>> copy =
                item().kind() == Kind.HIERARCHY ? Optional.of(project().hierarchy(item())) : Optional.empty();
        Optional<Hierarchy> frozen = copy.isPresent()
                ? Optional.empty()
                : Optional.of(project().project().readHierarchy(item()));
        hierarchy = () -> frozen.orElseGet(() -> copy.orElseThrow().get());
        Composite trial = new Section(column, "Run", true).body();
        SourceField source = new SourceField(
                trial,
                "Spectra",
                SampleSource.named(hierarchy.get().parts().get(0).provenance().source())
                        .filter(own -> own.dataSet().isPresent()),
                () -> FileChoosers.openSeveral("Spectra to Predict", FileChoosers.Filter.ALL),
                this::invalidate);
        new Remark(trial, Tone.QUIET).set("The results follow every edit. Predict verifies and exports them.");
        Optional<MembersSection> members = copy.map(editable -> new MembersSection(column, editable));
        if (copy.isPresent()) {
            PublishingSection.addSection(column, () -> PublishingSection.ask(this));
        }

        SashForm rows = new SashForm(area, SWT.VERTICAL);
        HierarchyTree tree = new HierarchyTree(rows, copy);
        Composite results = new Composite(rows, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(results);
        Headline headline = new Headline(results);
        SheetView table = VerdictColumn.lit(new SheetView(results));
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
        rows.setWeights(44, 56);
        Calculation calculation = new Calculation(headline, "Fewer spectra are quicker.", this::recalculate);
        recalculation = () -> {
            Hierarchy top = hierarchy.get();
            tree.show(top);
            members.ifPresent(MembersSection::check);
            calculation.stop();
            table.show(Sheet.EMPTY);
            headline.show(List.of());
            headline.setVerdict(source.get().isEmpty() ? "Choose spectra under Run to try the hierarchy on them." : "");
            source.get().map(SampleSource::reading).ifPresent(reading -> {
                headline.showCalculating();
                calculation.run(
                        progress -> DecisionSheet.of(top, reading, Optional.empty(), progress),
                        answers -> {
                            headline.show(answers.tiles());
                            headline.setVerdict(Words.list(answers.notes(), 2));
                            table.show(answers.sheet());
                        },
                        headline::showFailure);
            });
        };
        OpenProject.onEdit(area, this::invalidate);
        OpenProject.onChange(area, this::invalidate);
    }

    @Override
    protected void recalculate() {
        recalculation.run();
    }

    @Override
    public Function<Progress, Hierarchy> model() {
        Hierarchy top = hierarchy.get();
        return progress -> top;
    }

    @Override
    public Function<Progress, String> report() {
        String name = item().name();
        return model().andThen(top -> ClassReports.hierarchy(name, top, RebuildCommand::of));
    }

    @Override
    public Function<Progress, Script> script() {
        Item item = item();
        return model().andThen(top -> HierarchyScript.of(item, top));
    }
}
