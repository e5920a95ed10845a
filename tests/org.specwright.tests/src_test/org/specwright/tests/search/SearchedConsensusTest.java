package org.specwright.tests.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.io.DataFiles;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;
import org.specwright.search.ModelRanking;
import org.specwright.search.RankedModel;
import org.specwright.search.Search;
import org.specwright.search.SearchOptions;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class SearchedConsensusTest {
    private static final DataSet DATA = Scattered.of(60);

    @TempDir
    Path folder;

    @Test
    void itsMembersAreTheBestRecipeAndOthersThatDifferFromIt() {
        ModelRanking ranking = develop(DATA);

        List<Member> members = consensusIn(ranking).members();
        Recipe single = ranking.entries().stream()
                .map(entry -> entry.plan().recipe())
                .filter(recipe -> recipe.method().id().equals("pls"))
                .findFirst()
                .orElseThrow();
        assertEquals(new Member(single.steps(), single.method()), members.get(0));
        assertTrue(members.size() > 1 && members.size() <= 10, members::toString);
        assertEquals(
                members.size(),
                members.stream().map(SearchedConsensusTest::ranges).distinct().count());
        assertTrue(members.stream().allMatch(member -> member.toString().matches(".*(snv|msc).*")), members::toString);
        assertTrue(consensusIn(ranking).reason().contains("the mean of " + members.size() + " recipes"));
    }

    /** The error of the reference values is all that plain PLS leaves, though in the first set a mean looks better. */
    @ParameterizedTest
    @CsvSource({"1, may be luck", "2, not clearly better than plain PLS"})
    void itStaysBehindPlainPlsWhereNothingIsToBeGained(int seed, String reason) {
        ModelRanking ranking = develop(Scattered.clean(60, seed));

        assertTrue(ranking.best().baseline());
        assertTrue(
                consensusIn(ranking).reason().contains(reason),
                consensusIn(ranking).reason());
    }

    @Test
    void aPickedModelWithoutValidationRowsIsCalledOptimistic() {
        assertTrue(warnsOfOptimism(develop(DATA)));
        assertFalse(warnsOfOptimism(develop(Scattered.clean(60, 2))), "plain PLS was not picked");
        assertFalse(warnsOfOptimism(develop(Scattered.of(120))), "validation rows check it");
    }

    @Test
    void itStaysBehindOneStepThatDoesAsWell() {
        ModelRanking ranking = develop(Scattered.of(60, 3));

        assertEquals("snv", ranking.best().steps());
        assertTrue(consensusIn(ranking).criterion() < ranking.best().criterion());
        assertTrue(
                consensusIn(ranking).reason().contains("which is simple"),
                consensusIn(ranking).reason());
    }

    @Test
    void optimisingAConsensusReplacesItsMembersAndKeepsWhatTheyShare() {
        Plan present = Mixtures.plan(
                "fill-mean", "consensus(members=\"pls(components=3) + detrend | pls(components=3)\")", "loo");

        ModelRanking ranking = Search.optimise(DATA, present, Progress.NONE, Optional.empty());

        assertEquals(
                List.of(present),
                ranking.entries().stream()
                        .filter(RankedModel::baseline)
                        .map(RankedModel::plan)
                        .toList());
        assertTrue(
                ranking.best().reason().contains("less than the present recipe"),
                ranking.best().reason());
        assertTrue(ranking.best().members().size() > 1);
        assertEquals(
                present.with(present.recipe()
                        .withMethod(ranking.best().plan().recipe().method())),
                ranking.best().plan().withAllowance(OptionalDouble.empty()));
    }

    @Test
    void theStepsAndMethodOfItsJsonBuildItAgainAndItCanBeDeclined() {
        Path data = folder.resolve("data.csv");
        DataFiles.write(DATA, data, Notes.NONE);
        Path model = folder.resolve("y.swmodel");

        JsonNode auto = Cli.done("auto", data, "--no-expected-error", "-o", model, "--json")
                .json();
        String inspected = Cli.done("inspect", model).out();
        JsonNode optimised = Cli.done("auto", data, "--no-expected-error", "--optimise", model, "-o", model, "--json")
                .json();
        JsonNode single = Cli.done("auto", data, "--no-expected-error", "--no-consensus", "-o", model, "--json")
                .json();

        JsonNode again = Cli.done(
                        "calibrate",
                        data,
                        "--steps",
                        auto.get("steps").asText(),
                        "--method",
                        auto.get("method").asText(),
                        "--cv",
                        auto.get("cv").asText(),
                        "-o",
                        model,
                        "--json")
                .json();
        for (String key : List.of("secv", "secvByComponents", "suggestedComponents", "t2Limit", "members")) {
            assertNotEquals(null, auto.get(key), key);
            assertEquals(auto.get(key), again.get(key), key);
        }
        assertTrue(inspected.contains("Member " + auto.get("members").size()), inspected);
        assertEquals(auto.get("method"), optimised.get("method"));
        assertFalse(single.has("members"));
        assertTrue(StreamSupport.stream(auto.get("ranked").spliterator(), false)
                .anyMatch(single.get("ranked").get(0)::equals));
    }

    private static boolean warnsOfOptimism(ModelRanking ranking) {
        return ranking.notes().stream().anyMatch(note -> note.text().contains("intervals may be too narrow"));
    }

    private static Optional<Call> ranges(Member member) {
        return member.steps().stream().filter(step -> step.id().equals("range")).findFirst();
    }

    private static RankedModel consensusIn(ModelRanking ranking) {
        return ranking.entries().stream()
                .filter(entry -> entry.plan().recipe().method().id().equals("consensus"))
                .findFirst()
                .orElseThrow();
    }

    private static ModelRanking develop(DataSet data) {
        return Search.develop(data, Plan.of(Recipe.of("y")), SearchOptions.USUAL, Progress.NONE, Optional.empty());
    }
}
