package org.specwright.plot.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Axis;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

class AxesTest {
    private static List<String> labels(Scale scale, double low, double high, int pixels) {
        Ticks ticks = Ticks.upward(scale, new Span(low, high), pixels);
        return Arrays.stream(ticks.values()).mapToObj(ticks::label).toList();
    }

    private static Plot points(double... y) {
        return Plots.of(new Layer.Points(y, y, Plots.marks(y.length)));
    }

    @Test
    void ticksAreRoundAndShareTheirDecimalsInAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertEquals(List.of("−0.1", "0.0", "0.1", "0.2", "0.3"), labels(Scale.of("y"), -0.12, 0.31, 130));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aShortAxisStillHasTwoTicks() {
        assertEquals(List.of("160", "180", "200", "220", "240"), labels(Scale.of("y"), 152, 248, 90));
    }

    @Test
    void theLabelOfALimitGivesWayToACurve() {
        Layer limit = new Layer.Limit("Original", false, 1);
        double[] x = {0, 9, 9.5, 10};
        double beside = labelHeight(Plots.of(new Layer.Line("", x, new double[] {0, 2, 2, 2}, 0, false), limit));
        double under = labelHeight(Plots.of(new Layer.Line("", x, new double[] {0, 2, 1.05, 1.05}, 0, false), limit));
        assertTrue(under > beside + 10, () -> "It stands at " + under + ", and otherwise at " + beside);
    }

    private static double labelHeight(Plot plot) {
        Matcher label = Pattern.compile(" y=\"([\\d.]+)\"[^>]*>Original<").matcher(Svg.of(plot, 400, 300));
        assertTrue(label.find());
        return Double.parseDouble(label.group(1));
    }

    @Test
    void tinyValuesGetAnExponent() {
        assertEquals(List.of("0", "1e−6", "2e−6"), labels(Scale.of("y"), 0, 2.5e-6, 80));
    }

    @Test
    void countsHaveWholeTicksAndNamedVariablesTheirNames() {
        assertEquals(List.of("1", "2", "3"), labels(new Scale("k", Scale.Kind.COUNT), 0.8, 3.2, 600));
        assertEquals(List.of("pH", "Brix"), labels(Scale.of(Axis.named(List.of("pH", "Brix"))), 0.9, 2.1, 600));
    }

    @Test
    void aShortAxisShowsAsManyNamesAsFit() {
        Scale nine = Scale.of(Axis.named(List.of("a", "b", "c", "d", "e", "f", "g", "h", "i")));

        assertEquals(List.of("c", "f", "i"), labels(nine, 0.5, 9.5, 90));
    }

    @Test
    void theExtentHoldsLimitsAndIgnoresWhatIsNotFinite() {
        Plot plot = points(0, Double.NaN, Double.NEGATIVE_INFINITY, 50).with(new Layer.Limit("limit", false, 100));

        assertEquals(new Extent(new Span(-3, 53), new Span(-6, 106)), Extent.of(plot));
    }

    @Test
    void aDiagonalGivesBothAxesOneSpan() {
        Extent extent = Extent.of(Plots.of(
                new Layer.Diagonal(), new Layer.Points(new double[] {0, 40}, new double[] {30, 100}, Plots.marks(2))));

        assertEquals(new Extent(new Span(-6, 106), new Span(-6, 106)), extent);
    }

    @Property(seed = "7", tries = 300)
    void anyTwoValuesGiveAnAxisThatCanBeLabelled(@ForAll long oneBits, @ForAll long otherBits) {
        Span span = Extent.of(points(Double.longBitsToDouble(oneBits), Double.longBitsToDouble(otherBits)))
                .y();

        List<String> labels = labels(Scale.of("y"), span.low(), span.high(), 300);

        assertTrue(span.length() > 0 && Double.isFinite(span.length()), span.toString());
        assertTrue(labels.size() >= 2 && Set.copyOf(labels).size() == labels.size(), labels.toString());
    }

    @Test
    void theZoomOutlivesNewValuesButNotANewMeaning() {
        Plot plot = points(0, 10);
        Extent close = new Extent(new Span(2, 4), new Span(2, 4));
        Zoom zoom = Zoom.none(plot).to(close);
        Plot otherY = new Plot("", plot.x(), Scale.of("derivative"), plot.layers());

        assertEquals(close, zoom.carriedOver(plot, points(1, 12)).shown());
        assertEquals(
                new Extent(close.x(), Extent.of(plot).y()),
                zoom.carriedOver(plot, otherY).shown());
        assertFalse(zoom.carriedOver(plot, points(0, 1000)).isZoomed());
    }

    @Test
    void aPlotThatWasNotZoomedFollowsItsData() {
        assertEquals(
                Extent.of(points(0, 20)),
                Zoom.none(points(0, 10))
                        .carriedOver(points(0, 10), points(0, 20))
                        .shown());
    }

    @Test
    void theDataCannotBePannedOutOfSight() {
        Zoom zoom = Zoom.none(points(0, 10)).to(new Extent(new Span(500, 502), new Span(2, 4)));

        assertTrue(zoom.shown().x().overlaps(zoom.whole().x()));
    }
}
