package org.specwright.routine;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Spectra;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.modelling.Analyser;
import org.specwright.modelling.Model;
import org.specwright.modelling.ModelFile;
import org.specwright.modelling.Result;
import org.specwright.modelling.identification.Hierarchy;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;

/** A published model of any purpose, ready for samples. */
public record Published(ModelVersion version, Analyser analyser) {
    public static Published of(Item item) {
        if (item.kind() != Kind.PUBLISHED) {
            throw new InputException("\"" + item.name() + "\" can still change. Publish it for routine use first.");
        }
        Analyser analyser = ModelFile.readAnalyser(item.file());
        try {
            String sha256 = Checksums.of(Files.readAllBytes(item.file()));
            return new Published(new ModelVersion(item.id(), item.name(), item.number(), sha256), analyser);
        } catch (IOException e) {
            throw new InputException("Cannot read " + item.file() + ": " + WholeFile.reason(e) + ".", e);
        }
    }

    public static Published named(Project project, String name) {
        List<Item> all = project.items(Kind.PUBLISHED);
        return of(all.stream()
                .filter(item -> item.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("The project has no published model \"" + name + "\". "
                        + (all.isEmpty()
                                ? "Publish one first, with: specwright project publish"
                                : "Published are: "
                                        + Words.list(
                                                all.stream().map(Item::name).toList(), 30) + "."))));
    }

    /** A spectrum that the model refuses gives a failed outcome, so that it is recorded like any other. */
    List<Outcome> judge(Spectra spectrum, Sample sample, List<String> earlierNotes) {
        List<String> notes = new ArrayList<>(earlierNotes);
        try {
            Result result =
                    analyser.analyse(spectrum, notes::add, Progress.NONE).get(0);
            List<Estimate> estimates = estimates(Hierarchy.of(version.name(), version.file(), analyser), spectrum)
                    .toList();
            return outcomes(result, sample, String.join(" ", notes), estimates);
        } catch (InputException refused) {
            return List.of(new Outcome(
                    version,
                    "No result",
                    Result.Verdict.FAILED,
                    String.valueOf(refused.getMessage()),
                    String.join(" ", notes),
                    Map.of(),
                    Optional.empty()));
        }
    }

    private List<Outcome> outcomes(Result answer, Sample sample, String notes, List<Estimate> estimates) {
        Result result =
                analyser.products().contains(sample.expected()) ? answer.withVerification(sample.expected()) : answer;
        Result.Verdict verdict =
                result.verdict() == Result.Verdict.GOOD && !sample.warnings().isBlank()
                        ? Result.Verdict.DOUBTFUL
                        : result.verdict();
        Map<String, String> cells = cells(result);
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
        Map<String, String> cells = new LinkedHashMap<>();
        List<String> columns = Stream.concat(analyser.columns().stream(), Stream.of(Result.VERIFICATION))
                .toList();
        for (int i = 1; i < result.cells().size(); i++) {
            Result.Cell cell = result.cells().get(i);
            if (cell instanceof Result.Text text) {
                cells.put(columns.get(i), text.text());
            } else if (cell instanceof Result.Quantity quantity) {
                cells.put(columns.get(i), Double.isNaN(quantity.value()) ? "" : Numbers.exact(quantity.value()));
            }
        }
        return cells;
    }

    /** Limits and errors belong to the model that a sample reaches, which the cells of a result do not name. */
    private static Stream<Estimate> estimates(Hierarchy level, Spectra spectrum) {
        if (level.model() instanceof Model model) {
            return Stream.of(Estimate.of(
                    model, model.predict(spectrum, Notes.NONE, Progress.NONE).get(0)));
        }
        if (level.links().isEmpty()) {
            return Stream.empty();
        }
        return level.model().analyse(spectrum, Notes.NONE, Progress.NONE).get(0).products().stream()
                .flatMap(product -> level.following(product).stream())
                .flatMap(next -> estimates(next, spectrum));
    }
}
