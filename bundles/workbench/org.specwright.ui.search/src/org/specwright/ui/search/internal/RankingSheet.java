package org.specwright.ui.search.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.pipeline.PropertyScale;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.Wording;
import org.specwright.core.settings.Ranges;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.search.ModelRanking;
import org.specwright.search.RankedModel;
import org.specwright.ui.editors.plots.KeptRanges;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;

/** A ranking as a table, with each recipe in the words of the model editor. Its rows are the places in the ranking. */
final class RankingSheet {
    static final String GRADE = "Grade";

    private RankingSheet() {}

    static Sheet of(ModelRanking ranking, AxisUnit unit) {
        List<RankedModel> entries = ranking.entries();
        List<SheetColumn> columns = new ArrayList<>();
        for (String title : ranking.columns()) {
            List<String> cells = IntStream.range(0, entries.size())
                    .mapToObj(
                            place -> ranking.cells(place).get(ranking.columns().indexOf(title)))
                    .toList();
            if (title.equals(GRADE)) {
                columns.add(SheetColumn.text(title, cells));
                columns.add(SheetColumn.text("Placed", entries, RankingSheet::placed));
            } else if (cells.stream().mapToDouble(Numbers::parse).anyMatch(Double::isFinite)) {
                columns.add(new SheetColumn(title, cells, cells::get, true, false));
            }
        }
        columns.add(SheetColumn.text("Method", entries, RankingSheet::method));
        columns.add(SheetColumn.text("Ranges", entries, entry -> ranges(entry, unit)));
        columns.add(SheetColumn.text(
                "Pretreatment",
                entries.stream()
                        .map(entry -> pretreatment(entry) + (entry.baseline() ? "  ·  " + ranking.baseline() : ""))
                        .toList()));
        return Sheet.of(columns);
    }

    private static String placed(RankedModel entry) {
        return switch (entry.tier()) {
            case PREFERRED -> "First: least error";
            case BY_CRITERION -> "By criterion";
            case UNPROVEN -> "Last: no proven lead";
        };
    }

    private static String method(RankedModel entry) {
        Configured<?> method = Registry.configure(
                ExtensionPoint.REGRESSORS, entry.plan().recipe().method());
        return method.extension().name()
                + (entry.members().isEmpty()
                        ? ""
                        : " of " + Words.count(entry.members().size(), "recipe"))
                + (PropertyScale.of(method) == PropertyScale.SQRT ? ", on the root" : "");
    }

    private static String ranges(RankedModel entry, AxisUnit unit) {
        List<Ranges.Range> parts = KeptRanges.of(entry.plan().recipe().steps()).parts();
        if (parts.isEmpty() && !entry.members().isEmpty()) {
            return "Those of its members";
        }
        return parts.isEmpty()
                ? "Whole axis"
                : parts.stream()
                        .map(part -> Numbers.rounded(part.from(), 5) + "–" + Numbers.rounded(part.to(), 5))
                        .collect(Collectors.joining(", ", "", " " + unit.symbol()))
                        .strip();
    }

    private static String pretreatment(RankedModel entry) {
        List<Call> steps = entry.plan().recipe().steps();
        String kept = KeptRanges.of(steps).toString();
        List<String> words = KeptRanges.with(steps, Ranges.ALL).stream()
                .map(step -> words(step, kept))
                .toList();
        if (!entry.members().isEmpty()) {
            return words.isEmpty() ? "Those of its members" : String.join(", ", words) + ", then those of its members";
        }
        return words.isEmpty() ? "None" : String.join(", ", words);
    }

    /** Ranges that only repeat the model's are not named again. */
    private static String words(Call step, String keptRanges) {
        Map<String, String> others = new LinkedHashMap<>(step.arguments());
        others.values().removeIf(keptRanges::equals);
        return Wording.of(ExtensionPoint.PREPROCESSORS, new Call(step.id(), others));
    }
}
