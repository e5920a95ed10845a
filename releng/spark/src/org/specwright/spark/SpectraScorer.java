package org.specwright.spark;

import java.io.IOException;
import java.util.Base64;
import org.apache.spark.ml.Transformer;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable$;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.specwright.core.InputException;

/**
 * Adds the columns of {@code specwright predict} to a DataFrame of spectra, and then {@code good} and {@code reason}. A
 * row that cannot be scored gets its reason, and the job goes on. The model file travels and is saved with the stage.
 */
public final class SpectraScorer extends Transformer implements DefaultParamsWritable {
    private static final long serialVersionUID = 1L;

    private final String uid;

    public SpectraScorer() {
        this(Identifiable$.MODULE$.randomUID("specwright"));
    }

    public SpectraScorer(String uid) {
        this.uid = uid;
    }

    public static MLReader<SpectraScorer> read() {
        return new DefaultParamsReader<>();
    }

    public static SpectraScorer load(String path) throws IOException {
        return read().load(path);
    }

    /** The content of a {@code .swmodel} file. */
    public SpectraScorer setModel(byte[] file) {
        return with(model(), Base64.getEncoder().encodeToString(file));
    }

    /** A column of arrays or vectors on the model's axis. Without it, the columns that are named by positions are taken. */
    public SpectraScorer setInputCol(String name) {
        return with(inputCol(), name);
    }

    /** That of those positions: nm, um or cm-1. It is the model's if not given. */
    public SpectraScorer setUnit(String symbol) {
        return with(unit(), symbol);
    }

    /** It stands before the name of each added column. */
    public SpectraScorer setPrefix(String text) {
        return with(prefix(), text);
    }

    public Param<String> model() {
        return new Param<>(this, "model", "the model file, in Base64");
    }

    public Param<String> inputCol() {
        return new Param<>(this, "inputCol", "the column of spectra; empty for a column for each point");
    }

    public Param<String> unit() {
        return new Param<>(this, "unit", "the unit of the positions that name the columns");
    }

    public Param<String> prefix() {
        return new Param<>(this, "prefix", "what the names of the added columns begin with");
    }

    @Override
    public String uid() {
        return uid;
    }

    @Override
    public StructType transformSchema(StructType schema) {
        return scoring(schema, true).schema();
    }

    @Override
    public Dataset<Row> transform(Dataset<?> spectra) {
        return score(spectra, true);
    }

    /** As {@link #transform}, but the spectra themselves are left out. */
    public Dataset<Row> resultsOf(Dataset<?> spectra) {
        return score(spectra, false);
    }

    @Override
    public SpectraScorer copy(ParamMap extra) {
        return defaultCopy(extra);
    }

    private Dataset<Row> score(Dataset<?> spectra, boolean keepsSpectra) {
        Scoring scoring = scoring(spectra.schema(), keepsSpectra);
        scoring.check(sentence -> log().warn(sentence));
        return spectra.sparkSession()
                .createDataFrame(spectra.toDF().javaRDD().mapPartitions(scoring), scoring.schema());
    }

    private Scoring scoring(StructType schema, boolean keepsSpectra) {
        if (!isSet(model())) {
            throw new InputException("The scorer has no model. Call setModel first.");
        }
        return new Scoring(
                Base64.getDecoder().decode(text(model())),
                schema,
                text(inputCol()),
                text(unit()),
                text(prefix()),
                keepsSpectra);
    }

    private String text(Param<String> param) {
        return isSet(param) ? getOrDefault(param) : "";
    }

    private SpectraScorer with(Param<String> param, String value) {
        set(param, value);
        return this;
    }
}
