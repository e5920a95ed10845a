package org.specwright.routine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Words;
import org.specwright.model.Analyser;
import org.specwright.model.ModelFile;
import org.specwright.model.result.Finding;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultTable;
import org.specwright.model.result.Verdict;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.records.Signable;

/** A published model of any purpose, ready for samples. */
public record Published(ModelVersion version, Analyser analyser) {
    public static Published of(Item item) {
        if (item.kind() != Kind.PUBLISHED) {
            throw new InputException("\"" + item.name() + "\" can still change. Publish it for routine use first.");
        }
        Signable signable = item.signable();
        if (item.project().trail().access().isControlled() && !signable.isApproved()) {
            throw new InputException("\"" + item.name()
                    + "\" is not approved. In a controlled project, a second person has to sign it before it is used.");
        }
        return new Published(
                new ModelVersion(item.id(), item.name(), item.number(), signable.sha256()),
                ModelFile.readAnalyser(item.file()));
    }

    public static Published named(Project project, String name) {
        List<Item> all = project.items(Kind.PUBLISHED);
        return of(all.stream()
                .filter(item -> item.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(notAmong(all, name))));
    }

    private static Note notAmong(List<Item> all, String name) {
        String fault = "The project has no published model \"" + name + "\". ";
        return all.isEmpty()
                ? Note.warning(fault + "Publish one first.").settledBy(Remedy.Choice.PUBLISHING)
                : Note.warning(fault + "Published are: "
                        + Words.list(all.stream().map(Item::name).toList(), 30) + ".");
    }

    /** Those that its file carries, each behind its name. */
    public List<String> warnings() {
        return analyser.warnings().stream()
                .map(note -> note.in(version.name()).text())
                .toList();
    }

    /** A spectrum that the model refuses gives a failed outcome, so that it is recorded like any other. */
    List<Outcome> judge(Spectra spectrum, Sample sample, List<String> earlierNotes) {
        List<String> notes = new ArrayList<>(earlierNotes);
        try {
            Result result =
                    analyser.analyse(spectrum, notes::add, Progress.NONE).get(0);

            return outcomes(result.withoutForeignNumbers(), sample, String.join(" ", notes));
        } catch (InputException refused) {
            return List.of(new Outcome(
                    version,
                    "No result",
                    Verdict.FAILED,
                    String.valueOf(refused.getMessage()),
                    String.join(" ", notes),
                    Map.of(),
                    Optional.empty()));
        }
    }

    private List<Outcome> outcomes(Result answer, Sample sample, String notes) {
        Result result = analyser.products().contains(sample.expected()) ? answer.expecting(sample.expected()) : answer;
        Verdict verdict =
                result.verdict() == Verdict.GOOD && !sample.warnings().isBlank() ? Verdict.DOUBTFUL : result.verdict();
        Map<String, String> cells = cells(result);
        List<Estimate> estimates =
                result.all(Finding.Quantity.class).map(Estimate::of).toList();
        Stream<Optional<Estimate>> each = estimates.isEmpty()
                ? Stream.of(Optional.empty())
                : estimates.stream().map(Optional::of);
        return each.map(estimate -> new Outcome(
                        version,
                        result.headline(),
                        verdict,
                        String.join(" ", result.reasons()),
                        notes,
                        cells,
                        estimate))
                .toList();
    }

    private Map<String, String> cells(Result result) {
        ResultTable table = result.expected().isPresent() ? analyser.table().verifying() : analyser.table();
        Map<String, String> cells = new LinkedHashMap<>();
        table.answers().forEach(column -> cells.put(column.heading(), column.text(result)));
        return cells;
    }
}
