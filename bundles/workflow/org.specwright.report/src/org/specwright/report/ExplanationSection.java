package org.specwright.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.specwright.calibration.explanation.Importance;
import org.specwright.calibration.explanation.Neighbourhoods;
import org.specwright.calibration.plots.ExplanationPlots;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Progress;
import org.specwright.core.learning.Neighbour;
import org.specwright.core.text.Numbers;
import org.specwright.linalg.Vectors;

/** Why a model predicts what it does: the wavelengths that matter, its method's own plots, and a local one's neighbours. */
final class ExplanationSection {

    private static final int MOST_SAMPLES = 1000;

    private ExplanationSection() {}

    static void addTo(Page page, Calibration calibration) {
        Html importance = Html.widePlot(
                ExplanationPlots.importance(Importance.of(calibration, Progress.NONE)),
                ExplanationPlots.IMPORTANCE_MEANING);
        Stream<Html> own = ExplanationPlots.ofMethod(calibration, Progress.NONE).stream()
                .map(each -> Html.plot(each.plot(), each.meaning()));
        page.plots(
                "What the predictions rest on",
                Stream.concat(Stream.of(importance), own).toArray(Html[]::new));
        if (Neighbourhoods.existIn(calibration)) {
            page.section("Neighbours", neighbours(calibration));
        }
    }

    private static Html neighbours(Calibration calibration) {
        int[] rows = Vectors.complement(calibration.rows(), calibration.data().count());
        String start = "Each spectrum is predicted from the calibration samples that are most like it. ";
        if (rows.length == 0) {
            return Html.tag("p", start + "No sample lies outside the calibration, so there are none to list here.");
        }
        Table table =
                new Table().text("Sample").numbers("Distance of the nearest").remark("Nearest calibration samples");
        Arrays.stream(rows).limit(MOST_SAMPLES).forEach(row -> {
            List<Neighbour> neighbours = Neighbourhoods.of(calibration, row);
            if (!neighbours.isEmpty()) {
                table.row(
                        SampleSections.named(calibration.data(), row),
                        Numbers.figure(neighbours.get(0).distance()),
                        Neighbourhoods.nearest(neighbours));
            }
        });
        return Html.join(
                Html.tag(
                        "p",
                        start + "These are the nearest for "
                                + (rows.length > MOST_SAMPLES
                                        ? "the first " + MOST_SAMPLES + " samples"
                                        : "each sample")
                                + " outside the calibration."),
                table.htmlFoldedAfter(10));
    }
}
