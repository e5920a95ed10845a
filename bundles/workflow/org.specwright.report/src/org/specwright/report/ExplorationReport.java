package org.specwright.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.Note;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Wording;
import org.specwright.core.store.Checksums;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.explore.AdjustedBoxPlot;
import org.specwright.explore.DataPlots;
import org.specwright.explore.Exploration;
import org.specwright.explore.ExplorationPlots;
import org.specwright.explore.ReferenceOutliers;
import org.specwright.explore.Series;
import org.specwright.linalg.Vectors;
import org.specwright.model.history.Origin;
import org.specwright.model.limits.OutlierLimits;
import org.specwright.model.plan.RoleList;
import org.specwright.plot.Colouring;

/** What a data set holds, and which of its spectra and reference values stand out. */
record ExplorationReport(Exploration exploration, Call decomposition, Origin origin) implements Contents {
    /** A table of many measurements would otherwise fill the report with their plots. */
    private static final int MOST_PROPERTIES_PLOTTED = 12;

    String html() {
        DataSet data = exploration.data();

        OutlierLimits limits = exploration.limits();
        String steps = Wording.of(ExtensionPoint.PREPROCESSORS, exploration.steps());
        Page page = new Page("Exploration report", origin.name(), steps.isEmpty() ? "Untreated spectra" : steps)
                .tile(
                        "Spectra",
                        String.valueOf(data.count()),
                        Words.count(data.spectra().axis().size(), "point") + " each")
                .tile(
                        "Components",
                        String.valueOf(exploration.components()),
                        ExplorationPlots.percent(
                                        Arrays.stream(exploration.explained()).sum()) + " of the variance")
                .tile(
                        "Above the T² limit",
                        String.valueOf(exploration.t2Outliers().length),
                        "limit " + Numbers.figure(limits.t2Limit()))
                .tile(
                        "Above the Q limit",
                        String.valueOf(exploration.qOutliers().length),
                        "limit " + Numbers.figure(limits.qLimit()));
        return new Composition(page, "exploration", this, data).html();
    }

    @Override
    public void figures(Page page) {
        page.section("Data", facts()).notes(Note.texts(exploration.notes()));
    }

    @Override
    public void plots(Page page) {
        ExplorationPlots plots = ExplorationPlots.of(exploration);
        page.plots(
                        "Spectra",
                        Html.widePlot(plots.rawSpectra(), ""),
                        exploration.steps().isEmpty() ? Html.NOTHING : Html.widePlot(plots.treatedSpectra(), ""))
                .plots(
                        "Principal components",
                        Html.plot(plots.scores(), "Only calibration samples shape the components."),
                        Html.plot(plots.influence(), ModelSections.significance(exploration.limits())),
                        Html.plot(plots.explainedVariance(), "The components that T² and Q use are blue."),
                        Html.plot(plots.loadings(), ""))
                .section("Spectral outliers", spectralOutliers())
                .section("Reference values", properties(plots.colouring()));
        new SpreadSections(exploration).addTo(page);
    }

    @Override
    public void background(Page page) {
        page.section(
                "Methods",
                new Methods()
                        .steps(exploration.steps())
                        .add("Decomposition", ExtensionPoint.DECOMPOSITIONS, decomposition)
                        .html());
    }

    @Override
    public void provenance(Page page) {
        page.section(
                "Provenance",
                ModelSections.origin(origin, "Source")
                        .code("SHA-256 of the data", Checksums.of(exploration.data()))
                        .html());
    }

    private Html facts() {
        DataSet data = exploration.data();
        return SampleSections.describe(new Facts(), data.spectra())
                .add("Columns", data.columns().stream().map(Column::name).collect(Collectors.joining(", ")))
                .add("Roles", RoleList.tally(data.roles()))
                .add(
                        "Marked as outliers",
                        String.join(", ", SampleSections.named(data, Role.OUTLIER.rowsIn(data.roles()))))
                .html();
    }

    private Html spectralOutliers() {
        DataSet data = exploration.data();
        List<Role> roles = data.roles();
        OutlierLimits limits = exploration.limits();
        double[] t2 = exploration.t2();
        double[] q = exploration.q();
        ToDoubleFunction<Integer> excess =
                row -> Math.max(t2[row] / limits.t2Limit(), limits.qLimit() > 0 ? q[row] / limits.qLimit() : 0);
        List<Integer> rows = Arrays.stream(exploration.outliers())
                .boxed()
                .sorted(Comparator.comparingDouble(excess).reversed())
                .toList();
        if (rows.isEmpty()) {
            return Html.tag("p", "No spectrum lies above a limit.");
        }
        Table table = new Table()
                .numbers("Row")
                .text("Sample", "Role")
                .numbers("T²", "Q")
                .text("Above the limit of");
        for (int row : rows) {
            String above = t2[row] <= limits.t2Limit() ? "Q" : q[row] <= limits.qLimit() ? "T²" : "T² and Q";
            table.row(
                    String.valueOf(row + 1),
                    data.spectra().names().get(row),
                    roles.get(row).text(),
                    Numbers.figure(t2[row]),
                    Numbers.figure(q[row]),
                    above);
        }
        return Html.join(
                Html.tag(
                        "p",
                        "The farthest come first. About " + ModelSections.percent(limits.alpha())
                                + " of ordinary spectra exceed each limit by chance, so exclude only what has a known fault."),
                table.htmlFoldedAfter(20));
    }

    private Html properties(Colouring colouring) {
        DataSet data = exploration.data();
        List<Role> roles = data.roles();
        int[] kept = Vectors.complement(Role.OUTLIER.rowsIn(roles), data.count());
        List<ReferenceOutliers> properties = ReferenceOutliers.of(data);
        if (properties.isEmpty()) {
            return Html.NOTHING;
        }
        Table spread = new Table().text("Property").numbers(SampleSections.SPREAD);
        Table fences = new Table()
                .text("Property")
                .numbers("Lower fence", "Upper fence")
                .remark("Beyond a fence");
        for (ReferenceOutliers property : properties) {
            Column column = property.column();
            AdjustedBoxPlot box = property.box();
            spread.row(Stream.concat(
                    Stream.of(column.name()), SampleSections.spread(Vectors.select(column.numbers(), kept))));
            fences.rowOf(
                    Html.text(column.name()),
                    Html.text(Numbers.figure(box.lowerFence())),
                    Html.text(Numbers.figure(box.upperFence())),
                    SampleSections.firstOf(SampleSections.named(data, property.rows())));
        }
        Stream<Html> plots = properties.stream()
                .limit(MOST_PROPERTIES_PLOTTED)
                .map(property -> Series.of(property.column()))
                .map(series -> Html.join(
                        Html.plot(DataPlots.histogram(series, roles), ""),
                        Html.plot(
                                DataPlots.boxPlot(series, roles, data.spectra().names(), colouring), "")));
        return Html.join(
                spread.html(),
                fences.html(),
                Html.tag(
                        "p.small",
                        "The fences are those of the adjusted box plot (Hubert and Vandervieren, 2008). "
                                + "Samples marked as outliers count in none of these figures."
                                + (properties.size() > MOST_PROPERTIES_PLOTTED
                                        ? " The first " + MOST_PROPERTIES_PLOTTED + " properties are plotted."
                                        : "")),
                Html.tag("div.plots", Html.join(plots)));
    }
}
