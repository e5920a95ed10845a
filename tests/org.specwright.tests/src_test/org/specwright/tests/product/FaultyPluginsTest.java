package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.specwright.tests.product.VendorCode.API;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.Notes;
import org.specwright.io.DataFiles;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;
import org.specwright.tests.product.Installation.Outcome;

/** One user has all these faulty plug-ins at once. Each is named, and the rest works. */
@EnabledOnOs(OS.LINUX)
class FaultyPluginsTest {
    private static final String SOURCE = """
            import org.specwright.core.data.Axis;
            import org.specwright.core.settings.Setting;
            import org.specwright.core.spi.*;

            public class Faulty implements RowFilter<Faulty.Settings> {
                public record Settings(@Setting(label = "Fault") String fault) {}

                public RowOperation on(Axis axis, Settings settings) {
                    return (in, out) -> {
                        System.arraycopy(in, 0, out, 0, in.length - 1);
                        switch (settings.fault()) {
                            case "exception" -> throw new IllegalStateException("out of order");
                            case "nan" -> out[in.length - 1] = Double.NaN;
                            case "long" -> out[in.length] = 1;
                            default -> {}
                        }
                    };
                }
            }
            """;

    private static Installation user;
    private static VendorCode code;

    @BeforeAll
    static void drop(@TempDir Path folder) throws Exception {
        user = Installation.in(folder);
        DataFiles.write(Mixtures.of(20, 1), user.home().resolve("data.csv"), Notes.NONE);
        Cli.done(
                "calibrate",
                user.home().resolve("data.csv"),
                "--property",
                "y",
                "--steps",
                "snv",
                "-o",
                user.home().resolve("snv.swmodel"));
        code = VendorCode.compile(folder, "Faulty", SOURCE);
        String steps = Stream.of("faulty Faulty", "absent Absent", "snv Faulty")
                .map(entry -> "<preprocessor id='%s' class='%s' name='N' description='D.'/>"
                        .formatted((Object[]) entry.split(" ")))
                .collect(Collectors.joining(
                        "", "<plugin><extension point='org.specwright.core.preprocessors'>", "</extension></plugin>"));
        drop("faulty.jar", "com.vendor;singleton:=true", "Bundle-Version: 2\n" + API, steps);
        drop("older.jar", "com.vendor;singleton:=true", "Bundle-Version: 1\n" + API, steps);
        drop("later.jar", "com.later;singleton:=true", "Import-Package: org.specwright.core.spi;version=99\n", steps);
        drop("plural.jar", "com.plural", API, steps);
        drop("torn.jar", "com.torn;singleton:=true", API, "<plugin>");
        drop("core.jar", "org.specwright.core;singleton:=true", "Bundle-Version: 99\n", "<plugin/>");
        Files.writeString(user.dropins().resolve("text.jar"), "404 Not Found");
    }

    private static void drop(String file, String name, String headers, String declarations) throws IOException {
        code.pack(user.dropins().resolve(file), name, headers, declarations);
    }

    @Test
    void jarsThatCannotBeLoadedAreNamedAndAModelStillPredicts() throws Exception {
        Outcome outcome = user.run("predict", "snv.swmodel", "data.csv");
        assertEquals(0, outcome.code(), outcome.err());
        assertEquals(
                Cli.done(
                                "predict",
                                user.home().resolve("snv.swmodel"),
                                user.home().resolve("data.csv"))
                        .out(),
                outcome.out());
        Map.of(
                        "older.jar", "The newer version 2.0.0 of com.vendor",
                        "later.jar", "It needs what is not installed: Import-Package: org.specwright.core.spi",
                        "plural.jar", "With a plugin.xml, its Bundle-SymbolicName must end in ;singleton",
                        "torn.jar", "Its plugin.xml cannot be read",
                        "core.jar", "org.specwright.core is part of Specwright",
                        "text.jar", "It is cut short or is no jar")
                .forEach((jar, reason) ->
                        assertTrue(outcome.err().contains(jar + " is left out. " + reason), outcome.err()));
    }

    @ParameterizedTest
    @CsvSource({
        "absent, cannot be loaded",
        "faulty(fault=exception), out of order",
        "faulty(fault=nan), not a finite number",
        "faulty(fault=short), not a finite number",
        "faulty(fault=long), out of bounds",
        "snv, has the same id as one of the plug-in org.specwright.preprocess"
    })
    void aFaultyStepIsNamedAndGivesNoModel(String step, String cause) throws Exception {
        Outcome outcome = user.run("calibrate", "data.csv", "--property", "y", "--steps", step, "-o", "no.swmodel");
        assertTrue(outcome.code() >= 2, outcome.out());
        assertFalse(Files.exists(user.home().resolve("no.swmodel")));
        String blamed = "The step \"" + step.split("\\(")[0] + "\" of the plug-in com.vendor";
        assertTrue(
                outcome.err().lines().anyMatch(line -> line.contains(blamed) && line.contains(cause)), outcome.err());
    }
}
