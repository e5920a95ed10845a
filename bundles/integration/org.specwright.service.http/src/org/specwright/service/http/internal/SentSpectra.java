package org.specwright.service.http.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.text.Words;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.io.Input;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Analyser;

/** Reads the spectra of one request. A key that it does not know is refused, since it may be a slip for one that matters. */
final class SentSpectra {
    private final List<String> names = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private Optional<AxisUnit> unit;
    private Optional<Signal> signal;
    private Optional<double[]> positions = Optional.empty();

    SentSpectra(Optional<String> unit, Optional<String> signal) {
        this.unit = unit.map(SentSpectra::unitOf);
        this.signal = signal.map(SentSpectra::signalOf);
    }

    Spectra fromCsv(byte[] body, Notes notes) {
        return DataFiles.read(
                        Input.of("request.csv", body),
                        new ImportOptions(Optional.of("csv"), Map.of(), unit, signal, false, Optional.empty(), false),
                        notes)
                .spectra();
    }

    /** What is not stated is taken to be as the model has it. */
    Spectra fromJson(byte[] body, Analyser model) throws IOException {
        try (JsonParser in = Json.FACTORY.createParser(body)) {
            require(in.nextToken() == JsonToken.START_OBJECT, "Send an object with the key \"spectra\".");
            while (in.nextToken() == JsonToken.FIELD_NAME) {
                read(in.currentName(), in);
            }
            require(in.nextToken() == null, "Something follows the end of the JSON object.");
        } catch (JsonProcessingException e) {
            throw new InputException(
                    "The request is not valid JSON: "
                            + e.getOriginalMessage().replaceFirst("(?s) \\(start marker.*|: enable .*", "") + ".",
                    e);
        }
        require(!rows.isEmpty(), "The request holds no spectrum. Send them in a list under \"spectra\".");
        AxisUnit own = unit.orElse(model.inputAxis().unit());
        require(
                positions.isPresent() || own == model.inputAxis().unit(),
                "Spectra in another unit than the model's need their \"axis\".");
        double[] given = positions.orElseGet(model.inputAxis()::positions);
        int[] order = IntStream.range(0, given.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> given[point]))
                .mapToInt(Integer::intValue)
                .toArray();
        require(
                given.length > 0
                        && Vectors.isFinite(given)
                        && Arrays.stream(given).distinct().count() == given.length,
                "\"axis\" needs a different number for each point.");
        for (int row = 0; row < rows.size(); row++) {
            require(
                    rows.get(row).length == given.length,
                    "The spectrum \"" + names.get(row) + "\" has " + rows.get(row).length + " values, but "
                            + (positions.isPresent() ? "the" : "the model's") + " axis has " + given.length
                            + " points.");
        }
        return new Spectra(
                positions.isPresent() ? Axis.of(own, Vectors.select(given, order)) : model.inputAxis(),
                signal.orElse(Signal.UNKNOWN),
                names,
                Matrix.ofRows(
                        rows.stream().map(row -> Vectors.select(row, order)).toArray(double[][]::new)));
    }

    private void read(String key, JsonParser in) throws IOException {
        JsonToken first = in.nextToken();
        switch (key) {
            case "axis" -> positions = Optional.of(numbers(in));
            case "unit" -> unit = Optional.of(unitOf(in.getText()));
            case "signal" -> signal = Optional.of(signalOf(in.getText()));
            case "spectra" -> {
                require(first == JsonToken.START_ARRAY, "\"spectra\" takes a list.");
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    readSpectrum(in);
                }
            }
            default ->
                throw new InputException("There is no key \"" + key + "\". There are spectra, axis, unit and signal.");
        }
    }

    private void readSpectrum(JsonParser in) throws IOException {
        String name = String.valueOf(rows.size() + 1);
        double[] values = {};
        if (in.hasToken(JsonToken.START_OBJECT)) {
            while (in.nextToken() == JsonToken.FIELD_NAME) {
                String key = in.currentName();
                boolean single = in.nextToken().isScalarValue();
                if (key.equals("values")) {
                    values = numbers(in);
                } else {
                    require(
                            key.equals("sample") && single,
                            "A spectrum has the keys \"sample\", with its name, and \"values\".");
                    name = in.getText();
                }
            }
        } else {
            values = numbers(in);
        }
        names.add(name);
        rows.add(values);
    }

    private static double[] numbers(JsonParser in) throws IOException {
        String refusal = "The values of a spectrum or an axis are a list of numbers, with null for a missing one.";
        require(in.hasToken(JsonToken.START_ARRAY), refusal);
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (JsonToken token = in.nextToken(); token != JsonToken.END_ARRAY; token = in.nextToken()) {
            require(token.isNumeric() || token == JsonToken.VALUE_NULL, refusal);
            numbers.add(token.isNumeric() ? in.getDoubleValue() : Double.NaN);
        }
        return numbers.build().toArray();
    }

    private static AxisUnit unitOf(String text) {
        return AxisUnit.ofSymbol(text)
                .orElseThrow(() -> new InputException("\"unit\" takes nm, um or cm-1, not \"" + text + "\"."));
    }

    private static Signal signalOf(String text) {
        return Words.constant(text, Signal.class)
                .orElseThrow(() -> new InputException("\"signal\" takes one of "
                        + Words.list(Stream.of(Signal.values()).map(Words::of).toList(), 10) + ", not \"" + text
                        + "\"."));
    }

    private static void require(boolean holds, String refusal) {
        if (!holds) {
            throw new InputException(refusal);
        }
    }
}
