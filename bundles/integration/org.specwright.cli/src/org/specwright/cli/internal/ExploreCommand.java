package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.specwright.core.data.DataSet;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.explore.Exploration;
import org.specwright.explore.ReferenceOutliers;
import org.specwright.report.Reports;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explore",
        description = "Find the principal components, and the outliers among spectra and reference values.")
public final class ExploreCommand implements Task {
    @Parameters(paramLabel = "FILE", description = "The spectra.")
    private Path file = Arguments.REQUIRED;

    @Option(names = "--steps", paramLabel = "STEPS", description = Arguments.STEPS)
    private String steps = "";

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description =
                    "pca (the default; it explains 95 %%), or such as%n\"pca(components=5)\". The window starts with%n\"pca(beyond-first=true)\".")
    private String method = Exploration.USUAL_DECOMPOSITION.toString();

    @Option(names = "--alpha", paramLabel = "LEVEL", description = Arguments.ALPHA + ".")
    private String alpha = "";

    @Mixin
    private ReportOption reporting = new ReportOption();

    @Mixin
    private JsonOption printing = new JsonOption();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Override
    public int run(Terminal terminal) {
        List<Call> calls = Arguments.steps(steps);
        Call decomposition = Arguments.call("--method", method, ExtensionPoint.DECOMPOSITIONS);
        double level = Arguments.alpha(alpha);
        DataSet data = reading.read(file, terminal);
        Exploration exploration =
                Arguments.at(file, () -> Exploration.run(data, calls, decomposition, level, terminal));
        exploration.notes().forEach(terminal::add);
        List<ReferenceOutliers> fences = ReferenceOutliers.of(data);
        reading.outputs(List.of(file))
                .addReport(
                        reporting.file(), () -> Reports.exploration(exploration, decomposition, reading.origin(file)))
                .write();
        printing.print(terminal, () -> json(exploration, fences), () -> text(exploration, fences));
        return Main.DONE;
    }

    private static Document json(Exploration exploration, List<ReferenceOutliers> fences) {
        Document references = new Document();
        fences.forEach(each -> references.put(
                each.column().name(),
                new Document()
                        .put("medcouple", each.box().medcouple())
                        .put("lower", each.box().lowerFence())
                        .put("upper", each.box().upperFence())
                        .putTexts("outliers", exploration.names(each.rows()))));
        return new Document()
                .put("components", exploration.components())
                .put("explained", exploration.explained())
                .put("t2Limit", exploration.limits().t2Limit())
                .put("qLimit", exploration.limits().qLimit())
                .put("nndLimit", exploration.limits().nndLimit())
                .putTexts("t2Outliers", exploration.names(exploration.t2Outliers()))
                .putTexts("qOutliers", exploration.names(exploration.qOutliers()))
                .put("references", references);
    }

    private static String text(Exploration exploration, List<ReferenceOutliers> fences) {
        TextTable variance = TextTable.ofNumbers().row("Component", "Explained (%)", "Together (%)");
        double together = 0;
        for (int a = 0; a < exploration.components(); a++) {
            double percent = 100 * exploration.explained()[a];
            together += percent;
            variance.row(String.valueOf(a + 1), Numbers.figure(percent), Numbers.figure(together));
        }
        TextTable outliers = TextTable.ofText()
                .row("", "Limits", "Samples beyond them")
                .row(
                        "T²",
                        Numbers.figure(exploration.limits().t2Limit()),
                        names(exploration.names(exploration.t2Outliers())))
                .row(
                        "Q",
                        Numbers.figure(exploration.limits().qLimit()),
                        names(exploration.names(exploration.qOutliers())));
        fences.forEach(each -> outliers.row(
                each.column().name(),
                Numbers.figure(each.box().lowerFence()) + " to "
                        + Numbers.figure(each.box().upperFence()),
                names(exploration.names(each.rows()))));
        return variance + "\n\n" + outliers;
    }

    private static String names(List<String> names) {
        return names.isEmpty() ? "none" : Words.list(names);
    }
}
