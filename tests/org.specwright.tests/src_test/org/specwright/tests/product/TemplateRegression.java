package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.specwright.core.Notes;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

/** The template's kernel ridge at work in the installed product, on a property that no line fits. */
final class TemplateRegression {
    private static final Axis AXIS = Axis.even(AxisUnit.NANOMETRE, 1100, 10, 11);
    private static final DataSet DATA = curved(40, 1);
    private static final DataSet NEW = Mixtures.withRow(curved(6, 2), 5, value -> 3 - value);

    private static final String FROM_BYTES = """
            import java.nio.file.*;
            import java.util.*;
            import org.specwright.core.Notes;
            import org.specwright.core.data.Spectra;
            import org.specwright.library.Predictor;
            import org.specwright.linalg.Matrix;

            public class FromBytes {
                public static void main(String[] arguments) throws Exception {
                    Predictor model = Predictor.fromBytes(Files.readAllBytes(Path.of(arguments[0])));
                    double[] values = Arrays.stream(arguments).skip(2).mapToDouble(Double::parseDouble).toArray();
                    int rows = values.length / model.axis().size();
                    Spectra block = new Spectra(model.axis(), model.signal(), Collections.nCopies(rows, "s"),
                            Matrix.wrap(rows, model.axis().size(), values));
                    Arrays.stream(model.predictBlock(block, Notes.NONE).numbers(arguments[1])).forEach(System.out::println);
                }
            }
            """;

    private final Installation user;
    private final Path jar;

    TemplateRegression(Installation user, Path jar) throws IOException {
        this.user = user;
        this.jar = Files.copy(jar, user.dropins().resolve("lab.jar"));
        DataFiles.write(DATA, user.home().resolve("data.csv"), Notes.NONE);
        DataFiles.write(NEW, user.home().resolve("new.csv"), Notes.NONE);
    }

    void assertWorksAlone() throws Exception {
        JsonNode summary = run(
                        "calibrate",
                        "data.csv",
                        "--method",
                        "lab-kernel",
                        "-o",
                        "k.swmodel",
                        "--report",
                        "k.html",
                        "--json")
                .json();
        double penalty = summary.at("/tuning/value").doubleValue();
        Cli predicted = run("predict", "k.swmodel", "new.csv");
        double[] y = DATA.column("y").numbers();
        double[] leftOut = IntStream.range(0, y.length)
                .mapToDouble(row -> solved(
                        DATA.select(Vectors.complement(new int[] {row}, y.length)), penalty, DATA.select(new int[] {row
                        }))[0])
                .toArray();

        assertEquals("penalty", summary.at("/tuning/setting").asText());
        assertEquals(
                Vectors.norm(Vectors.minus(y, leftOut)) / Math.sqrt(y.length),
                summary.get("secv").doubleValue(),
                1e-5);
        assertTrue(summary.get("secv").doubleValue()
                < run("calibrate", "data.csv", "-o", "pls.swmodel", "--json").number("secv") / 2);
        assertArrayEquals(solved(DATA, penalty, NEW), predicted.numbers("predicted"), 1e-4);
        assertEquals("t2 q nnd foreign", predicted.column("flags").get(5));
        assertTrue(predicted.column("flags").contains(""));
        assertTrue(page("k.html").contains("Error against penalty"));
        assertTrue(run("inspect", "k.swmodel").out().contains("Penalty"));
        run("validate", "k.swmodel", "new.csv", "--report", "v.html");
        assertTrue(run("calibrate", "data.csv", "--method", "lab-kernel(penalty=0.5)", "-o", "stiff.swmodel")
                .out()
                .contains("The errors suggest penalty"));
        run("compare", "k.swmodel", "stiff.swmodel", "new.csv", "--report", "c.html");
        page("v.html");
        page("c.html");
    }

    void assertWorksInOthers() throws Exception {
        run(
                "calibrate",
                "data.csv",
                "--method",
                "consensus(members=\"lab-kernel(penalty=0.001) + lab-kernel(penalty=0.1)\")",
                "-o",
                "mean.swmodel",
                "--report",
                "mean.html");
        double[] one = solved(DATA, 0.001, NEW);
        double[] other = solved(DATA, 0.1, NEW);
        Cli mean = run("predict", "mean.swmodel", "new.csv");
        assertArrayEquals(
                IntStream.range(0, one.length)
                        .mapToDouble(i -> (one[i] + other[i]) / 2)
                        .toArray(),
                mean.numbers("predicted"),
                1e-8);
        assertEquals("t2 q nnd foreign", mean.column("flags").get(5));
        page("mean.html");
        assertTrue(user.output(
                        "calibrate",
                        "data.csv",
                        "--cv",
                        "none",
                        "--method",
                        "consensus(members=\"pls(components=2) + lab-kernel(penalty=1e-8)\")",
                        "-o",
                        "close.swmodel")
                .contains("can be far too small"));

        JsonNode search = run(
                        "auto",
                        "data.csv",
                        "--method",
                        "lab-kernel",
                        "-o",
                        "auto.swmodel",
                        "--report",
                        "auto.html",
                        "--json")
                .json();
        search.get("ranked")
                .forEach(entry ->
                        assertTrue(entry.get("method").asText().startsWith("lab-kernel(penalty="), entry::toString));
        assertTrue(search.get("rpdcv").doubleValue() > 3, search::toString);
        assertTrue(page("auto.html").contains("Penalty"));

        DataSet shifted = DATA.with(new Spectra(
                AXIS,
                DATA.spectra().signal(),
                DATA.spectra().names(),
                Matrix.generate(
                        DATA.count(),
                        AXIS.size(),
                        (row, point) -> DATA.spectra().values().get(row, point) + 0.2)));
        DataFiles.write(shifted, user.home().resolve("second.csv"), Notes.NONE);
        run("calibrate", "data.csv", "--method", "lab-kernel", "-o", "k.swmodel");
        run(
                "transfer",
                "k.swmodel",
                "--primary",
                "data.csv",
                "--secondary",
                "second.csv",
                "--calibration",
                "data.csv",
                "--method",
                "reverse-ds",
                "--report",
                "moved.html",
                "-o",
                "moved.swmodel");
        assertTrue(page("moved.html").contains("Penalty"));
        assertTrue(run("validate", "moved.swmodel", "second.csv", "--json").number("sep")
                < run("validate", "k.swmodel", "second.csv", "--json").number("sep") / 2);
    }

    void assertWorksMerged() throws Exception {
        Path merged = user.home().resolve("runtime.jar");
        Tool.run(
                user.home(),
                Tool.CHECKOUT.resolve("releng/runtime-jar"),
                user.folder().resolve("plugins"),
                merged,
                jar);
        try (ZipFile entries = new ZipFile(merged.toFile())) {
            assertEquals(
                    List.of(),
                    entries.stream()
                            .map(entry -> entry.getName())
                            .filter(name ->
                                    name.matches("org/(eclipse|osgi|sqlite|specwright/(calibration|search|plot))/.*"))
                            .toList());
        }
        Files.writeString(user.home().resolve("FromBytes.java"), FROM_BYTES);
        user.output(
                "calibrate",
                "data.csv",
                "--steps",
                "lab-median(reach=10)",
                "--method",
                "consensus(members=\"msc | pls + pcr(components=3) + mlr + lab-kernel\")",
                "--cv",
                "duplex(folds=3)",
                "-o",
                "all.swmodel");
        user.output("calibrate", "data.csv", "--method", "one-class-svm", "-o", "good.swmodel");
        for (List<String> job : List.of(List.of("all.swmodel", "upper"), List.of("good.swmodel", "distance"))) {
            Stream<Object> command = Stream.of(Tool.JAVA, "-cp", merged, "FromBytes.java", job.get(0), job.get(1));
            String printed = Tool.run(
                    user.home(),
                    Stream.concat(
                                    command,
                                    Arrays.stream(NEW.spectra().values().backingArray())
                                            .boxed())
                            .toArray());
            assertArrayEquals(
                    new Cli(0, user.output("predict", job.get(0), "new.csv"), "").numbers(job.get(1)),
                    printed.lines().mapToDouble(Double::parseDouble).toArray(),
                    1e-6);
        }
    }

    private Cli run(String... arguments) throws Exception {
        Installation.Outcome outcome = user.run(arguments);
        assertEquals(0, outcome.code(), outcome.err());
        assertNoComponents(Arrays.asList(arguments).contains("pls.swmodel") ? "" : outcome.out() + outcome.err());
        return new Cli(0, outcome.out(), outcome.err());
    }

    private String page(String name) throws IOException {
        return assertNoComponents(Files.readString(user.home().resolve(name)));
    }

    /** The JSON keeps its released keys, which then say that there are none. */
    private static String assertNoComponents(String text) {
        assertEquals(
                List.of(),
                Pattern.compile("(?i).{0,60}component.{0,60}")
                        .matcher(text.replaceAll("\"\\w*[cC]omponents\": (0|\\[])", ""))
                        .results()
                        .map(found -> found.group())
                        .toList());
        return text;
    }

    private static DataSet curved(int rows, long seed) {
        return Mixtures.withReference(Mixtures.on(AXIS, rows, seed, 1e-3), y -> Math.pow(y - 15, 2));
    }

    /** Kernel ridge from its definition, by solving (K + λI) a = y − ȳ. */
    private static double[] solved(DataSet calibration, double penalty, DataSet others) {
        Matrix x = calibration.spectra().values();
        double[] y = calibration.column("y").numbers();
        double width = 20
                * IntStream.range(0, x.columns())
                        .mapToDouble(j -> Math.pow(Vectors.deviation(x.column(j)), 2) * (x.rows() - 1) / x.rows())
                        .sum();
        Function<double[], double[]> kernel = spectrum -> IntStream.range(0, x.rows())
                .mapToDouble(row -> Math.exp(-Math.pow(Vectors.norm(Vectors.minus(x.row(row), spectrum)), 2) / width))
                .toArray();
        double[][] gram = IntStream.range(0, x.rows())
                .mapToObj(row -> kernel.apply(x.row(row)))
                .toArray(double[][]::new);
        IntStream.range(0, gram.length).forEach(i -> gram[i][i] += penalty);
        RealVector weights = new LUDecomposition(MatrixUtils.createRealMatrix(gram))
                .getSolver()
                .solve(new ArrayRealVector(Vectors.centred(y)));
        return IntStream.range(0, others.count())
                .mapToDouble(row -> Vectors.mean(y)
                        + Vectors.dot(
                                weights.toArray(),
                                kernel.apply(others.spectra().values().row(row))))
                .toArray();
    }
}
