package org.specwright.ui.search.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.pipeline.PropertyScale;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.registry.SettingField;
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

    private static final Pattern ABBREVIATED = Pattern.compile(".*\\((\\p{Lu}+)\\)");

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

    /** A step's first setting is its main one. Of the others, only those that tell it from the usual step are named. */
    private static String words(Call step, String keptRanges) {
        Extension<?> extension = Registry.get(ExtensionPoint.PREPROCESSORS, step.id());
        List<String> settings = new ArrayList<>();
        for (SettingField field : extension.settings()) {
            String value = step.arguments().getOrDefault(field.key(), "");
            boolean telling = field.kind() == SettingField.Kind.RANGES
                    ? !value.equals(keptRanges)
                    : field == extension.settings().get(0)
                            || !value.equals(field.about().initial());
            if (telling && !value.isEmpty()) {
                settings.add(field.about().label().toLowerCase(Locale.ROOT) + " " + value);
            }
        }
        return ABBREVIATED.matcher(extension.name()).replaceFirst("$1")
                + (settings.isEmpty() ? "" : " (" + String.join(", ", settings) + ")");
    }
}
