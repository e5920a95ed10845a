package org.specwright.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.specwright.core.InputException;
import org.specwright.core.PluginException;

/** The job for {@code spark-submit}. A path that ends in .csv is CSV, and any other is Parquet. */
public final class Score {
    private static final List<String> OPTIONS = List.of("--column", "--unit", "--prefix", "--delimiter");
    private static final String USAGE =
            "Usage: MODEL INPUT OUTPUT [--column NAME] [--unit UNIT] [--prefix TEXT] [--delimiter CHARACTER]";

    private Score() {}

    public static void main(String[] arguments) throws IOException {
        try (SparkSession spark = SparkSession.builder().appName("Specwright").getOrCreate()) {
            run(spark, arguments);
        } catch (InputException | PluginException e) {
            System.err.println("specwright: " + e.getMessage());
            System.exit(2);
        }
    }

    static void run(SparkSession spark, String... arguments) throws IOException {
        Map<String, String> options = options(arguments);
        Path model = new Path(arguments[0]);
        SpectraScorer scorer = new SpectraScorer()
                .setInputCol(options.getOrDefault("--column", ""))
                .setUnit(options.getOrDefault("--unit", ""))
                .setPrefix(options.getOrDefault("--prefix", ""));
        try (InputStream in =
                model.getFileSystem(spark.sparkContext().hadoopConfiguration()).open(model)) {
            scorer.setModel(in.readAllBytes());
        } catch (IOException e) {
            throw new InputException("Cannot read the model: " + e.getMessage(), e);
        }
        Dataset<Row> results = scorer.resultsOf(
                isCsv(arguments[1])
                        ? readCsv(spark, arguments[1], options.getOrDefault("--delimiter", ","))
                        : spark.read().parquet(arguments[1]));
        if (isCsv(arguments[2])) {
            results.select(Stream.of(results.schema().fields())
                            .map(Score::asText)
                            .toArray(Column[]::new))
                    .write()
                    .option("header", true)
                    .option("escape", "\"")
                    .option("emptyValue", "")
                    .csv(arguments[2]);
        } else {
            results.write().parquet(arguments[2]);
        }
    }

    /** Cells stay text, so that one which is no number can be named. Files whose headings differ end the job. */
    private static Dataset<Row> readCsv(SparkSession spark, String path, String delimiter) {
        DataFrameReader reader = spark.read()
                .option("header", true)
                .option("sep", delimiter)
                .option("escape", "\"")
                .option("enforceSchema", false);
        return reader.schema(reader.csv(path).schema().add(SpectraColumns.CORRUPT, DataTypes.StringType))
                .csv(path);
    }

    /** A spreadsheet would take a name such as =A1 for a formula. */
    private static Column asText(StructField field) {
        Column column = functions.col("`" + field.name().replace("`", "``") + "`");
        return field.dataType().equals(DataTypes.StringType)
                ? functions
                        .regexp_replace(column, "^(?=[=@\\t\\r]|[+-](?![\\d.]+([eE][+-]?\\d+)?$))", "'")
                        .as(field.name())
                : column;
    }

    private static Map<String, String> options(String[] arguments) {
        if (arguments.length < 3 || arguments.length % 2 == 0) {
            throw new InputException(USAGE);
        }
        Map<String, String> options = new HashMap<>();
        for (int i = 3; i < arguments.length; i += 2) {
            if (!OPTIONS.contains(arguments[i])) {
                throw new InputException("There is no option " + arguments[i] + ". " + USAGE);
            }
            options.put(arguments[i], arguments[i + 1]);
        }
        return options;
    }

    private static boolean isCsv(String path) {
        return path.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?/?");
    }
}
