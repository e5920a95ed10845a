package org.specwright.ui.explore.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.specwright.calibration.rows.ReferenceValues;
import org.specwright.core.data.Axis;
import org.specwright.core.data.DataSet;
import org.specwright.explore.DataPlots;
import org.specwright.explore.Exploration;
import org.specwright.explore.ExplorationPlots;
import org.specwright.explore.Series;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.NumberField;
import org.specwright.ui.editors.plots.PlotCell;
import org.specwright.ui.editors.plots.SampleLinks;

/** Any number that the samples have against any other, or against their order. */
final class ScatterPage extends Page {
    private static final String RUN_ORDER = "Run order";
    private static final String RAW = "Raw signal at";
    private static final String TREATED = "Treated signal at";

    private final Direction across;
    private final Direction up;
    private final PlotCell plot;

    ScatterPage(Composite folder, SampleLinks links) {
        super(folder, 1, links);
        across = new Direction("Across", 0);
        up = new Direction("Up", 1);
        plot = grid.add();
    }

    @Override
    void draw(Findings now) {
        Series x = across.series(now);
        Series y = up.series(now);
        plot.show(DataPlots.scatter(x, y, now.data().spectra().names(), now.colouring()));
    }

    /** What can be plotted, each as a function of a position on the axis. */
    private static Map<String, DoubleFunction<Series>> sources(Findings now) {
        Map<String, DoubleFunction<Series>> sources = new LinkedHashMap<>();
        DataSet data = now.data();
        sources.put(RUN_ORDER, position -> Series.runOrder(data.count()));
        ReferenceValues.candidates(data).forEach(name -> sources.put(name, position -> Series.of(data.column(name))));
        sources.putIfAbsent(RAW, position -> Series.at(data.spectra(), position));
        now.treated()
                .filter(any -> !now.settings().steps().isEmpty())
                .ifPresent(treated -> sources.putIfAbsent(TREATED, position -> {
                    Series series = Series.at(treated.spectra(), position);
                    return new Series(series.title() + ", treated", series.values());
                }));
        now.plots().ifPresent(plots -> {
            Exploration found = plots.exploration();
            IntStream.rangeClosed(1, found.shown().components())
                    .forEach(a -> sources.putIfAbsent(ExplorationPlots.name(a), position -> plots.scoresOn(a)));
            sources.putIfAbsent("Hotelling's T²", position -> new Series("Hotelling's T²", found.t2()));
            sources.putIfAbsent("Q residual", position -> new Series("Q residual", found.q()));
        });
        return sources;
    }

    /** The choice for one axis of the plot. */
    private final class Direction {
        private final ChoiceField<String> sourceField;
        private final NumberField positionField;
        private final int usual;
        private String source = "";
        private OptionalDouble position = OptionalDouble.empty();

        /** @param usual the index of the source to show until another is chosen */
        Direction(String label, int usual) {
            this.usual = usual;
            sourceField = inBar(
                    label,
                    () -> new ChoiceField<String>(bar, "", name -> name, name -> {
                        source = name;
                        refresh();
                    }));
            ((GridData) sourceField.getLayoutData()).widthHint = 170;
            positionField = inBar(
                    "",
                    () -> NumberField.required(bar, "", typed -> {
                        position = OptionalDouble.of(typed);
                        refresh();
                    }));
        }

        Series series(Findings now) {
            Map<String, DoubleFunction<Series>> sources = sources(now);
            List<String> names = List.copyOf(sources.keySet());
            String name = sources.containsKey(source) ? source : names.get(usual);
            Axis axis = now.data().spectra().axis();
            double at = position.orElse(axis.at(axis.size() / 2));
            sourceField.set(names, name);
            positionField.set(at);
            positionField.setUnit(axis.unit().symbol());
            Forms.reveal(positionField, name.equals(RAW) || name.equals(TREATED));
            return sources.get(name).apply(at);
        }
    }
}
