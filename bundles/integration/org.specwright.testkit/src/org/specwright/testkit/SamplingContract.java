package org.specwright.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.Samples;
import org.specwright.linalg.Vectors;
import org.specwright.testkit.internal.Bands;

/** What holds for every split and every cross-validation. */
record SamplingContract(Call call) {
    private static final int ROWS = 40;

    List<Clause> ofSplit() {
        return List.of(
                new Clause("every row gets a role, and both sets have rows", () -> {
                    List<Role> roles = split();
                    assertEquals(ROWS, roles.size());
                    assertTrue(roles.contains(Role.CALIBRATION) && roles.contains(Role.VALIDATION), roles.toString());
                }),
                new Clause("it parts no replicates", () -> assertTogether(split())),
                new Clause("the same samples give the same sets", () -> assertEquals(split(), split())));
    }

    List<Clause> ofFolds() {
        return List.of(
                new Clause(
                        "each repeat holds every row once, in two folds or more",
                        () -> folds().forEach(repeat -> {
                            assertTrue(
                                    repeat.size() >= 2 && repeat.stream().allMatch(fold -> fold.length > 0),
                                    "A repeat has too few folds, or an empty one");
                            assertArrayEquals(
                                    Vectors.indices(ROWS),
                                    repeat.stream()
                                            .flatMapToInt(Arrays::stream)
                                            .sorted()
                                            .toArray());
                        })),
                new Clause("it parts no replicates", () -> foldOfEachRow().forEach(SamplingContract::assertTogether)),
                new Clause(
                        "the same samples give the same folds", () -> assertEquals(foldOfEachRow(), foldOfEachRow())));
    }

    private static void assertTogether(List<?> places) {
        for (int row = 0; row < ROWS; row += 2) {
            assertEquals(places.get(row), places.get(row + 1), "The replicates in rows " + row + " and " + (row + 1));
        }
    }

    private List<Role> split() {
        return Registry.configure(ExtensionPoint.SPLITTERS, call)
                .use((splitter, settings) -> splitter.split(samples(), settings, Notes.NONE, Progress.NONE));
    }

    private List<List<int[]>> folds() {
        return Registry.configure(ExtensionPoint.FOLDS, call)
                .use((scheme, settings) -> scheme.folds(samples(), settings, Notes.NONE, Progress.NONE));
    }

    private List<List<Integer>> foldOfEachRow() {
        return folds().stream()
                .map(repeat -> {
                    int[] places = new int[ROWS];
                    IntStream.range(0, repeat.size())
                            .forEach(fold -> Arrays.stream(repeat.get(fold)).forEach(row -> places[row] = fold));
                    return Arrays.stream(places).boxed().toList();
                })
                .toList();
    }

    private static Samples samples() {
        return Samples.grouped(Bands.table(ROWS, 40), Optional.of("group"));
    }
}
