package org.specwright.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.eclipse.jdt.annotation.Nullable;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.library.Answer;
import org.specwright.library.Predictor;
import org.specwright.linalg.Matrix;

/** Scores the rows of one partition, a block at a time. */
final class Scoring implements FlatMapFunction<Iterator<Row>, Row> {
    private static final long serialVersionUID = 1L;
    private static final int BLOCK = 256;

    /** What notes call the spectrum of a row, by which they are told from those on the model and the axis. */
    private static final String NAME = "this row";

    /** What cannot travel to an executor, and is made again there. */
    private record Loaded(
            Predictor model, SpectraColumns spectra, int[] kept, List<String> added, List<Boolean> numeric) {}

    private final byte[] file;
    private final StructType input;
    private final String inputCol;
    private final String unit;
    private final String prefix;
    private final boolean keepsSpectra;
    private transient @Nullable Loaded loaded;

    Scoring(byte[] file, StructType input, String inputCol, String unit, String prefix, boolean keepsSpectra) {
        this.file = file;
        this.input = input;
        this.inputCol = inputCol;
        this.unit = unit;
        this.prefix = prefix;
        this.keepsSpectra = keepsSpectra;
    }

    StructType schema() {
        Loaded own = loaded();
        StructType schema = DataTypes.createStructType(Arrays.stream(own.kept)
                .mapToObj(column -> input.fields()[column])
                .toList());
        for (int i = 0; i < own.added.size(); i++) {
            schema = plus(schema, own.added.get(i), own.numeric.get(i) ? DataTypes.DoubleType : DataTypes.StringType);
        }
        return plus(plus(schema, "good", DataTypes.BooleanType), "reason", DataTypes.StringType);
    }

    /** An axis that does not suit the model would fail every row, so it is refused before the job starts. */
    void check(Notes notes) {
        double[] slope = IntStream.rangeClosed(1, loaded().spectra.axis().size())
                .asDoubleStream()
                .toArray();
        predict(List.of(slope), sentence -> {
            if (!sentence.contains(NAME)) {
                notes.add(sentence);
            }
        });
    }

    @Override
    public Iterator<Row> call(Iterator<Row> rows) {
        return new Iterator<>() {
            private Iterator<Row> block = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                return block.hasNext() || rows.hasNext();
            }

            @Override
            public Row next() {
                if (!block.hasNext()) {
                    block = nextBlock(rows).iterator();
                }
                return block.next();
            }
        };
    }

    private List<Row> nextBlock(Iterator<Row> source) {
        List<Row> rows = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        List<double[]> spectra = new ArrayList<>();
        while (rows.size() < BLOCK && source.hasNext()) {
            rows.add(source.next());
            try {
                spectra.add(loaded().spectra.read(rows.get(rows.size() - 1)));
                faults.add("");
            } catch (InputException bad) {
                faults.add(String.valueOf(bad.getMessage()));
            }
        }
        Iterator<Answer> answers = predict(spectra, Notes.NONE).iterator();
        Iterator<double[]> values = spectra.iterator();
        List<Row> scored = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            scored.add(
                    faults.get(i).isEmpty()
                            ? answered(rows.get(i), answers.next(), values.next())
                            : refused(rows.get(i), faults.get(i)));
        }
        return scored;
    }

    private Row answered(Row row, Answer answer, double[] spectrum) {
        Loaded own = loaded();
        List<@Nullable Object> cells = keptOf(row);
        boolean unusable = false;
        for (int i = 0; i < own.added.size(); i++) {
            if (own.numeric.get(i)) {
                double number = answer.number(own.added.get(i));
                cells.add(Double.isNaN(number) ? null : number);
            } else {
                String text = answer.text(own.added.get(i));
                unusable |= text.contains("unusable");
                cells.add(text);
            }
        }
        List<String> reasons = new ArrayList<>(answer.reasons());
        if (unusable) {
            // The cause is told in a note, which in a block would be shared with other rows.
            predict(List.of(spectrum), sentence -> {
                if (sentence.contains(NAME)) {
                    reasons.add(sentence);
                }
            });
        }
        cells.add(answer.isGood());
        cells.add(String.join(" ", reasons));
        return RowFactory.create(cells.toArray());
    }

    private Row refused(Row row, String reason) {
        List<@Nullable Object> cells = keptOf(row);
        loaded().added.forEach(column -> cells.add(null));
        cells.add(false);
        cells.add(reason);
        return RowFactory.create(cells.toArray());
    }

    private List<@Nullable Object> keptOf(Row row) {
        List<@Nullable Object> cells = new ArrayList<>();
        Arrays.stream(loaded().kept).forEach(column -> cells.add(row.get(column)));
        return cells;
    }

    private List<Answer> predict(List<double[]> spectra, Notes notes) {
        return spectra.isEmpty()
                ? List.of()
                : loaded().model
                        .predict(
                                new Spectra(
                                        loaded().spectra.axis(),
                                        Signal.UNKNOWN,
                                        Collections.nCopies(spectra.size(), NAME),
                                        Matrix.ofRows(spectra.toArray(double[][]::new))),
                                notes);
    }

    private StructType plus(StructType schema, String name, DataType type) {
        if (Stream.of(schema.fieldNames()).anyMatch((prefix + name)::equalsIgnoreCase)) {
            throw new InputException(
                    "The data have a column \"" + prefix + name + "\" already. Give the results a prefix.");
        }
        return schema.add(prefix + name, type);
    }

    private Loaded loaded() {
        Loaded known = loaded;
        if (known == null) {
            Predictor model = Predictor.fromBytes(file);
            SpectraColumns spectra = SpectraColumns.of(input, inputCol, unit, model.axis());
            List<String> added = model.columns().subList(1, model.columns().size());
            int[] kept = IntStream.range(0, input.size())
                    .filter(column -> keepsSpectra
                            || column != spectra.corrupt()
                                    && Arrays.stream(spectra.columns()).noneMatch(own -> own == column))
                    .toArray();
            known = new Loaded(
                    model,
                    spectra,
                    kept,
                    added,
                    added.stream().map(model::isNumeric).toList());
            loaded = known;
        }
        return known;
    }
}
