package org.specwright.selection.internal;

import java.util.Random;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.selection.internal.Subsets.Subset;

/**
 * Simulated annealing. A change that multiplies the cost by r is taken with the probability exp(−ln r / T), so the
 * temperature T does not depend on the unit of the property.
 */
public final class Annealing implements Selector<Annealing.Settings> {
    /** The last temperature, as a share of the first. */
    private static final double COOLED = 0.01;

    public record Settings(
            @Setting(label = Subsets.MAX, initial = "10", min = 1)
            int max,

            @Setting(label = "Steps", initial = "3000", min = 1, max = 1_000_000)
            int steps,

            @Setting(
                    label = "First temperature",
                    help =
                            "At 0.05, a change that costs 5 % more is taken about one time in three. It falls to a hundredth of this.",
                    initial = "0.05",
                    min = 0)
            double temperature,

            @Setting(label = "Seed", help = Subsets.SEED_HELP, initial = "1")
            int seed) {}

    @Override
    public ChosenPoints select(SelectionInput input, Settings settings, Notes notes, Progress progress) {
        Random random = new Random(settings.seed());
        return anneal(new Subsets(input, settings.max(), random), settings, random, progress);
    }

    static ChosenPoints anneal(Subsets subsets, Settings settings, Random random, Progress progress) {
        Subset current = subsets.drawn();
        double[] history = new double[settings.steps()];
        for (int step = 0; step < history.length; step++) {
            progress.checkCancelled();
            double done = (double) step / history.length;
            double temperature = settings.temperature() * StrictMath.pow(COOLED, done);
            Subset next = subsets.changed(current.points());
            if (next.cost() <= current.cost()
                    || random.nextDouble() < StrictMath.pow(current.cost() / next.cost(), 1 / temperature)) {
                current = next;
            }
            history[step] = subsets.best().cost();
            if (step % 100 == 0) {
                progress.report("Selecting variables", done);
            }
        }
        return subsets.result("steps", history);
    }
}
