package org.specwright.plot.draw;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.data.Axis;
import org.specwright.io.spi.CsvRows;
import org.specwright.plot.Colouring;
import org.specwright.plot.Layer;
import org.specwright.plot.Marks;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/**
 * The numbers behind a plot, with every digit. Curves make a table with a sample in each row, as data sets have; points,
 * lines, bars and limits make one with a pair of values in each row. An empty row parts the tables.
 */
public final class PlotCsv {
    private final Plot plot;
    private final CsvRows rows;

    /** The heading of the table being written. */
    private List<String> heading = List.of();

    private PlotCsv(Plot plot, Writer out) {
        this.plot = plot;
        rows = new CsvRows(out);
    }

    public static void write(Plot plot, Writer out) throws IOException {
        PlotCsv csv = new PlotCsv(plot, out);
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Curves curves) {
                csv.curves(curves);
            }
        }
        for (Layer layer : plot.layers()) {
            csv.pairs(layer);
        }
    }

    private void curves(Layer.Curves curves) throws IOException {
        Axis axis = curves.axis();
        begin(IntStream.range(0, axis.size()).mapToObj(axis::label));
        for (int i = 0; i < curves.values().rows(); i++) {
            sample(curves.marks(), i);
            for (double value : curves.values().row(i)) {
                number(value);
            }
            rows.endRow();
        }
    }

    private void pairs(Layer layer) throws IOException {
        if (layer instanceof Layer.Points points) {
            beginPairs();
            for (int i = 0; i < points.x().length; i++) {
                sample(points.marks(), i);
                pair(points.x()[i], points.y()[i]);
            }
        } else if (layer instanceof Layer.Line line) {
            series(line.label(), line.x(), line.y());
        } else if (layer instanceof Layer.Bars bars) {
            series(bars.label(), bars.x(), bars.height());
        } else if (layer instanceof Layer.Limit limit) {
            double[] at = {limit.value()};
            double[] anywhere = {Double.NaN};
            series(limit.label(), limit.upright() ? at : anywhere, limit.upright() ? anywhere : at);
        }
    }

    private void series(String label, double[] x, double[] y) throws IOException {
        beginPairs();
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(x[i]) || Double.isFinite(y[i])) {
                rows.text("").text(label);
                pair(x[i], y[i]);
            }
        }
    }

    private void beginPairs() throws IOException {
        begin(Stream.of(plot.x().title(), plot.y().title()));
    }

    private void begin(Stream<String> columns) throws IOException {
        String series = MarkStyles.marksIn(plot).stream()
                .flatMap(marks -> marks.colouring() instanceof Colouring.Gradient gradient
                        ? Stream.of(gradient.label())
                        : Stream.empty())
                .findFirst()
                .orElse("series");
        List<String> wanted =
                Stream.concat(Stream.of("sample", series), columns).toList();
        if (!wanted.equals(heading)) {
            if (!heading.isEmpty()) {
                rows.endRow();
            }
            heading = wanted;
            rows.row(wanted);
        }
    }

    private void sample(Marks marks, int index) throws IOException {
        rows.text(marks.names().get(index));
        if (marks.colouring() instanceof Colouring.Classes classes) {
            rows.text(classes.labels().get(classes.classes()[index]));
        } else if (marks.colouring() instanceof Colouring.Gradient gradient) {
            number(gradient.values()[index]);
        }
    }

    private void pair(double x, double y) throws IOException {
        position(plot.x(), x);
        position(plot.y(), y);
        rows.endRow();
    }

    private void position(Scale scale, double value) throws IOException {
        String name = scale.names().getOrDefault(value, "");
        if (name.isEmpty()) {
            number(value);
        } else {
            rows.text(name);
        }
    }

    private void number(double value) throws IOException {
        rows.number(Double.isFinite(value) ? value : Double.NaN);
    }
}
