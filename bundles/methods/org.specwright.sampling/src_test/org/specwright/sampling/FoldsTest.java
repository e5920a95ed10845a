package org.specwright.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.fixtures.SimulatedSamples.assertRefused;
import static org.specwright.fixtures.SimulatedSamples.column;
import static org.specwright.fixtures.SimulatedSamples.folds;
import static org.specwright.fixtures.SimulatedSamples.noise;
import static org.specwright.fixtures.SimulatedSamples.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.Notes;
import org.specwright.core.spi.Samples;
import org.specwright.fixtures.SimulatedSamples;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;

class FoldsTest {
    @Property(seed = "1", tries = 100)
    void foldsHoldEveryRowOnceAndPartNoGroup(
            @ForAll @IntRange(min = 2, max = 40) int rows,
            @ForAll @IntRange(min = 2, max = 12) int count,
            @ForAll long seed) {
        Samples samples = SimulatedSamples.inRandomGroups(rows, seed);
        for (String call : List.of("loo", "duplex(folds=" + count + ")", "random(repeats=2,folds=" + count + ")")) {
            for (List<int[]> repeat : folds(call, samples, Notes.NONE)) {
                assertEquals(
                        Math.min(
                                call.equals("loo") ? rows : count,
                                samples.groups().size()),
                        repeat.size());
                assertArrayEquals(
                        Vectors.indices(rows),
                        repeat.stream().flatMapToInt(Arrays::stream).sorted().toArray());
                long groupsMet = 0;
                for (int[] fold : repeat) {
                    assertTrue(fold.length > 0);
                    groupsMet += samples.data().column("group").select(fold).cells().stream()
                            .distinct()
                            .count();
                }
                assertEquals(samples.groups().size(), groupsMet);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"duplex", "random"})
    void foldsDifferInSizeByOneRowAtMost(String scheme) {
        assertEquals(List.of(2, 2, 1, 1, 1), sizes(folds(scheme + "(folds=5)", samples(noise(7, 4, 1)), Notes.NONE)));
        assertEquals(List.of(5, 5, 5, 4, 4), sizes(folds(scheme + "(folds=5)", samples(noise(23, 4, 1)), Notes.NONE)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"duplex", "random"})
    void tenFoldsOfEightSamplesAreCappedWithANote(String scheme) {
        List<String> notes = new ArrayList<>();
        assertEquals(
                Collections.nCopies(8, 1), sizes(folds(scheme + "(folds=10)", samples(noise(8, 4, 1)), notes::add)));
        assertEquals(List.of("There are only 8 spectra, so cross-validation uses 8 folds, not 10."), notes);
    }

    /** The pairs are 0 and 20, 1 and 17, 3 and 14; then 9 is farthest from the first, 7 from the second. */
    @Test
    void duplexFoldsStartFromTheFarthestPairsAndTakeTurns() {
        Samples samples = samples(SimulatedSamples.onALine(0, 1, 3, 4, 7, 9, 14, 17, 20));
        assertEquals("[[[0, 5, 8], [1, 4, 7], [2, 3, 6]]]", text(folds("duplex(folds=3)", samples, Notes.NONE)));
    }

    @Test
    void theSeedAloneDecidesRandomFoldsAndRepeatsDiffer() {
        Samples samples = samples(noise(30, 2, 1));
        List<List<int[]>> drawn = folds("random(repeats=2,seed=4)", samples, Notes.NONE);
        assertEquals(text(drawn), text(folds("random(repeats=2,seed=4)", samples(noise(30, 5, 2)), Notes.NONE)));
        assertNotEquals(text(drawn), text(folds("random(repeats=2,seed=5)", samples, Notes.NONE)));
        assertNotEquals(text(drawn.subList(0, 1)), text(drawn.subList(1, 2)));
    }

    @Test
    void aColumnGivesAFoldForEachValue() {
        assertEquals(
                "[[[0, 2], [1, 3]]]",
                text(folds("column(name=day)", samples(noise(4, 2, 1), column("day", "b,a, b,a")), Notes.NONE)));
    }

    @Test
    void aColumnThatGivesNoProperFoldsIsRefused() {
        Matrix four = noise(4, 2, 1);
        assertRefused("no fold for s3", () -> folds("column", samples(four, column("fold", "1,2,,1")), Notes.NONE));
        assertRefused(
                "at least 2 different", () -> folds("column", samples(four, column("fold", "1,1,1,1")), Notes.NONE));
        assertRefused(
                "\"s1\" and \"s2\"",
                () -> folds(
                        "column", samples(four, column("fold", "1,2,2,2"), column("group", "a,a,b,b")), Notes.NONE));
    }

    @Test
    void oneGroupCannotBeCrossValidatedButNeedNotBe() {
        Samples replicates = samples(noise(3, 2, 1), column("group", "a,a,a"));
        assertRefused("replicates of one sample", () -> folds("loo", replicates, Notes.NONE));
        assertEquals(List.of(), folds("none", replicates, Notes.NONE));
    }

    private static List<Integer> sizes(List<List<int[]>> repeats) {
        return repeats.get(0).stream().map(fold -> fold.length).toList();
    }

    private static String text(List<List<int[]>> repeats) {
        return repeats.stream()
                .map(repeat -> repeat.stream().map(Arrays::toString).toList())
                .toList()
                .toString();
    }
}
