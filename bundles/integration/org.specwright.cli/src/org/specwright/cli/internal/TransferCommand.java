package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.store.Document;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.Model;
import org.specwright.model.profile.Profile;
import org.specwright.report.ProfileReports;
import org.specwright.report.TransferReport;
import org.specwright.standardisation.InstrumentData;
import org.specwright.standardisation.ProfileTransfer;
import org.specwright.standardisation.SampleChoice;
import org.specwright.standardisation.TransferCurves;
import org.specwright.standardisation.TransferJob;
import org.specwright.standardisation.TransferMethod;
import org.specwright.standardisation.TransferTable;
import org.specwright.standardisation.Transferred;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "transfer",
        description = "Move a model to a second instrument, or suggest which samples to measure on it.")
public final class TransferCommand implements Task {

    @Parameters(index = "0", paramLabel = "MODEL", description = "The model of the first instrument.")
    private Path modelFile = Arguments.REQUIRED;

    @Option(
            names = "--primary",
            paramLabel = "FILE",
            required = true,
            description = "The transfer samples on the first instrument.")
    private Path primary = Arguments.REQUIRED;

    @Option(
            names = "--secondary",
            paramLabel = "FILE",
            description = "Those on the second instrument. Rows are paired by sample name.")
    private Optional<Path> secondary = Optional.empty();

    @Option(
            names = "--method",
            paramLabel = "TRANSFER",
            description = "Such as \"pds(window=3)\"; see the command plugins. auto, the default, compares them all.")
    private String method = TransferMethod.AUTO;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "The data that the model was built on, for methods that fit it again.")
    private Optional<Path> calibration = Optional.empty();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL",
            description = "The model to write for the second instrument.")
    private Optional<Path> output = Optional.empty();

    @Option(
            names = "--suggest",
            paramLabel = "COUNT",
            description = "Transfer nothing, but list so many of the primary's samples to measure.")
    private Optional<Integer> suggest = Optional.empty();

    @Option(
            names = "--numbered",
            description =
                    "With --suggest: list them in the order to measure them, and say how much of the property's range they cover.")
    private boolean numbered;

    @Option(
            names = "--also",
            paramLabel = "FILE",
            description = "The transfer samples on a further instrument, for top and epo. Repeat it for each.")
    private List<Path> further = new ArrayList<>();

    @Option(
            names = "--use",
            paramLabel = "SAMPLE",
            description = "Learn only from this sample. Repeat it for each. Without it, all are used.")
    private List<String> use = new ArrayList<>();

    @Option(
            names = "--use-suggested",
            paramLabel = "COUNT",
            description = "Learn only from the samples that --suggest COUNT lists.")
    private Optional<Integer> useSuggested = Optional.empty();

    @Option(
            names = "--by",
            paramLabel = "RULE",
            description = "How --suggest chooses: kennard-stone (the default), leverage or spa.")
    private String rule = SampleChoice.USUAL;

    @Mixin
    private ReportOption reporting = new ReportOption();

    @Mixin
    private JsonOption printing = new JsonOption();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Override
    public int run(Terminal terminal) {
        Optional<TransferMethod> chosen = Arguments.at("--method", () -> TransferMethod.parse(method));
        if (suggest.isPresent()
                ? secondary.isPresent()
                        || output.isPresent()
                        || reporting.file().isPresent()
                : secondary.isEmpty() || output.isEmpty()) {
            throw new InputException(
                    "Give --secondary and -o to transfer the model, or --suggest without them to choose samples.");
        }
        Analyser any = Arguments.analyser(modelFile, terminal);
        // A profile's first model chooses the samples for all.
        Calibrated model = Arguments.at(
                modelFile,
                () -> TransferJob.transferable(
                        any instanceof Profile ? any.parts().get(0) : any));
        if (suggest.isPresent()) {
            return suggest(model, suggest.get(), terminal);
        }
        if (useSuggested.isPresent() && !use.isEmpty()) {
            throw new InputException("Give either --use or --use-suggested, not both.");
        }
        InstrumentData first = read(primary, terminal);
        List<String> used = useSuggested
                .map(count -> SampleChoice.names(model, first, rule, count, terminal.about(primary)))
                .orElse(use);
        TransferJob job = new TransferJob(
                model,
                first,
                new InstrumentData(
                        reading.read(secondary.get(), terminal),
                        RebuildCommand.using(reading.origin(secondary.get()), used, further)),
                calibration.map(file -> read(file, terminal)),
                used,
                further.stream().map(file -> read(file, terminal)).toList());
        // The new model may take the old one's place, but a report may not.
        if (reporting.file().filter(file -> Outputs.isSame(file, modelFile)).isPresent()) {
            throw new InputException(
                    modelFile + " is the model, and would be overwritten. Name another file for the report.");
        }
        Outputs outputs = reading.outputs(Stream.of(
                        List.of(primary, secondary.get()), calibration.stream().toList(), further)
                .flatMap(List::stream)
                .toList());
        if (any instanceof Profile profile) {
            return finish(ProfileTransfer.run(profile, job::of, chosen, terminal), outputs, terminal);
        }
        Transferred transferred = Transferred.run(job, chosen, terminal);
        transferred.notes().forEach(terminal::add);
        if (!transferred.helps() && !chosen.map(TransferMethod::isNone).orElse(false)) {
            terminal.add(transferred.verdict());
        }
        String command = RebuildCommand.of(transferred.model(), output.get().toString());
        outputs.addModel(output.get(), transferred.model())
                .addReport(
                        reporting.file(),
                        () -> new TransferReport(transferred, TransferCurves.of(transferred, terminal), command).html())
                .write();
        printing.print(terminal, () -> json(transferred), () -> text(transferred));
        return Main.DONE;
    }

    private int finish(ProfileTransfer moved, Outputs outputs, Terminal terminal) {
        moved.notes().forEach(terminal::add);
        outputs.addModel(output.orElseThrow(), moved.profile())
                .addReport(
                        reporting.file(),
                        () -> ProfileReports.transfer(
                                Arguments.nameOf(modelFile), moved, RebuildCommand::ofPart, terminal))
                .write();
        printing.print(
                terminal,
                () -> ProfileSummary.json(
                        moved.profile(),
                        model -> json(moved.parts().get(moved.profile().models().indexOf(model)))),
                () -> TextTable.withConventions(moved.table()));
        return Main.DONE;
    }

    private int suggest(Calibrated model, int count, Terminal terminal) {
        InstrumentData first = read(primary, terminal);
        SampleChoice choice = new SampleChoice(model, first, terminal.about(primary));
        int[] rows = choice.suggest(rule, count, terminal.about(primary));
        List<String> names = first.data().spectra().select(rows).names();
        List<String> inOrder =
                first.data().spectra().select(choice.inOrder(rows)).names();
        TextTable list = TextTable.ofText();
        if (numbered) {
            IntStream.range(0, count).forEach(i -> list.row(String.valueOf(i + 1), inOrder.get(i)));
        } else {
            names.forEach(list::row);
        }
        printing.print(
                terminal,
                () -> new Document()
                        .putTexts("samples", names)
                        .putTexts("inOrder", inOrder)
                        .put("rangeCovered", choice.rangeCovered(rows)),
                () -> list
                        + choice.coverage(rows)
                                .filter(any -> numbered)
                                .map(sentence -> "\n\n" + sentence)
                                .orElse(""));
        return Main.DONE;
    }

    private InstrumentData read(Path file, Terminal terminal) {
        return new InstrumentData(reading.read(file, terminal), reading.origin(file));
    }

    private static Document json(Transferred transferred) {
        Document json = transferred.model() instanceof Model model ? ModelSummary.json(model) : new Document();
        json.put("transfer", transferred.chosen().method().toString())
                .put("helps", transferred.helps())
                .put("verdict", transferred.verdict())
                .put("transferSamples", transferred.samples().count())
                .put("paired", transferred.samples().paired())
                .put("expectedError", transferred.chosen().expected())
                .putChildren(
                        "ranking",
                        transferred.scores().stream()
                                .map(score -> new Document()
                                        .put("transfer", score.method().toString())
                                        .put("expectedError", score.expected())
                                        .put("difference", score.difference())
                                        .put("secv", score.secv())
                                        .put("fault", score.fault()))
                                .toList());
        transferred.test().ifPresent(test -> json.put("test", ModelSummary.add(new Document(), test)));
        return json;
    }

    private static String text(Transferred transferred) {
        return TextTable.withConventions(TransferTable.of(transferred)) + "\n\n" + transferred.verdict()
                + transferred
                        .test()
                        .map(test -> "\nOn " + Words.count(test.figures().count(), "test sample")
                                + ", which took no part, RMSEP is "
                                + Numbers.figure(test.figures().error()) + ".")
                        .orElse("");
    }
}
