package org.specwright.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.calibration.spi.Evaluation;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;
import org.specwright.core.data.DataSet;
import org.specwright.core.registry.Extension;
import org.specwright.plot.Plot;
import org.specwright.report.spi.Report;
import org.specwright.report.spi.ReportSection;

/** Fills a page with the sections that are contributed to its kind of report. */
public final class Composition implements Report {
    private final Page page;
    private final String kind;
    private final List<Object> views;
    private final List<Html> content = new ArrayList<>();
    private String heading = "";

    /** @param views what the sections may ask for, by its type */
    Composition(Page page, String kind, Object... views) {
        this.page = page;
        this.kind = kind;
        this.views = Stream.concat(Stream.of(page), Stream.of(views)).toList();
    }

    /** A report with one section alone, whose failure is thrown. It serves the test kit. */
    public static String trial(ReportSection section, String kind, Object... views) {
        Composition report = new Composition(new Page("Trial", "", ""), kind, views);
        section.write(report);
        report.heading("");
        return report.page.html();
    }

    /** Adds the sections to what the page holds. */
    Page compose() {
        for (Extension<ReportSection> section : ReportSections.of(kind)) {
            heading = section.name();
            try {
                section.use(instance -> {
                    instance.write(this);
                    return this;
                });
            } catch (PluginException | InputException failure) {
                if (section.isBuiltIn()) {
                    throw failure;
                }
                content.clear();
                paragraph("This section is missing. " + failure.getMessage());
            }
            heading("");
        }
        return page;
    }

    String html() {
        return compose().html();
    }

    @Override
    public String kind() {
        return kind;
    }

    @Override
    public Optional<DataSet> data() {
        return as(DataSet.class).or(() -> evaluation().flatMap(Evaluation::calibrationData));
    }

    @Override
    public Optional<Evaluation> evaluation() {
        return as(Evaluation.class);
    }

    @Override
    public Report heading(String text) {
        page.section(heading, content.toArray(Html[]::new));
        content.clear();
        heading = text;
        return this;
    }

    @Override
    public Report paragraph(String text) {
        content.add(Html.tag("p", text));
        return this;
    }

    @Override
    public Report table(List<String> headings, List<List<String>> rows) {
        Table table = new Table().text(headings.toArray(String[]::new));
        for (List<String> row : rows) {
            if (row.size() != headings.size()) {
                throw new IllegalArgumentException(
                        "A row has " + row.size() + " cells for " + headings.size() + " headings");
            }
            table.row(row.stream());
        }
        content.add(table.html());
        return this;
    }

    @Override
    public Report plot(Plot plot, String caption) {
        content.add(Html.tag("div.plots", Html.widePlot(plot, caption)));
        return this;
    }

    @Override
    public <V> Optional<V> as(Class<V> view) {
        return views.stream().filter(view::isInstance).findFirst().map(view::cast);
    }
}
