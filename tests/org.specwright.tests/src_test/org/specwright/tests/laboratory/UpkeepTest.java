package org.specwright.tests.laboratory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Spectra;
import org.specwright.linalg.Matrix;
import org.specwright.model.ModelFile;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class UpkeepTest extends InLaboratory {
    @Test
    void anUpdateIsTheSameRecipeOnAllTheData() throws IOException {
        Path updated = home.resolve("updated.swmodel");
        Path direct = home.resolve("direct.swmodel");
        JsonNode protein = Cli.done(
                        "update",
                        profile,
                        first,
                        second,
                        "-o",
                        updated,
                        "--json",
                        "--report",
                        home.resolve("update.pdf"))
                .json()
                .at("/properties/0");
        Cli.done(
                "calibrate",
                first,
                "--with",
                second,
                "--property",
                "protein",
                "--steps",
                "snv",
                "--method",
                "pls(components=5)",
                "-o",
                direct);
        assertEquals(
                Cli.done("predict", direct, second).column("predicted"),
                Cli.done("predict", updated, second).column("protein"));
        assertEquals(24, Cli.done("predict", updated, second).numbers("protein_dm").length);
        // The 24 new samples, and the 10 validation rows of the first month.
        assertEquals(34, protein.at("/new/samples").asInt());
        assertSays("neither model has seen", textOf(home.resolve("update.pdf")));
    }

    @Test
    void theNewModelIsNotJudgedOnWhatItHasLearnt() {
        // Thirty components fit noise exactly, and predict none of it.
        Random random = new Random(1);
        DataSet noise = Mixtures.table(
                Mixtures.noise(60, 200, random), random.doubles(60).toArray());
        Path all = write("noise.csv", noise);
        Path model = home.resolve("noise.swmodel");
        Cli.done(
                "calibrate",
                write("half.csv", noise.select(IntStream.range(0, 40).toArray())),
                "--method",
                "pls(components=20)",
                "--cv",
                "none",
                "-o",
                model);
        double old = Cli.done(
                        "validate",
                        model,
                        write("rest.csv", noise.select(IntStream.range(40, 60).toArray())),
                        "--json")
                .number("sep");
        JsonNode update = Cli.done("update", model, all, "-o", home.resolve("new.swmodel"), "--json")
                .json();
        assertEquals(old, update.at("/old/sep").asDouble(), 1e-12);
        assertEquals(20, update.at("/new/samples").asInt());
        assertTrue(update.get("sec").asDouble() < 0.001 && update.at("/new/sep").asDouble() > 0.2, update.toString());
    }

    @Test
    void rolesFollowTheirSamplesAndNotTheirRowsOrBareNames() {
        Path model = home.resolve("marked.swmodel");
        Path updated = home.resolve("updated.swmodel");
        Cli.done("calibrate", first, "--property", "oil", "--roles", "outlier=1", "-o", model);
        Cli.done("update", model, second, first, "-o", updated);
        assertEquals(Map.of(24, Role.OUTLIER), ModelFile.read(updated).plan().roles());
        assertSays(
                "--with=" + first,
                Cli.done("inspect", updated, "--json")
                        .json()
                        .at("/files/0/command")
                        .asText());

        Path namesakes = write(
                "namesakes.csv",
                renamed(read(second), read(first).spectra().names().subList(0, 24)));
        assertSays(
                "are not among these data",
                Cli.done("update", model, namesakes, "-o", updated).err());
        assertEquals(Map.of(), ModelFile.read(updated).plan().roles());
    }

    @Test
    void withoutNewSamplesNothingIsCompared() {
        Path all = write("all.csv", Mixtures.of(20, 1));
        Path model = home.resolve("y.swmodel");
        Cli.done("calibrate", all, "-o", model);
        assertSays(
                "cannot be compared",
                Cli.done("update", model, all, "-o", model).out());
    }

    @Test
    void aLoneContaminatedSampleIsNotPicked() {
        Cli picks = Cli.done("pick", profile, second, "--count", 24);
        assertEquals(23, picks.column("sample").size());
        assertSays("faulty: N-009", picks.err());
    }

    @Test
    void picksAreUnlikeTheCalibrationAndEachOtherButNotFaulty() {
        Path model = home.resolve("y.swmodel");
        DataSet known = Mixtures.of(40, 1);
        Cli.done("calibrate", write("known.csv", known), "--method", "pls(components=3)", "-o", model);
        DataSet usual = Mixtures.of(30, 2);
        double[] mean = known.spectra().values().columnMeans();
        Matrix values = Matrix.generate(30, mean.length, (row, point) -> {
            double own = usual.spectra().values().get(row, point);
            return switch (row) {
                case 0, 1, 2 -> 1.7 * mean[point] + 0.02 * own;
                case 3, 4, 5 -> 0.3 * mean[point] + 0.02 * own;
                case 6 -> own + (point == 20 ? 0.5 : 0);
                case 7 -> 0;
                case 8 -> 100 * own;
                default -> own;
            };
        });
        Spectra own = usual.spectra();
        Path fresh =
                write("fresh.csv", new DataSet(new Spectra(own.axis(), own.signal(), own.names(), values), List.of()));
        Cli two = Cli.done("pick", model, fresh, "--count", 2);
        assertEquals(List.of("1", "2"), two.column("rank"));
        assertEquals(
                Set.of(0, 1),
                two.column("row").stream()
                        .map(row -> (Integer.parseInt(row) - 1) / 3)
                        .collect(Collectors.toSet()));
        Cli all = Cli.done("pick", model, fresh, "--count", 99);
        assertEquals(27, Set.copyOf(all.column("sample")).size());
        assertEquals(two.column("sample"), all.column("sample").subList(0, 2));
        Stream.of("s7", "s8", "s9").forEach(faulty -> assertSays(faulty + " (", all.err()));
        Cli.run("pick", model, fresh, "--count", 0).assertRefused("1 or more");
        Cli.run("pick", model, home.resolve("known.csv"), "--count", 1).assertRefused("in the calibration already");
    }
}
