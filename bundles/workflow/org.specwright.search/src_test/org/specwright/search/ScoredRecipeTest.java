package org.specwright.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specwright.linalg.Vectors;

class ScoredRecipeTest {
    @Test
    void aGainOnEverySampleIsClear() {
        assertTrue(scored(0, sample -> 0.7 * (1 + sample % 3))
                .clearlyBeats(scored(0, sample -> 1 + sample % 3 + 0.1 * (sample % 2))));
    }

    @Test
    void theSameGainFromOneSampleIsNot() {
        ScoredRecipe plain = scored(0, sample -> sample == 0 ? 41 : 1);
        ScoredRecipe other = scored(0, sample -> 1);
        assertEquals(0.5, other.error() / plain.error(), 1e-12);
        assertFalse(other.clearlyBeats(plain));
    }

    @Test
    void aSlightGainDoesNotPayForMoreChoices() {
        assertTrue(
                scored(3, sample -> 0.95).criterion() > scored(0, sample -> 1).criterion());
        assertTrue(scored(3, sample -> 0.7).criterion() < scored(0, sample -> 1).criterion());
    }

    @Test
    void oneBadSampleDoesNotOutweighAGainOnAllOthers() {
        ScoredRecipe steady = scored(0, sample -> 1);
        ScoredRecipe mostlyBetter = scored(0, sample -> sample == 0 ? 8 : 0.5);
        assertTrue(mostlyBetter.rootMeanSquare() > steady.rootMeanSquare());
        assertTrue(mostlyBetter.criterion() < steady.criterion());
    }

    private static ScoredRecipe scored(double choices, IntToDoubleFunction loss) {
        double[] losses = IntStream.range(0, 40).mapToDouble(loss).toArray();
        return new ScoredRecipe(
                new Candidate(Pretreatment.unscaled(List.of()), 1, List.of(), choices, Optional.empty()),
                3,
                losses,
                Vectors.norm(losses) / Math.sqrt(40));
    }
}
