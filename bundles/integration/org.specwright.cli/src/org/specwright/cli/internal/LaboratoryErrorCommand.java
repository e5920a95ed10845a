package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.specwright.core.Note;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.Document;
import org.specwright.explore.LaboratoryError;
import org.specwright.io.ReferenceJoin;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "laboratory-error",
        description =
                "Work out the error of the reference method (SEL) from samples that were analysed more than once.")
public final class LaboratoryErrorCommand implements Task {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "A table of reference values whose first column names the samples, or spectra with such values.")
    private Path file = Arguments.REQUIRED;

    @Option(
            names = "--property",
            paramLabel = "COLUMN",
            required = true,
            description = "The column of the analyses. Repeat it if each analysis of a sample has its own column.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--group",
            paramLabel = "COLUMN",
            description =
                    "With one column, that whose equal cells mark the rows of a sample; the sample's name if not given.")
    private String group = "sample";

    @Option(
            names = "--required-sep",
            paramLabel = "SEP",
            description = "The error that the model may have, to be held against SEL.")
    private Optional<String> required = Optional.empty();

    @Mixin
    private JsonOption printing = new JsonOption();

    @Override
    public int run(Terminal terminal) {
        OptionalDouble sep = required.stream()
                .mapToDouble(text -> Arguments.number("--required-sep", text))
                .findFirst();
        DataSet data = ReferenceJoin.valuesIn(file, terminal, terminal);
        LaboratoryError error = Arguments.at(
                file,
                () -> columns.size() > 1
                        ? LaboratoryError.ofColumns(
                                columns.stream().map(data::column).toList())
                        : LaboratoryError.ofRows(data.column(columns.get(0)), data.labels(group)));
        List<Note> advice = error.advice(sep);
        Document json = new Document()
                .put("sel", error.sel())
                .put("samples", error.samples())
                .put("freedom", error.freedom())
                .put("range", error.range());
        sep.ifPresent(value -> json.put("analysesNeeded", error.analysesFor(value)));
        printing.print(
                terminal,
                () -> ModelSummary.addAdvice(json, advice),
                () -> error.summary() + ModelSummary.sentences(advice));
        return Main.DONE;
    }
}
