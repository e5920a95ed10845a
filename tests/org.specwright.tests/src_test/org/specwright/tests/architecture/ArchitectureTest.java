package org.specwright.tests.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("specwright.checkout"));

    @TempDir
    Path planted;

    @ParameterizedTest
    @EnumSource
    void theCheckoutKeepsTheRule(Rule rule) {
        assertTrue(Bundle.in(CHECKOUT).stream().anyMatch(bundle -> bundle.name().equals("core")), "no bundles found");
        assertEquals(List.of(), rule.breachesIn(CHECKOUT), rule.name());
    }

    @Test
    void theTestsAcrossBundlesHaveEveryHeadlessBundle() {
        Set<String> required = new Bundle(CHECKOUT.resolve("tests/org.specwright.tests")).uses();
        List<String> missing = Bundle.in(CHECKOUT).stream()
                .filter(bundle -> !bundle.isUi() && !bundle.name().equals("launcher"))
                .map(Bundle::id)
                .filter(id -> !required.contains(id))
                .toList();
        assertEquals(List.of(), missing, "add these to the manifest of org.specwright.tests");
    }

    @Test
    void aDependencyOnALaterLayerIsFoundInManifestsAndImports() throws IOException {
        plant("core", "Require-Bundle: org.eclipse.osgi;bundle-version=\"[3,4)\",\n org.specwright.calibration");
        plant("calibration", "Import-Package: org.specwright.core.data,org.specwright.cli.internal");
        plant("cli", "");
        plant("linalg", "");
        plant("stray", "");
        write("linalg", "src/A.java", "import static org.specwright.core.text.Numbers.plain;");
        assertEquals(
                List.of(
                        "calibration uses cli",
                        "core uses calibration",
                        "linalg uses core",
                        "stray has no place in Rule.LAYERS"),
                Rule.DEPENDENCIES_POINT_TO_EARLIER_LAYERS.breachesIn(planted));
    }

    @Test
    void aWindowThatUsesTheCommandLineIsFound() throws IOException {
        plant("cli", "");
        plant("ui.editors", "Require-Bundle: org.specwright.cli");
        assertEquals(List.of("ui.editors uses cli"), Rule.THE_WINDOW_DOES_NOT_USE_THE_COMMAND_LINE.breachesIn(planted));
    }

    @Test
    void theToolkitOutsideTheWindowIsFound() throws IOException {
        plant("cli", "Require-Bundle: org.eclipse.jface");
        plant("report", "");
        write("report", "src/A.java", "import org.eclipse.swt.graphics.RGB;");
        plant("ui.charts", "Require-Bundle: org.eclipse.swt");
        assertEquals(
                List.of("cli uses org.eclipse.jface", "report uses org.eclipse.swt.graphics.RGB"),
                Rule.ONLY_THE_WINDOW_SEES_THE_TOOLKIT.breachesIn(planted));
    }

    @Test
    void aWayPastTheExtensionPointsIsFound() throws IOException {
        plant("io.table", "");
        plant("pca", "");
        plant("pls", "Require-Bundle: org.specwright.pca");
        plant("calibration", "Require-Bundle: org.specwright.pls");
        plant("ui", "Import-Package: org.specwright.io.table.csv");
        assertEquals(
                List.of("calibration uses pls", "ui uses io.table"),
                Rule.METHODS_AND_FORMATS_ARE_REACHED_THROUGH_EXTENSION_POINTS.breachesIn(planted));
    }

    @Test
    void aNewPromiseAndAWithdrawnOneAreFound() throws IOException {
        plant(
                "core",
                "Export-Package: org.specwright.core,org.specwright.core.store,\n org.specwright.core.spi;x-internal:=true,org.specwright.core.recipe;x-internal:=true");
        assertEquals(
                List.of(
                        "core exports org.specwright.core.store",
                        "core exports org.specwright.core.spi;x-internal:=true"),
                Rule.ONLY_THE_PROMISED_PACKAGES_ARE_API.breachesIn(planted));
    }

    @Test
    void aSchemaThatIsUnnamedMissingOrNotShippedIsFound() throws IOException {
        plant("core", "");
        write("core", "build.properties", "bin.includes = plugin.xml,\\\n schema/");
        write("core", "schema/good.exsd", "<schema/>");
        write("core", "other/left.exsd", "<schema/>");
        write("core", "plugin.xml", """
                <plugin>
                  <extension-point id="good" schema="schema/good.exsd"/>
                  <extension-point id="unnamed"/>
                  <extension-point id="gone" schema="schema/gone.exsd"/>
                  <extension-point id="left" schema="other/left.exsd"/>
                </plugin>""");
        assertEquals(
                List.of(
                        "core ships no schema for unnamed",
                        "core ships no schema for gone",
                        "core ships no schema for left"),
                Rule.EVERY_EXTENSION_POINT_HAS_A_SCHEMA.breachesIn(planted));
    }

    @Test
    void aPluginXmlLeftOutOfTheJarIsFound() throws IOException {
        plant("pls", "");
        write("pls", "plugin.xml", "<plugin/>");
        write("pls", "build.properties", "bin.includes = META-INF/,.");
        assertEquals(
                List.of("pls leaves plugin.xml out of bin.includes"),
                Rule.EVERY_PLUGIN_XML_IS_SHIPPED.breachesIn(planted));
    }

    @Test
    void aBundleInNoFeatureIsFound() throws IOException {
        plant("pca", "");
        plant("pls", "");
        Path feature = Files.createDirectories(planted.resolve("features/one"));
        Files.writeString(feature.resolve("feature.xml"), "<feature><plugin id='org.specwright.pca'/></feature>");
        assertEquals(List.of("pls is in no feature.xml"), Rule.EVERY_BUNDLE_IS_IN_A_FEATURE.breachesIn(planted));
    }

    @Test
    void aPrivilegeOfABuiltInIsFoundInImportsAndInFullNames() throws IOException {
        plant("pls", "");
        plant("calibration", "");
        write(
                "pls",
                "src/org/specwright/pls/internal/A.java",
                "import org.specwright.core.spi.State; import org.specwright.core.registry.Registry; import org.specwright.pls.internal.B; class A { org.specwright.pca.internal.Pca pca; }");
        write("calibration", "src/A.java", "import org.specwright.core.registry.Registry;");
        assertEquals(
                List.of("pls uses org.specwright.core.registry", "pls uses org.specwright.pca.internal"),
                Rule.METHODS_FORMATS_AND_DRIVERS_USE_THE_PROMISED_API_ALONE.breachesIn(planted));
    }

    @Test
    void aRuntimeThatDrawsIsFound() throws IOException {
        plant("plot", "");
        plant("core", "");
        plant("model", "Require-Bundle: org.specwright.core,org.specwright.plot");
        assertEquals(
                List.of("model uses plot"), Rule.PREDICTING_NEEDS_NO_CALIBRATION_PLOT_OR_DATABASE.breachesIn(planted));
    }

    @Test
    void anOptionBelowTheFacesIsFound() throws IOException {
        for (String bundle : List.of("io", "cli")) {
            plant(bundle, "");
            write(
                    bundle,
                    "src/A.java",
                    "i = j - --k;\nadd(\"Give the unit (--unit).\");\nadd(\"Run specwright plugins.\");");
        }
        assertEquals(
                List.of("io spells --unit", "io spells specwright plugins"),
                Rule.ONLY_THE_FACES_SPELL_OPTIONS.breachesIn(planted));
    }

    @Test
    void anXmlPackageThatIsNotImportedIsFound() throws IOException {
        plant("core", "Import-Package: org.w3c.dom");
        write("core", "src/A.java", "import javax.xml.parsers.SAXParser;\nimport org.w3c.dom.Element;");
        assertEquals(
                List.of("core does not import javax.xml.parsers"),
                Rule.THE_XML_PACKAGES_OF_JAVA_ARE_IMPORTED.breachesIn(planted));
    }

    @Test
    void aBundleInAnotherAreaIsFound() throws IOException {
        plant("pls", "");
        plant("search", "");
        assertEquals(
                List.of("search lies in methods"),
                Rule.EVERY_BUNDLE_LIES_IN_THE_FOLDER_OF_ITS_AREA.breachesIn(planted));
    }

    private void plant(String bundle, String headers) throws IOException {
        write(bundle, "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n" + headers + "\n");
    }

    private void write(String bundle, String name, String text) throws IOException {
        Path file = planted.resolve("bundles/methods/" + Bundle.PREFIX + bundle).resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
