package org.specwright.ui.validate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.plots.PredictionPlots;
import org.specwright.calibration.profile.ProfileTable;
import org.specwright.calibration.profile.ProfileValidation;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.model.profile.Profile;
import org.specwright.plot.Plot;
import org.specwright.report.ProfileReports;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.editors.table.SheetView;
import org.specwright.ui.model.AdviceList;
import org.specwright.ui.model.Calculation;
import org.specwright.ui.model.Headline;
import org.specwright.ui.model.PropertyPlots;
import org.specwright.ui.model.PublishingSection;
import org.specwright.ui.model.ResultFrame;
import org.specwright.ui.model.Script;
import org.specwright.ui.model.Sheets;
import org.specwright.ui.model.SourceLinks;
import org.specwright.ui.model.Tabs;

/** Tries all properties of a profile on samples that it has not seen, corrects them, and publishes it. */
public final class ProfileValidationEditor extends ValidationPart {
    private record Parts(
            CorrectionSection correction,
            Headline headline,
            SourceLinks links,
            SheetView figures,
            PropertyPlots plots,
            SheetView samples,
            AdviceList advice,
            Calculation calculation) {}

    private Optional<Parts> parts = Optional.empty();

    @Override
    void createRest(Composite column, Composite area) {
        ResultFrame frame = ResultFrame.in(area);
        SourceLinks links = new SourceLinks(area, this);
        SheetView figures = new SheetView(frame.rows());
        PropertyPlots plots = new PropertyPlots(frame.rows(), links.links());
        Tabs tabs = new Tabs(frame.rows());
        AdviceList advice = tabs.add("Advice", AdviceList::new);
        SheetView samples = tabs.add("Samples", SheetView::new);
        links.links().link(samples);
        frame.rows().setWeights(34, 38, 28);
        frame.headline().follow(column);
        parts = Optional.of(new Parts(
                new CorrectionSection(column, this),
                frame.headline(),
                links,
                figures,
                plots,
                samples,
                advice,
                new Calculation(frame.headline(), "Fewer samples are quicker.", this::restart)));
        PublishingSection.addSection(column, () -> publish(this::validated));
    }

    @Override
    void showRest() {
        parts.orElseThrow().correction().show(choices());
    }

    @Override
    void calculate() {
        ProfileJob job = job();
        job.samples().get();
        parts.orElseThrow().headline().showCalculating();
        parts.orElseThrow().calculation().run(job::run, this::show, this::clear);
    }

    @Override
    Headline clear(String message) {
        Parts shown = parts.orElseThrow();
        shown.calculation().stop();
        shown.headline().showFailure(message);
        shown.figures().show(Sheet.EMPTY);
        shown.plots().showMessage("Predicted against reference");
        shown.samples().show(Sheet.EMPTY);
        shown.advice().show(List.of(), List.of());
        return shown.headline();
    }

    @Override
    public Function<Progress, Profile> model() {
        return job()::model;
    }

    @Override
    public Function<Progress, String> report() {
        ProfileJob job = job();
        String name = item().name();
        return progress -> {
            ProfileJob.Found found = job.run(progress);
            ProfileValidation own = found.validation();
            List<Note> notes = Stream.of(found.cautions(), own.notes(), found.ofCorrection())
                    .flatMap(List::stream)
                    .toList();
            return ProfileReports.validation(
                    name,
                    new ProfileValidation(own.profile(), own.measured(), own.derived(), notes),
                    RebuildCommand::ofPart);
        };
    }

    @Override
    public Function<Progress, Script> script() {
        return job()::script;
    }

    private ProfileJob job() {
        return ProfileJob.of(item(), choices());
    }

    private void show(ProfileJob.Found found) {
        Parts shown = parts.orElseThrow();
        ProfileValidation validation = found.validation();
        int[] rows = validation.measured().stream()
                .flatMapToInt(set -> Arrays.stream(set.rows()))
                .distinct()
                .sorted()
                .toArray();
        shown.links().show(found.read().samples().source(), found.read().data());
        shown.headline()
                .show(List.of(
                        new Headline.Tile(
                                "Samples", String.valueOf(rows.length), "Those with a reference value of any property"),
                        new Headline.Tile(
                                "Validated",
                                validation.measured().size() + " of "
                                        + validation.profile().measured().size(),
                                "Measured properties that have reference values here")));
        shown.figures().show(Sheets.of(ProfileTable.of(validation), "Property", "Recipe"));
        Map<String, Plot> plots = new LinkedHashMap<>();
        validation
                .measured()
                .forEach(set -> plots.put(
                        set.model().property(), PredictionPlots.of(set).predictedAgainstReference()));
        shown.plots().show(plots);
        shown.samples().show(residuals(validation, rows, found.read().data()));
        shown.advice()
                .show(
                        found.cautions(),
                        List.of(),
                        Stream.of(validation.notes(), validation.advice(), found.ofCorrection())
                                .flatMap(List::stream)
                                .toList());
    }

    private static Sheet residuals(ProfileValidation validation, int[] rows, DataSet data) {
        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text(
                "Sample",
                Arrays.stream(rows).mapToObj(data.spectra().names()::get).toList())));
        for (Validation set : validation.measured()) {
            BiConsumer<String, double[]> add = (title, values) -> columns.add(SheetColumn.figures(
                    set.model().property() + title,
                    Arrays.stream(rows)
                            .map(row -> Arrays.binarySearch(set.rows(), row))
                            .mapToDouble(place -> place < 0 ? Double.NaN : values[place])
                            .toArray()));
            add.accept(", predicted", set.predicted());
            add.accept(", residual", set.residuals());
        }
        return new Sheet(rows, columns);
    }

    private Function<Progress, Profile> validated() {
        return job()::validated;
    }
}
