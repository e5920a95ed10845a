package org.specwright.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.ui.tests.model.ModelWindow.assertSays;
import static org.specwright.ui.tests.model.ModelWindow.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.specwright.core.Progress;
import org.specwright.core.text.Numbers;
import org.specwright.modelling.Model;
import org.specwright.modelling.ModelFile;
import org.specwright.modelling.Validation;
import org.specwright.project.Example;
import org.specwright.project.Item;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.User;

class TransferEditorTest extends InWindow {

    @Test
    void twoDataSetsBecomeAModelForTheSecondInstrument() throws IOException {
        add("Laboratory", Example.dataSet());
        Item second = add("Plant", Example.secondInstrument());
        User.open("Laboratory");
        ModelWindow.newModel("protein");
        ModelWindow.typeSteps("savgol(window=11,derivative=1) | snv");
        User.click("Transfer");
        assertEquals("Transfer", perspective());
        assertSays("Choose the second instrument's spectra");
        User.enter("How many", "9");
        assertEquals(9, ModelWindow.table("Sample").size());

        User.choose("Second", "Plant");
        assertEquals("18", figure("Transfer samples"));
        assertTrue(Double.parseDouble(figure("Expected error")) < 0.7 * Double.parseDouble(figure("Without transfer")));
        assertEquals(
                figure("Without transfer"),
                ModelWindow.line("Method", "no transfer").get(1));
        assertNotNull(ModelWindow.plot("Error against the number of samples"));
        Screenshots.take("transfer");

        User.choose("Transfer by", "Piecewise DS (PDS)");
        User.enter("Window", "7");
        assertEquals("chosen", ModelWindow.line("Method", "pds(window=7)").get(4));
        String sep = figure("SEP, test");
        Path report = folder.resolve("transfer.html");
        User.willChoose(report);
        User.click("Report");
        assertTrue(Files.readString(report).contains(sep));

        User.menu("Model", "Copy as Command");
        User.answer("Copy as Command", "OK");
        for (String command : ModelWindow.clipboard().split(" && ")) {
            CommandLine.run(CommandLine.words(command).stream()
                    .skip(1)
                    .map(word -> word.endsWith(".swmodel") ? folder.resolve(word) : word)
                    .toArray());
        }
        Model rebuilt = ModelFile.read(folder.resolve("protein-transferred.swmodel"));
        assertEquals(
                sep,
                Numbers.figure(Validation.run(rebuilt, Example.secondInstrument(), "", Progress.NONE)
                        .figures()
                        .error()));

        User.click("Add to Project…");
        User.type("Name", "Protein at the plant");
        User.answer("Add to Project", "OK");
        assertSays("transferred by pds(window=7");
        Model moved = ModelFile.read(item("Protein at the plant").file());
        assertEquals(
                second.id(),
                moved.provenance().transfer().orElseThrow().secondary().origin().name());
        assertEquals(
                sep,
                Numbers.figure(Validation.run(moved, Example.secondInstrument(), "", Progress.NONE)
                        .figures()
                        .error()));
    }
}
