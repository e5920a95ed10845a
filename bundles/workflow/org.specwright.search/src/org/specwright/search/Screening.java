package org.specwright.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.specwright.calibration.quantification.Calibration;
import org.specwright.core.InputException;
import org.specwright.core.Memory;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.learning.LearningSet;
import org.specwright.core.pipeline.Folds;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Samples;
import org.specwright.explore.Exploration;
import org.specwright.linalg.Vectors;
import org.specwright.model.history.Origin;
import org.specwright.model.limits.Distances;
import org.specwright.model.plan.Plan;
import org.specwright.model.plan.Recipe;

/**
 * The outliers among the calibration rows. One good sample in twenty passes a limit at 5 %, and the unusual ones widen
 * a model's range. So such rows are flagged, and only those that are plainly faulty are left out.
 *
 * @param unusualSpectra the rows whose T² or Q is above the limit
 */
record Screening(List<Suspect> suspects, int[] unusualSpectra) {
    private static final int LEAST_SAMPLES = 10;

    /** T² and Q are squares, so this is five times as far out as the limit. */
    private static final double GROSS = 25;

    /**
     * @param rows the usable calibration rows
     * @param usable those rows, after the leading steps
     * @param recipe gives the property, groups, method and folds
     */
    static Screening of(int[] rows, Samples usable, Recipe recipe, Progress progress) {
        if (usable.groups().size() < LEAST_SAMPLES) {
            return new Screening(List.of(), new int[0]);
        }
        DataSet data = usable.data().withRoles(Collections.nCopies(rows.length, Role.CALIBRATION));
        SortedMap<Integer, Suspect> found = bySpectrum(data, progress);
        int[] unusual = found.keySet().stream().mapToInt(row -> rows[row]).toArray();
        int[] wild = leftOut(List.copyOf(found.values()));
        Recipe treated = recipe.withSteps(bestSteps(data, wild, recipe, progress));
        Calibration model =
                Calibration.draft(data, Plan.of(treated).withRole(wild, Role.OUTLIER), Origin.of(""), progress);
        ResidualScreening.addTo(found, model, progress);
        return new Screening(
                found.values().stream()
                        .map(each -> new Suspect(
                                rows[each.row()],
                                each.sample(),
                                each.reason(),
                                each.leftOut(),
                                each.hasWrongReference()))
                        .toList(),
                unusual);
    }

    int[] leftOut() {
        return leftOut(suspects);
    }

    private static int[] leftOut(List<Suspect> suspects) {
        return suspects.stream().filter(Suspect::leftOut).mapToInt(Suspect::row).toArray();
    }

    /** An outlier draws the components towards itself, so the flagged rows are measured again from the others. */
    private static SortedMap<Integer, Suspect> bySpectrum(DataSet data, Progress progress) {
        int[] flagged = explore(data, progress).outliers();
        List<String> names = data.spectra().names();
        SortedMap<Integer, Suspect> found = new TreeMap<>();
        List<Role> roles = new ArrayList<>(data.roles());
        for (int row : flagged) {
            found.put(
                    row,
                    new Suspect(
                            row,
                            names.get(row),
                            "T² or Q of its untreated spectrum is above the 5 % limit",
                            false,
                            false));
            roles.set(row, Role.OUTLIER);
        }
        if (flagged.length == 0 || 2 * flagged.length > data.count()) {
            return found;
        }
        Exploration others = explore(data.withRoles(roles), progress);
        for (int row : flagged) {
            Distances distances = others.distances().get(row);
            if (distances.t2() > GROSS * others.limits().t2Limit()
                    || distances.q() > GROSS * others.limits().qLimit()) {
                found.put(row, new Suspect(row, names.get(row), "its spectrum is unlike any other", true, false));
            }
        }
        return found;
    }

    private static Exploration explore(DataSet marked, Progress progress) {
        return Exploration.run(marked, List.of(), Exploration.USUAL_DECOMPOSITION, Recipe.USUAL_ALPHA, progress);
    }

    /** The best of the quick pretreatments, since the misfit of a poor one hides faults and mimics others. */
    private static List<Call> bestSteps(DataSet data, int[] wild, Recipe recipe, Progress progress) {
        DataSet rest = data.select(Vectors.complement(wild, data.count()));
        List<int[]> groups = Samples.grouped(rest, recipe.group()).groups();
        RecipeScorer scorer = new RecipeScorer(
                LearningSet.of(new Samples(rest, groups), recipe.property()),
                ResidualScreening.folds(
                        Folds.labels(groups, rest.count()),
                        IntStream.range(0, rest.count()).toArray()),
                recipe.method(),
                progress);
        Intervals intervals = Intervals.of(rest.spectra().axis());
        List<Candidate> candidates = Variants.of(rest.spectra(), Notes.NONE).chains().stream()
                .map(each -> Candidate.of(List.of(), each, intervals, intervals.all()))
                .toList();
        return Memory.fitEach(candidates, rest.spectra().values(), each -> attempt(scorer, each, progress)).stream()
                .flatMap(Optional::stream)
                .min(ScoredRecipe.BEST_FIRST)
                .map(scored -> scored.candidate().steps())
                .orElse(List.of());
    }

    private static Optional<ScoredRecipe> attempt(RecipeScorer scorer, Candidate candidate, Progress progress) {
        progress.checkCancelled();
        try {
            return candidate.pretreatment().learnsNothing() ? Optional.of(scorer.run(candidate)) : Optional.empty();
        } catch (InputException | PluginException toldOfByTheSearch) {
            return Optional.empty();
        }
    }
}
