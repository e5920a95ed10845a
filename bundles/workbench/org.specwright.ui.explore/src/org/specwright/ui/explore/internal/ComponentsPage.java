package org.specwright.ui.explore.internal;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.specwright.explore.ExplorationPlots;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.plots.ComponentPair;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.SampleLinks;

/** Scores on two components of the user's choice, their loadings, and the explained variance. */
final class ComponentsPage extends Page {
    private final ChoiceField<Integer> acrossField;
    private final ChoiceField<Integer> upField;
    private final PlotCell scores;
    private final PlotCell loadings;
    private final PlotCell variance;
    private final ComponentPair pair;

    ComponentsPage(Composite folder, SampleLinks links) {
        super(folder, 2, links);
        scores = grid.add(1, 2);
        loadings = grid.add();
        variance = grid.add();
        pair = new ComponentPair(scores, this::refresh);
        acrossField = componentField("Across", pair::setAcross);
        upField = componentField("Up", pair::setUp);
        hint("Raise the number of components on the left to see further ones.");
    }

    @Override
    void draw(Findings now) {
        now.plots().ifPresentOrElse(this::draw, () -> grid.showMessage(now.excuse()));
    }

    private void draw(ExplorationPlots plots) {
        int count = plots.exploration().shown().components();
        List<Integer> components = IntStream.rangeClosed(1, count).boxed().toList();
        pair.setCount(count);
        int x = pair.across();
        int y = pair.up();
        acrossField.set(components, x);
        upField.set(components, y);
        scores.show(plots.scores(x, y));
        loadings.show(plots.loadings(x, y));
        variance.show(plots.explainedVariance());
    }

    private ChoiceField<Integer> componentField(String label, IntConsumer choose) {
        return inBar(label, () -> new ChoiceField<Integer>(bar, "", ExplorationPlots::name, choose::accept));
    }
}
