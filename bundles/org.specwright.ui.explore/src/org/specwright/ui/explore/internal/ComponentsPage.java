package org.specwright.ui.explore.internal;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.CTabFolder;
import org.specwright.modelling.explore.ExplorationPlots;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.SampleLinks;

/** Scores on two components of the user's choice, their loadings, and the explained variance. */
final class ComponentsPage extends Page {
    private final ChoiceField<Integer> acrossField;
    private final ChoiceField<Integer> upField;
    private final PlotCell scores;
    private final PlotCell loadings;
    private final PlotCell variance;
    private int across = 1;
    private int up = 2;

    ComponentsPage(CTabFolder folder, SampleLinks links) {
        super(folder, "Components", 2, links);
        acrossField = componentField("Across", component -> across = component);
        upField = componentField("Up", component -> up = component);
        hint("Raise the number of components on the left to see further ones.");
        scores = grid.add(1, 2);
        loadings = grid.add();
        variance = grid.add();
    }

    @Override
    void draw(Findings now) {
        now.plots().ifPresentOrElse(this::draw, () -> grid.showMessage(now.excuse()));
    }

    private void draw(ExplorationPlots plots) {
        int count = plots.exploration().shown().components();
        List<Integer> components = IntStream.rangeClosed(1, count).boxed().toList();
        int x = across <= count ? across : 1;
        int y = up <= count ? up : Math.min(2, count);
        acrossField.set(components, x);
        upField.set(components, y);
        scores.show(plots.scores(x, y));
        loadings.show(plots.loadings(x, y));
        variance.show(plots.explainedVariance());
    }

    private ChoiceField<Integer> componentField(String label, IntConsumer choose) {
        return inBar(
                label,
                () -> new ChoiceField<Integer>(bar, "", ExplorationPlots::name, component -> {
                    choose.accept(component);
                    refresh();
                }));
    }
}
