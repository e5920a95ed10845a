package org.specwright.tests.kit;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.pipeline.Member;
import org.specwright.core.recipe.Call;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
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
}
