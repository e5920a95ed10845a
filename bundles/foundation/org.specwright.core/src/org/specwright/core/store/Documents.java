package org.specwright.core.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Part;
import org.specwright.core.spi.State;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treatment;
import org.specwright.linalg.Matrix;

/** The stored form of the core's values. These keys are part of the file formats: add to them, never change them. */
public final class Documents {
    private Documents() {}

    public static Document of(Axis axis) {
        return new Document()
                .put("unit", Words.of(axis.unit()))
                .put("positions", Matrix.ofRows(axis.positions()))
                .putTexts("names", axis.names());
    }

    public static Axis axis(Document stored) {
        double[] positions = stored.matrix("positions").backingArray();
        List<String> names = stored.texts("names");
        return names.isEmpty()
                ? Axis.of(stored.choice("unit", AxisUnit.class), positions)
                : Axis.named(names, positions);
    }

    public static Document of(DataSet data) {
        Spectra spectra = data.spectra();
        return new Document()
                .put("axis", of(spectra.axis()))
                .put("signal", Words.of(spectra.signal()))
                .putTexts("samples", spectra.names())
                .put("spectra", spectra.values())
                .putChildren(
                        "columns",
                        data.columns().stream()
                                .map(column -> headingOf(column, new Document()).putTexts("cells", column.cells()))
                                .toList());
    }

    public static DataSet dataSet(Document stored) {
        Spectra spectra = new Spectra(
                axis(stored.child("axis")),
                stored.choice("signal", Signal.class),
                stored.texts("samples"),
                stored.matrix("spectra"));
        return new DataSet(
                spectra,
                stored.children("columns").stream()
                        .map(column -> column(column, column.texts("cells")))
                        .toList());
    }

    /** Adds the name of a column and any unit. */
    public static Document headingOf(Column column, Document into) {
        into.put("name", column.name());
        return column.unit().isEmpty() ? into : into.put("unit", column.unit());
    }

    public static Column column(Document heading, List<String> cells) {
        return new Column(
                heading.text("name"), cells, heading.optionalText("unit").orElse(""));
    }

    public static Document of(State state) {
        Document stored = new Document();
        state.arrays().forEach(stored::put);
        return stored;
    }

    public static State state(Document stored) {
        return new State(stored.keys().stream().collect(Collectors.toMap(name -> name, stored::matrix)));
    }

    public static Document of(Part part) {
        Document stored = new Document();
        part.onto().ifPresent(axis -> stored.put("axis", of(axis)));
        // A reader that knows no transfers, or no lone points, misses the call, and so refuses the file.
        String key = part.onto().isPresent() ? "transfer" : part.seesLonePoints() ? "callWithLonePoints" : "call";
        return stored.put(key, part.call().toString())
                .put("version", part.version())
                .put("plugin", part.bundle())
                .put("state", of(part.state()));
    }

    public static Part part(Document stored) {
        boolean transfers = stored.has("transfer");
        boolean seesLonePoints = stored.has("callWithLonePoints");
        return new Part(
                Call.parse(stored.text(transfers ? "transfer" : seesLonePoints ? "callWithLonePoints" : "call")),
                stored.integer("version"),
                stored.text("plugin"),
                state(stored.child("state")),
                transfers ? Optional.of(axis(stored.child("axis"))) : Optional.empty(),
                seesLonePoints);
    }

    public static Document of(Map<String, String> texts) {
        Document stored = new Document();
        texts.forEach(stored::put);
        return stored;
    }

    public static Map<String, String> texts(Document stored) {
        Map<String, String> texts = new LinkedHashMap<>();
        stored.keys().forEach(key -> texts.put(key, stored.text(key)));
        return texts;
    }

    /** Adds a chain of steps, without its axis. */
    public static Document putSteps(Document stored, Treatment treatment) {
        return stored.put("signal", Words.of(treatment.inputSignal()))
                .putChildren(
                        "steps", treatment.parts().stream().map(Documents::of).toList());
    }

    public static Treatment steps(Document stored, Axis axis) {
        return Treatment.restore(
                stored.children("steps").stream().map(Documents::part).toList(),
                axis,
                stored.choice("signal", Signal.class));
    }
}
