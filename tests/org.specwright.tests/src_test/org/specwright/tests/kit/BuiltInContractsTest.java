package org.specwright.tests.kit;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.export.Exporters;
import org.specwright.io.DataFiles;
import org.specwright.plugins.Contributions;
import org.specwright.testkit.Contracts;
import org.specwright.tests.Mixtures;

/** The built-in contributions pass the test kit. The readers and serial drivers do so beside their samples and emulators. */
class BuiltInContractsTest {
    @TestFactory
    Stream<DynamicTest> everyPlugin() {
        return Contributions.POINTS.stream()
                .flatMap(point -> Registry.all(point).stream().map(Extension::bundle))
                .distinct()
                .flatMap(Contracts::plugin);
    }

    @TestFactory
    Stream<DynamicTest> everyStep() {
        return Registry.all(ExtensionPoint.PREPROCESSORS).stream()
                .map(Extension::id)
                .flatMap(Contracts::step);
    }

    @TestFactory
    Stream<DynamicTest> everyRegressor() {
        return Registry.all(ExtensionPoint.REGRESSORS).stream()
                .map(Extension::id)
                .map(id -> Member.settingOf(Call.of(id)).isPresent()
                        ? id + "(members=\"pls(components=3) + center | pcr(components=4) + mlr + pls\")"
                        : id)
                .flatMap(Contracts::regressor);
    }

    @TestFactory
    Stream<DynamicTest> everyBuildOfTheSimulator() {
        return Stream.of("process", "bench", "bare", "finished")
                .flatMap(build -> Contracts.driver("simulator(build=" + build + ")"));
    }

    @TestFactory
    Stream<DynamicTest> theTableReaders(@TempDir Path folder) {
        return Stream.of("csv", "xlsx").flatMap(id -> {
            Path example = folder.resolve("example." + id);
            DataFiles.write(Mixtures.of(3, 1), example, Notes.NONE);
            return Contracts.reader(id, example);
        });
    }

    static Stream<String> idsOf(ExtensionPoint<?> point) {
        return Registry.all(point).stream().map(Extension::id);
    }

    @TestFactory
    Stream<DynamicTest> everyWriter() {
        return idsOf(ExtensionPoint.WRITERS).flatMap(Contracts::writer);
    }

    @TestFactory
    Stream<DynamicTest> everySplit() {
        return idsOf(ExtensionPoint.SPLITTERS)
                .map(id -> id.equals("column") ? "column(name=set)" : id)
                .flatMap(Contracts::splitter);
    }

    @TestFactory
    Stream<DynamicTest> everyCrossValidation() {
        return idsOf(ExtensionPoint.FOLDS)
                .map(id -> id.equals("column") ? "column(name=fold)" : id)
                .flatMap(Contracts::folds);
    }

    @TestFactory
    Stream<DynamicTest> everyDecomposition() {
        return idsOf(ExtensionPoint.DECOMPOSITIONS).flatMap(Contracts::decomposition);
    }

    @TestFactory
    Stream<DynamicTest> everySelector() {
        return idsOf(ExtensionPoint.SELECTORS).flatMap(Contracts::selector);
    }

    @TestFactory
    Stream<DynamicTest> everyClassifier() {
        return idsOf(ExtensionPoint.CLASSIFIERS).flatMap(Contracts::classifier);
    }

    @TestFactory
    Stream<DynamicTest> everyTransferThatDoesSomething() {
        return idsOf(ExtensionPoint.TRANSFERS).filter(id -> !id.equals("none")).flatMap(Contracts::transfer);
    }

    @TestFactory
    Stream<DynamicTest> theFileForALims(@TempDir Path folder) {
        return Contracts.destination(
                Call.of("lims-file").with("folder", folder.toString()).toString(), () -> {
                    StringBuilder seen = new StringBuilder();
                    for (String name : folder.toFile().list((parent, file) -> file.endsWith(".csv"))) {
                        seen.append(Files.readString(folder.resolve(name)));
                    }
                    return seen.toString();
                });
    }

    @TestFactory
    Stream<DynamicTest> aCommand(@TempDir Path folder) {
        Path table = folder.resolve("table.csv");
        DataFiles.write(Mixtures.of(12, 1), table, Notes.NONE);
        return Contracts.command("explore", table.toString());
    }

    @Test
    void aRegressionWithTooFewComponentsFailsItsContract() {
        DynamicTest relation = Contracts.regressor("pcr(components=1)")
                .filter(test -> test.getDisplayName().contains("linear relation"))
                .findFirst()
                .orElseThrow();
        assertThrows(AssertionError.class, relation.getExecutable());
    }

    @TestFactory
    Stream<DynamicTest> exporters() {
        return Registry.all(Exporters.POINT).stream().flatMap(each -> Contracts.exporter(each.id()));
    }
}
