package org.specwright.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.Note;
import org.specwright.core.data.DataSet;
import org.specwright.core.text.Words;
import org.specwright.search.ModelRanking;
import org.specwright.search.RankedModel;

/** The calibration report of the model that a search ranked first, with the search in front. */
public final class SearchReport {
    private SearchReport() {}

    /** @param command the command that builds the model again, as the caller spells it */
    public static String of(ModelRanking ranking, Calibration best, String command) {
        return new CalibrationReport(best, Optional.empty(), command)
                .html(
                        "Automatic development report",
                        page -> page.tile(
                                        "Grade",
                                        Html.tag(
                                                "b." + Words.of(ranking.best().grade()),
                                                Words.of(ranking.best().grade())),
                                        "the first of " + Words.count(ranking.recipes(), "recipe"))
                                .section(
                                        "Ranked models",
                                        Html.tag(
                                                "p",
                                                ranking.summary() + " The rest of this report describes the first."),
                                        entries(ranking),
                                        Html.tag(
                                                "p.small",
                                                "Models are ordered by grade, then by whether they are clearly better than the model to beat, "
                                                        + "with a blend first among those, then by the criterion: lower is better, and it rises with the error and with complexity.  "
                                                        + "The RMSECV of a recipe that was picked from many is optimistic, so grades rest on the expected error where that is known. Validation rows can only lower a grade. Test rows took part in no choice."),
                                        Page.list(Note.texts(ranking.notes())))
                                .section("Unusual rows", suspects(ranking, best.data())));
    }

    private static Html entries(ModelRanking ranking) {
        List<String> columns = ranking.columns();
        Table table = new Table()
                .text(columns.get(0), columns.get(1))
                .numbers(columns.subList(2, columns.size()).toArray(String[]::new))
                .remark("Steps and reason");
        for (int i = 0; i < ranking.entries().size(); i++) {
            RankedModel entry = ranking.entries().get(i);
            List<Html> cells =
                    new ArrayList<>(ranking.cells(i).stream().map(Html::text).toList());
            cells.set(1, Html.tag("b." + Words.of(entry.grade()), cells.get(1)));
            cells.add(Html.join(Html.tag("code", entry.steps()), Html.tag("div", entry.reason())));
            table.rowOf(cells.toArray(Html[]::new));
        }
        return table.html();
    }

    private static Html suspects(ModelRanking ranking, DataSet data) {
        Table table = new Table().text("Sample", "Outcome").remark("Why it stands out");
        ranking.suspects().stream()
                .sorted(Comparator.comparing(suspect -> !suspect.leftOut()))
                .forEach(suspect -> table.row(
                        SampleSections.named(data, suspect.row()),
                        suspect.leftOut() ? "left out" : "kept",
                        Words.capitalised(suspect.reason())));
        return table.htmlFoldedAfter(10);
    }
}
