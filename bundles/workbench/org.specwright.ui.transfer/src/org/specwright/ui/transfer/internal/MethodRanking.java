package org.specwright.ui.transfer.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.SettingField;
import org.specwright.core.registry.Wording;
import org.specwright.standardisation.Score;
import org.specwright.standardisation.TransferTable;
import org.specwright.standardisation.Transferred;
import org.specwright.ui.editors.table.Sheet;
import org.specwright.ui.editors.table.SheetColumn;
import org.specwright.ui.model.Sheets;

/** The methods that were tried, best first, under the names that the form gives them. */
record MethodRanking(Transferred transferred, List<Score> scores) {
    /** @param comparison an earlier run of all methods on the same data, whose lines stay while one is looked at */
    static MethodRanking of(Transferred transferred, Optional<Transferred> comparison) {
        Map<String, Score> byMethod = new LinkedHashMap<>();
        Stream.concat(comparison.filter(all -> haveSameSamples(all, transferred)).stream(), Stream.of(transferred))
                .flatMap(run -> run.scores().stream())
                .forEach(score -> byMethod.put(score.method().toString(), score));
        return new MethodRanking(
                transferred,
                byMethod.values().stream()
                        .sorted(Comparator.comparingDouble(Score::expected))
                        .toList());
    }

    /** What is done to the results after a method. */
    static String nameOfLine(Call line) {
        return line.arguments().isEmpty() ? "Slope and bias" : "Bias";
    }

    List<Call> method(int row) {
        return calls(scores.get(row));
    }

    Sheet sheet() {
        List<SheetColumn> columns = new ArrayList<>(
                Sheets.of(TransferTable.of(transferred, scores), "", "Remark").columns());
        columns.set(0, SheetColumn.text("Method", scores, MethodRanking::name));
        columns.add(1, SheetColumn.text("Settings", scores, MethodRanking::settings));
        return Sheet.of(columns);
    }

    private static boolean haveSameSamples(Transferred one, Transferred other) {
        return one.samples().paired() == other.samples().paired()
                && one.samples().count() == other.samples().count();
    }

    private static List<Call> calls(Score score) {
        return Call.parseChain(score.method().shortText());
    }

    /** Without the explanation in brackets, which would crowd out the figures. */
    private static String name(Score score) {
        return score.method().first().extension().name().replaceFirst(" \\(.*\\)$", "");
    }

    /** Those that differ from the method's usual ones. */
    private static String settings(Score score) {
        List<Call> calls = calls(score);
        return Stream.concat(
                        score.method().first().extension().settings().stream()
                                .filter(field -> calls.get(0).arguments().containsKey(field.key()))
                                .map(field ->
                                        brief(field, calls.get(0).arguments().getOrDefault(field.key(), ""))),
                        calls.stream()
                                .skip(1)
                                .map(line -> "then " + nameOfLine(line).toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining(", "));
    }

    /** A choice of several words, such as "before the steps", is clear without its label. */
    private static String brief(SettingField field, String value) {
        return field.kind() == SettingField.Kind.CHOICE && field.labelOf(value).contains(" ")
                ? field.labelOf(value)
                : Wording.of(field, value);
    }
}
