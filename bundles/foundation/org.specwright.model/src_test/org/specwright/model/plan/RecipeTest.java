package org.specwright.model.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.specwright.core.recipe.Call;
import org.specwright.core.store.Document;

class RecipeTest {
    @Test
    void aRecipeReadsBack() {
        Recipe recipe = Recipe.of("Fat, \"raw\"")
                .withSteps(Call.parseChain("snv | range(keep=1..2;3..4)"))
                .withCrossValidation(Call.of("column").with("name", "a|b"))
                .withGroup(Optional.of("lot"))
                .withAlpha(0.01);
        assertEquals(recipe, Recipe.of(Document.parse(recipe.document().toJson().getBytes(StandardCharsets.UTF_8))));
    }
}
