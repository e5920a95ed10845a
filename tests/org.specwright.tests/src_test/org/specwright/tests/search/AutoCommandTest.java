package org.specwright.tests.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class AutoCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesTheFirstModelWhichCalibrateBuildsAgain() throws IOException {
        Path data = write(Scattered.of(25));
        Path model = folder.resolve("y.swmodel");
        Path report = folder.resolve("y.html");

        JsonNode auto = Cli.done("auto", data, "--property", "y", "-o", model, "--report", report, "--json")
                .json();

        JsonNode again = Cli.done(Stream.concat(
                                RebuildCommand.arguments(
                                        ModelFile.read(model).plan(),
                                        Origin.of(data.toString()),
                                        folder.resolve("again.swmodel").toString())
                                        .stream(),
                                Stream.of("--json"))
                        .toArray())
                .json();
        ((ObjectNode) again).remove("warnings");
        again.fieldNames().forEachRemaining(key -> assertEquals(again.get(key), auto.get(key), key));
        JsonNode first = auto.get("ranked").get(0);
        for (String key : List.of("grade", "steps", "secv", "components")) {
            assertEquals(auto.get(key), first.get(key), key);
        }
        assertTrue(Files.readString(report).contains(first.get("reason").asText()));
    }

    @Test
    void withoutASplitEveryRowOfALargeSetCalibrates() {
        Path data = write(Scattered.clean(104));
        Path model = folder.resolve("y.swmodel");

        JsonNode first = Cli.done("auto", data, "--no-split", "-o", model, "--json")
                .json()
                .get("ranked")
                .get(0);

        assertEquals(104, ModelFile.read(model).figures().count());
        assertFalse(first.has("validationSep"));
        Cli.run("auto", data, "--no-split", "--optimise", model, "-o", model).assertRefused("the split");
    }

    @Test
    void optimisesAModelFile() {
        Path data = write(Scattered.of(25));
        Path model = folder.resolve("y.swmodel");
        Cli.done("calibrate", data, "--method", "pls(components=3)", "-o", model);

        Cli run = Cli.done("auto", data, "--optimise", model, "-o", model);

        assertTrue(run.out().contains("less than the present recipe"), run.out());
        assertFalse(ModelFile.read(model).plan().recipe().steps().isEmpty());
        assertEquals(3, ModelFile.read(model).figures().components());
    }

    @Test
    void refusesWhatCannotBeSearchedAndWritesNothing() {
        Path model = folder.resolve("y.swmodel");

        Cli.run("auto", write(Scattered.of(5)), "-o", model).assertRefused("data.csv", "at least 6", "there are 5");
        Cli.run("auto", write(Mixtures.withReference(Scattered.of(20), y -> 1)), "-o", model)
                .assertRefused("constant");
        Cli.run("auto", write(Scattered.of(20)), "--property", "fat", "-o", model)
                .assertRefused("fat");
        assertFalse(Files.exists(model));
    }

    private Path write(DataSet data) {
        Path file = folder.resolve("data.csv");
        DataFiles.write(data, file, Notes.NONE);
        return file;
    }

    @Test
    void aMethodKeepsTheSearchToItself(@TempDir Path own) {
        Path table = own.resolve("table.csv");
        DataFiles.write(Mixtures.on(Axis.even(AxisUnit.NANOMETRE, 1100, 10, 11), 24, 1, 1e-3), table, Notes.NONE);

        Cli run = Cli.done("auto", table, "--method", "pcr(max=5)", "-o", own.resolve("m.swmodel"), "--json");

        assertTrue(run.json().get("ranked").size() > 1);
        run.json()
                .get("ranked")
                .forEach(entry -> assertEquals(
                        "pcr(max=5,components=" + entry.get("components") + ")",
                        entry.get("method").asText()));
        Cli.run("auto", table, "--method", "svm", "-o", own.resolve("x")).assertRefused("svm", "tells products apart");
        Cli.run("auto", table, "--method", "consensus(members=mlr)", "-o", own.resolve("x"))
                .assertRefused("recipes of its own");
    }
}
