package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.tests.product.Installation.Outcome;

/** A vendor's step joins the automatic search by the variants that it declares. */
@EnabledOnOs(OS.LINUX)
class SearchedPluginTest {
    private static final String SOURCE = """
            import org.specwright.core.data.Axis;
            import org.specwright.core.settings.Setting;
            import org.specwright.core.spi.*;

            public class Root implements RowFilter<Root.Settings> {
                public record Settings(@Setting(label = "Degree") int degree) {}

                public RowOperation on(Axis axis, Settings settings) {
                    if (settings.degree() == 0) {
                        throw new IllegalStateException("out of order");
                    }
                    return (in, out) -> java.util.Arrays.setAll(out, i -> Math.pow(in[i], 1.0 / settings.degree()));
                }
            }
            """;
    private static final String DECLARATIONS = """
            <plugin><extension point="org.specwright.core.preprocessors">
              <preprocessor id="root" class="Root" name="Root" description="Takes a root.">
                <variant stage="signal" settings="degree=2"/>
                <variant stage="signal" settings="degree=5"/>
                <variant stage="signal" settings="degree=0"/>
                <variant stage="signal" settings="power=3"/>
                <variant stage="scatter" settings="degree=3" without="smoothing"/>
              </preprocessor>
            </extension></plugin>
            """;

    @Test
    void theVariantThatUndoesADetectorsCurveWinsAndFaultyOnesAreNamed(@TempDir Path folder) throws Exception {
        Installation user = Installation.in(folder);
        VendorCode.compile(folder, "Root", SOURCE)
                .pack(user.dropins().resolve("root.jar"), "com.vendor;singleton:=true", VendorCode.API, DECLARATIONS);
        Files.writeString(user.home().resolve("data.csv"), mixturesToTheFifthPower());

        Outcome outcome = user.run("auto", "data.csv", "-o", "y.swmodel", "--json");

        assertEquals(0, outcome.code(), outcome.err());
        JsonNode result = new ObjectMapper().readTree(outcome.out());
        assertEquals("root(degree=5)", result.get("steps").asText());
        String warnings = result.get("warnings").toString();
        for (String cause : new String[] {
            "com.vendor", "out of order", "has a variant that the search cannot use", "A stage must be"
        }) {
            assertTrue(warnings.contains(cause), warnings);
        }
    }

    private static String mixturesToTheFifthPower() {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("sample,y,1100,1110,1120,1130,1140,1150\n");
        for (int row = 0; row < 40; row++) {
            double y = random.nextDouble();
            double other = random.nextDouble();
            table.append("s").append(row).append(',').append(y);
            for (int point = 0; point < 6; point++) {
                double linear = 0.3 + y * (point + 1) / 10 + other * (6 - point) / 10 + 1e-3 * random.nextGaussian();
                table.append(String.format(Locale.ROOT, ",%.8f", Math.pow(linear, 5)));
            }
            table.append('\n');
        }
        return table.toString();
    }
}
