package org.specwright.routine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.result.Finding;
import org.specwright.model.result.Result;

/** Averages the scans of one sample, and says where they disagree. */
final class RepeatedScans {
    private static final String WARNINGS = "warnings";

    private RepeatedScans() {}

    /** One row: the mean spectrum, the columns of the first scan, the number of scans and the warnings of all. */
    static DataSet mean(DataSet scans, List<Published> models) {
        if (scans.count() == 1) {
            return scans;
        }
        Spectra all = scans.spectra();
        String warnings = Stream.concat(
                        scans.find(WARNINGS).stream().flatMap(column -> column.cells().stream()),
                        models.stream().flatMap(model -> disagreement(model, all).stream()))
                .filter(sentence -> !sentence.isBlank())
                .distinct()
                .collect(Collectors.joining(" "));
        return scans.select(new int[] {0})
                .with(new Spectra(
                        all.axis(),
                        all.signal(),
                        all.names().subList(0, 1),
                        Matrix.ofRows(all.values().columnMeans())))
                .with(new Column("scans", List.of(String.valueOf(scans.count()))))
                .with(new Column(scans.find(WARNINGS).map(Column::name).orElse(WARNINGS), List.of(warnings)));
    }

    private static Optional<String> disagreement(Published model, Spectra scans) {
        List<Result> results;
        try {
            results = model.analyser().analyse(scans, Notes.NONE, Progress.NONE).stream()
                    .map(Result::withoutForeignNumbers)
                    .toList();
        } catch (InputException saidOfTheMean) {
            return Optional.empty();
        }
        List<String> differences = new ArrayList<>();
        List<String> decisions = results.stream()
                .map(result ->
                        result.all(Finding.Decided.class).map(Finding::headline).collect(Collectors.joining(" > ")))
                .distinct()
                .toList();
        if (decisions.size() > 1) {
            differences.add("they give " + String.join(" and ", decisions));
        }
        results.stream()
                .flatMap(result -> result.all(Finding.Quantity.class))
                .collect(Collectors.groupingBy(Finding.Quantity::property, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(each -> spread(each).ifPresent(differences::add));
        return differences.isEmpty()
                ? Optional.empty()
                : Optional.of("The " + scans.count() + " scans disagree: " + String.join("; ", differences) + ".");
    }

    /** A model's error holds that of refilling and much else, so scans that scatter by more than all of it are at fault. */
    private static Optional<String> spread(List<Finding.Quantity> scans) {
        Finding.Quantity first = scans.get(0);
        double[] values = scans.stream()
                .mapToDouble(scan -> scan.prediction().predicted())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (values.length > 0 && values.length < scans.size()) {
            return Optional.of(first.property() + " has no result in " + (scans.size() - values.length) + " of them");
        }
        return values.length > 1 && Vectors.deviation(values) > first.standardError()
                ? Optional.of(
                        first.property() + " ranges from " + first.notation().number(values[0]) + " to "
                                + first.notation().text(values[values.length - 1]))
                : Optional.empty();
    }
}
