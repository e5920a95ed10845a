package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.specwright.calibration.identification.ClassCalibration;
import org.specwright.calibration.identification.Selectivity;
import org.specwright.calibration.identification.Strangers;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;
import org.specwright.core.progress.ProgressPart;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Document;
import org.specwright.model.ClassModel;
import org.specwright.model.ModelFile;
import org.specwright.model.plan.Plan;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "selectivity",
        description =
                "Say how far the products of an identification lie apart, and what each is taken for when it is left out of training.")
public final class SelectivityCommand implements Task {
    @Parameters(index = "0", paramLabel = "MODEL", description = "An identification model.")
    private Path modelFile = Arguments.REQUIRED;

    @Parameters(index = "1", paramLabel = "FILE", description = "The data that it was built on.")
    private Path file = Arguments.REQUIRED;

    @Mixin
    private JsonOption printing = new JsonOption();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Override
    public int run(Terminal terminal) {
        ClassModel model = Arguments.identifier(modelFile, terminal);
        DataSet data = reading.read(file, terminal);
        if (!Checksums.of(data).equals(model.provenance().dataSha256())) {
            throw new InputException(file + " is not what the model was built on, which was "
                    + model.provenance().origin().name() + ". For other samples, use validate.");
        }
        Plan plan = ModelFile.readPlanAsBuilt(modelFile);
        ClassCalibration calibration =
                ClassCalibration.run(data, plan, reading.origin(file), new ProgressPart(terminal, 0, 0.5));
        Selectivity selectivity = Selectivity.of(calibration);
        Strangers strangers = Strangers.of(calibration, new ProgressPart(terminal, 0.5, 1));
        printing.print(
                terminal,
                () -> json(selectivity, strangers),
                () -> String.join(
                        "\n\n",
                        ClassSummary.table(selectivity.table()).toString(),
                        Selectivity.MEANING,
                        selectivity.proposal(),
                        ClassSummary.table(strangers.table()).toString(),
                        strangers.summary()));
        return Main.DONE;
    }

    private static Document json(Selectivity selectivity, Strangers strangers) {
        return new Document()
                .putChildren(
                        "pairs",
                        selectivity.pairs().stream()
                                .map(pair -> new Document()
                                        .putTexts("products", List.of(pair.first(), pair.second()))
                                        .put("separation", pair.separation())
                                        .put("confused", pair.confused())
                                        .put("correlation", pair.correlation()))
                                .toList())
                .putChildren(
                        "groups",
                        selectivity.groups().stream()
                                .map(group -> new Document().putTexts("products", group))
                                .toList())
                .putChildren(
                        "leftOut",
                        strangers.products().stream()
                                .map(each -> new Document()
                                        .put("product", each.product())
                                        .put("samples", each.spectra())
                                        .put("named", each.named())
                                        .put("takenFor", each.takenFor()))
                                .toList())
                .put("strangersNamed", strangers.named());
    }
}
