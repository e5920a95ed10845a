package org.specwright.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.specwright.calibration.advice.Advisers;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.export.Exporters;
import org.specwright.instrument.Drivers;
import org.specwright.plugins.Contributions;
import org.specwright.report.ReportSections;
import org.specwright.routine.Destinations;
import org.specwright.terminal.Tasks;

/**
 * The contract of each kind of contribution, as JUnit tests. Return one of these streams from a method with {@code
 * TestFactory}. The contribution is found through its {@code plugin.xml} on the class path, and is named as a user
 * would name it: {@code savgol}, or {@code savgol(window=7)} for other than its initial settings.
 *
 * <p>These tests cannot know what a contribution should compute. Test that against values of your own.
 */
public final class Contracts {
    private Contracts() {}

    /** A pretreatment step, on simulated absorbance spectra from 1100 to 1258 nm. */
    public static Stream<DynamicTest> step(String call) {
        return tests(ExtensionPoint.PREPROCESSORS, call, new StepContract(Call.parse(call)).clauses());
    }

    /** A reader, given a small and sound file in its format. Cut and garbled copies of the file are read too. */
    public static Stream<DynamicTest> reader(String id, Path example) {
        return tests(ExtensionPoint.READERS, id, new ReaderContract(id, example).clauses());
    }

    /** A driver, with settings under which its device, or a stand-in for it, answers. */
    public static Stream<DynamicTest> driver(String call) {
        return tests(Drivers.POINT, call, new DriverContract(Call.parse(call)).clauses());
    }

    /**
     * A method of quantification: a {@code LearningMethod} or a {@code Regressor}. On a linear relation without noise, its RMSEP
     * may be a tenth of the deviation of the reference values.
     */
    public static Stream<DynamicTest> regressor(String call) {
        return regressor(call, RegressorContract.USUAL_ERROR);
    }

    /** The same with another share of that deviation, for a method that is coarse by its nature. */
    public static Stream<DynamicTest> regressor(String call, double allowedError) {
        return tests(ExtensionPoint.REGRESSORS, call, new RegressorContract(Call.parse(call), allowedError).clauses());
    }

    /** A writer. A reader of its format has to be installed too. */
    public static Stream<DynamicTest> writer(String call) {
        return tests(ExtensionPoint.WRITERS, call, new WriterContract(Call.parse(call)).clauses());
    }

    /** A split, on 20 pairs of replicates with the columns y, group, fold and set. */
    public static Stream<DynamicTest> splitter(String call) {
        return tests(ExtensionPoint.SPLITTERS, call, new SamplingContract(Call.parse(call)).ofSplit());
    }

    /** A cross-validation, on the samples of {@link #splitter}. */
    public static Stream<DynamicTest> folds(String call) {
        return tests(ExtensionPoint.FOLDS, call, new SamplingContract(Call.parse(call)).ofFolds());
    }

    /** A decomposition. */
    public static Stream<DynamicTest> decomposition(String call) {
        return tests(ExtensionPoint.DECOMPOSITIONS, call, new DecompositionContract(Call.parse(call)).clauses());
    }

    /** A selector, on 60 spectra of 24 points. */
    public static Stream<DynamicTest> selector(String call) {
        return tests(ExtensionPoint.SELECTORS, call, new SelectorContract(Call.parse(call)).clauses());
    }

    /** A method of identification or qualification. */
    public static Stream<DynamicTest> classifier(String call) {
        return tests(ExtensionPoint.CLASSIFIERS, call, new ClassifierContract(Call.parse(call)).clauses());
    }

    /** A transfer method, on 30 pairs. */
    public static Stream<DynamicTest> transfer(String call) {
        return tests(ExtensionPoint.TRANSFERS, call, new TransferContract(Call.parse(call)).clauses());
    }

    /** A destination of results, with settings under which it can be reached. {@code received} gives all that the receiver can see, as text. */
    public static Stream<DynamicTest> destination(String call, Callable<String> received) {
        return tests(Destinations.POINT, call, new DestinationContract(Call.parse(call), received).clauses());
    }

    /** A command, with arguments under which it succeeds however often it is run. */
    public static Stream<DynamicTest> command(String id, String... arguments) {
        return tests(Tasks.POINT, id, new CommandContract(id, List.of(arguments)).clauses());
    }

    /** An exporter of models. */
    public static Stream<DynamicTest> exporter(String id) {
        return tests(Exporters.POINT, id, new ExporterContract(id).clauses());
    }

    /** An adviser. */
    public static Stream<DynamicTest> adviser(String id) {
        return tests(Advisers.POINT, id, new EvaluationContract(id).ofAdviser());
    }

    /** A section of reports. */
    public static Stream<DynamicTest> section(String id) {
        return tests(ReportSections.POINT, id, new EvaluationContract(id).ofSection());
    }

    /** The declarations of an editor of items. */
    public static Stream<DynamicTest> editor(String id) {
        return new EditorContract(id).clauses().stream().map(clause -> clause.test(id));
    }

    /** All contributions of a bundle, of any kind: each loads, has an id of its own, and is described for forms. */
    public static Stream<DynamicTest> plugin(String bundle) {
        List<DynamicTest> tests = Contributions.POINTS.stream()
                .flatMap(point -> Registry.all(point).stream()
                        .filter(extension -> extension.bundle().equals(bundle))
                        .map(extension -> Description.of(point, extension.id()).test(extension.id())))
                .toList();
        if (tests.isEmpty()) {
            throw new AssertionError("No plugin.xml on the class path declares a contribution of " + bundle + ".");
        }
        return tests.stream();
    }

    private static Stream<DynamicTest> tests(ExtensionPoint<?> point, String call, List<Clause> clauses) {
        return Stream.concat(Stream.of(Description.of(point, Call.parse(call).id())), clauses.stream())
                .map(clause -> clause.test(call));
    }
}
