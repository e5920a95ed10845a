package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class IdeProjectsTest {
    @Test
    void eachOfOurBundlesBecomesAProjectAndTheOthersJoinTheTarget(@TempDir Path folder) throws Exception {
        Path checkout = folder.resolve("R&D copy");
        for (String file : List.of(
                "releng/IdeProjects.java",
                "releng/ecj.prefs",
                "releng/template/plugin/.project",
                "releng/template/plugin/.classpath",
                "releng/template/plugin/Specwright.launch",
                "target-platform/org.specwright.target.target",
                "bundles/formats/io.jhdf/META-INF/MANIFEST.MF",
                "bundles/workbench/org.specwright.ui/META-INF/MANIFEST.MF",
                "bundles/workbench/org.specwright.ui.help/META-INF/MANIFEST.MF")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.copy(Tool.CHECKOUT.resolve(file), checkout.resolve(file));
        }
        Tool.run(checkout, Tool.JAVA, "releng/IdeProjects.java");
        Path bundles = checkout.resolve("bundles/workbench");
        assertEquals(
                "org.specwright.ui", read(bundles.resolve("org.specwright.ui/.project"), "/projectDescription/name"));
        assertEquals("src/manual", read(bundles.resolve("org.specwright.ui.help/.project"), "//link/name"));
        assertEquals(
                "org.specwright.ui.product",
                read(bundles.resolve("org.specwright.ui/ide.launch"), "//*[@key='product']/@value"));
        assertEquals(
                checkout.toRealPath().resolve("bundles/formats/io.jhdf/target").toString(),
                read(bundles.resolve("org.specwright.ui/ide.target"), "//location[@type='Directory']/@path"));
        assertFalse(Files.exists(checkout.resolve("bundles/formats/io.jhdf/.project")));
    }

    private static String read(Path file, String path) throws Exception {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, new InputSource(file.toUri().toString()));
    }
}
