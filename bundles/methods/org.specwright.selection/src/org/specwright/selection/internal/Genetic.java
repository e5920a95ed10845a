package org.specwright.selection.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.selection.internal.Subsets.Subset;

/** A genetic algorithm: parents by tournament, uniform crossover and mutation; the best subset always survives. */
public final class Genetic implements Selector<Genetic.Settings> {
    public record Settings(
            @Setting(label = Subsets.MAX, initial = "10", min = 1)
            int max,

            @Setting(label = "Population", initial = "50", min = 2, max = 10_000)
            int population,

            @Setting(label = "Generations", initial = "60", min = 1, max = 10_000)
            int generations,

            @Setting(
                    label = "Mutation",
                    help = "The share of children in which a variable is added, dropped or moved.",
                    initial = "0.5",
                    min = 0,
                    max = 1)
            double mutation,

            @Setting(label = "Seed", help = Subsets.SEED_HELP, initial = "1")
            int seed) {}

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        Random random = new Random(settings.seed());
        Subsets subsets = new Subsets(input, settings.max(), random);
        List<Subset> parents =
                Stream.generate(subsets::drawn).limit(settings.population()).toList();
        double[] history = new double[settings.generations()];
        for (int generation = 0; generation < history.length; generation++) {
            List<Subset> children = new ArrayList<>(List.of(subsets.best()));
            while (children.size() < parents.size()) {
                progress.checkCancelled();
                List<Integer> child = subsets.crossed(winner(parents, random), winner(parents, random));
                children.add(random.nextDouble() < settings.mutation() ? subsets.changed(child) : subsets.of(child));
            }
            parents = children;
            history[generation] = subsets.best().cost();
            progress.report("Selecting variables", (generation + 1.0) / history.length);
        }
        return subsets.result("generations", history);
    }

    private static List<Integer> winner(List<Subset> population, Random random) {
        Subset one = population.get(random.nextInt(population.size()));
        Subset other = population.get(random.nextInt(population.size()));
        return (other.cost() < one.cost() ? other : one).points();
    }
}
