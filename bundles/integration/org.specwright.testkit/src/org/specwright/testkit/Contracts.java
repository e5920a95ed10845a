package org.specwright.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.instrument.Drivers;
import org.specwright.routine.Destinations;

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

    /** A method of quantification: a {@code LearningMethod} or a {@code Regressor}. */
    public static Stream<DynamicTest> regressor(String call) {
        return tests(ExtensionPoint.REGRESSORS, call, new RegressorContract(Call.parse(call)).clauses());
    }

    /** All contributions of a bundle, of any kind: each loads, has an id of its own, and is described for forms. */
    public static Stream<DynamicTest> plugin(String bundle) {
        List<DynamicTest> tests = Stream.<ExtensionPoint<?>>concat(
                        ExtensionPoint.ALL.stream(), Stream.of(Drivers.POINT, Destinations.POINT))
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
