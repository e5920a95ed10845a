package org.specwright.instrument;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.specwright.core.store.Document;
import org.specwright.core.store.Documents;
import org.specwright.core.store.Format;
import org.specwright.instrument.procedure.Procedure;
import org.specwright.linalg.Matrix;
import org.specwright.plot.Layer;
import org.specwright.plot.Plot;
import org.specwright.plot.Scale;

/** The stored form of checks and revisions. These keys are a file format: add to them, never change them. */
final class RecordFiles {
    static final Format CHECK = new Format("specwright-instrument-check", 1, "instrument record");
    static final Format PROCEDURE = new Format("specwright-instrument-settings", 2, "file of instrument settings");

    private RecordFiles() {}

    static Document of(Revision revision) {
        return of(revision.stamp())
                .put("settings", Documents.of(revision.procedure().values()))
                .putChildren(
                        "channels",
                        revision.channels().entrySet().stream()
                                .map(own -> new Document()
                                        .put("channel", own.getKey())
                                        .put("settings", Documents.of(own.getValue())))
                                .toList());
    }

    static Revision revision(Document stored) {
        SortedMap<Integer, Map<String, String>> channels = new TreeMap<>();
        if (stored.has("channels")) {
            stored.children("channels")
                    .forEach(own -> channels.put(own.integer("channel"), Documents.texts(own.child("settings"))));
        }
        return new Revision(stamp(stored), Procedure.INITIAL.with(Documents.texts(stored.child("settings"))), channels);
    }

    static Document of(Check check) {
        CheckOutcome findings = check.findings();
        return of(check.stamp())
                .put("step", check.step().id())
                .put("channel", check.channel())
                .put("driver", check.driver())
                .put("settings", Documents.of(check.settings()))
                .putTexts("foundations", check.foundations())
                .put("axis", Documents.of(check.axis()))
                .putChildren(
                        "figures",
                        findings.figures().stream().map(CheckFigure::document).toList())
                .put("plot", of(findings.plot()))
                .put("state", Documents.of(findings.state()))
                .putTexts("remarks", findings.remarks());
    }

    static Check check(Document stored) {
        CheckOutcome findings = new CheckOutcome(
                stored.children("figures").stream().map(RecordFiles::finding).toList(),
                plot(stored.child("plot")),
                Documents.state(stored.child("state")),
                stored.texts("remarks"));
        return new Check(
                stamp(stored),
                stored.choice("step", Step.class),
                stored.integer("channel"),
                stored.text("driver"),
                Documents.texts(stored.child("settings")),
                stored.texts("foundations"),
                Documents.axis(stored.child("axis")),
                findings);
    }

    private static CheckFigure finding(Document stored) {
        return new CheckFigure(
                stored.text("place"),
                stored.text("quantity"),
                stored.number("value"),
                stored.text("unit"),
                stored.optionalNumber("tolerance"));
    }

    private static Document of(Stamp stamp) {
        return new Document()
                .put("id", stamp.id())
                .put("time", stamp.time().toString())
                .put("user", stamp.user());
    }

    private static Stamp stamp(Document stored) {
        return new Stamp(stored.text("id"), Instant.parse(stored.text("time")), stored.text("user"));
    }

    private static Document of(Plot plot) {
        return new Document()
                .put("title", plot.title())
                .put("x", plot.x().title())
                .put("y", plot.y().title())
                .putChildren(
                        "lines",
                        plot.layers().stream()
                                .map(Layer.Line.class::cast)
                                .map(line -> new Document()
                                        .put("label", line.label())
                                        .put("dotted", line.dotted())
                                        .put("points", Matrix.ofRows(line.x(), line.y())))
                                .toList());
    }

    private static Plot plot(Document stored) {
        List<Layer> lines = new ArrayList<>();
        for (Document line : stored.children("lines")) {
            Matrix points = line.matrix("points");
            lines.add(new Layer.Line(
                    line.text("label"), points.row(0), points.row(1), lines.size(), line.flag("dotted")));
        }
        return new Plot(stored.text("title"), Scale.of(stored.text("x")), Scale.of(stored.text("y")), lines);
    }
}
