package org.specwright.tests.identification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Vectors;
import org.specwright.tests.Cli;

class CurvedModelsInHierarchiesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ridge",
                "kernel-ridge",
                "gpr",
                "svr",
                "local-pls",
                "blend(members=\"pls + gpr(transform=sqrt)\")"
            })
    void aLinkedModelGivesWhatItGivesAlone(String method, @TempDir Path folder) {
        DataSet goods = Goods.of(15, 1, "A", "B");
        Path all = folder.resolve("all.csv");
        Path first = folder.resolve("first.csv");
        DataFiles.write(goods, all, Notes.NONE);
        DataFiles.write(goods.select(Vectors.indices(15)), first, Notes.NONE);
        Path products = folder.resolve("products.swmodel");
        Path quantity = folder.resolve("y.swmodel");
        Path hierarchy = folder.resolve("both.swmodel");
        Cli.done("calibrate", all, "--property", "class", "--method", "simca", "-o", products);
        Cli.done("calibrate", first, "--property", "y", "--method", method, "-o", quantity);

        Cli.done("hierarchy", products, "--link", products, "A", quantity, "-o", hierarchy);

        assertEquals(
                Cli.done("predict", quantity, first).column("predicted"),
                Cli.done("predict", hierarchy, first).column("y"));
    }
}
