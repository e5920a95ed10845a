package org.specwright.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Vectors;
import org.specwright.model.result.Finding;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultColumn;

/** Takes spectra down a hierarchy. A model sees only those that were identified as the product before it. */
final class HierarchyWalk {
    private final Spectra spectra;
    private final Notes notes;
    private final Progress progress;
    private final List<List<Finding>> findings;

    HierarchyWalk(Spectra spectra, Notes notes, Progress progress) {
        this.spectra = spectra;
        this.notes = notes;
        this.progress = progress;
        findings = Stream.<List<Finding>>generate(ArrayList::new)
                .limit(spectra.count())
                .toList();
    }

    /** The columns of all but the identifications. Models of one property under different products share theirs. */
    static Collection<ResultColumn> resultColumns(Hierarchy top) {
        Map<String, ResultColumn> columns = new LinkedHashMap<>();
        top.members()
                .map(Hierarchy::model)
                .flatMap(model -> model.namedAnswers().stream())
                .forEach(column -> columns.merge(column.heading(), column, ResultColumn::or));
        return columns.values();
    }

    List<Result> results(Hierarchy top) {
        follow(top, Vectors.indices(spectra.count()));
        return IntStream.range(0, spectra.count())
                .mapToObj(row -> new Result(spectra.names().get(row), findings.get(row), Optional.empty()))
                .toList();
    }

    private void follow(Hierarchy level, int[] rows) {
        if (rows.length == 0) {
            return;
        }
        try {
            List<Result> results =
                    List.copyOf(level.model().analyse(spectra.select(rows), notes.about(level.name()), progress));
            IntStream.range(0, rows.length)
                    .forEach(i -> findings.get(rows[i]).addAll(results.get(i).findings()));
            for (Hierarchy.Link link : level.links()) {
                follow(
                        link.next(),
                        IntStream.range(0, rows.length)
                                .filter(i -> results.get(i).verifies(link.product()))
                                .map(i -> rows[i])
                                .toArray());
            }
        } catch (InputException e) {
            throw e.in(level.name());
        }
    }
}
