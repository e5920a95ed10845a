package org.specwright.ui.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.ui.tests.harness.InWindow;
import org.specwright.ui.tests.harness.Screenshots;
import org.specwright.ui.tests.harness.Ui;
import org.specwright.ui.tests.harness.User;
import org.specwright.ui.tests.harness.Widgets;

/** The launcher is not there, so these tests set the properties that it would. */
class PluginsWindowTest extends InWindow {
    @TempDir
    Path home;

    private Path dropins;

    @BeforeEach
    void standInForTheLauncher() throws IOException {
        dropins = Files.createDirectory(home.resolve("dropins"));
        System.setProperty("specwright.dropins", dropins.toString());
        System.setProperty("specwright.installation", home.toString());
    }

    @AfterEach
    void forget() {
        System.getProperties()
                .keySet()
                .removeIf(key -> key.toString().matches("specwright\\.(dropins|installation|left-out:.*)"));
    }

    private static String select(String id) {
        Tree tree = Widgets.all(Tree.class).get(0);
        Ui.act(() -> {
            tree.setSelection(Stream.of(tree.getItems())
                    .flatMap(plugin -> Stream.concat(Stream.of(plugin), Stream.of(plugin.getItems())))
                    .filter(row -> row.getText(1).equals(id))
                    .findFirst()
                    .orElseThrow());
            tree.notifyListeners(SWT.Selection, new Event());
        });
        return Ui.get(Widgets.all(Text.class).get(1)::getText);
    }

    @Test
    void thePageDescribesContributionsAndRemovesAJarThatWasLeftOut() throws IOException {
        Path jar = Files.createFile(dropins.resolve("torn.jar"));
        System.setProperty("specwright.left-out:" + jar, "It is cut short.");
        User.menu("Help", "Plug-ins…");
        assertTrue(select("savgol").contains("derivative="));
        assertFalse(Ui.get(Widgets.find(Button.class, "Remove…")::getEnabled));
        assertTrue(select("torn.jar").contains("left out. It is cut short."));
        User.type("Filter", "golay");
        assertEquals(
                List.of("org.specwright.preprocess"),
                Ui.get(() -> Stream.of(Widgets.all(Tree.class).get(0).getItems())
                        .map(row -> row.getText(1))
                        .toList()));
        assertTrue(Widgets.text().contains("derivative="), "The first match is described");
        User.type("Filter", "driver");
        Screenshots.take("plugins");
        User.type("Filter", "TORN");
        User.click("Remove…");
        User.answer("Remove Plug-in", "Remove");
        User.answer("Removed", "Later");
        assertFalse(Files.exists(jar));
    }

    @Test
    void aFeatureIsInstalledFromAnUpdateSite() throws IOException {
        Path site = Files.createDirectories(home.resolve("site/plugins")).getParent();
        Files.writeString(site.resolve("content.xml"), """
                <repository>
                  <unit id='acme.feature.group' version='1.2.0'>
                    <property name='org.eclipse.equinox.p2.name' value='Filters &amp; more'/>
                    <required namespace='osgi.bundle' name='acme' range='1.2.0'/>
                  </unit>
                  <unit id='acme' version='1.2.0'>
                    <provided namespace='osgi.bundle' name='acme' version='1.2.0'/>
                    <required namespace='java.package' name='org.specwright.core.spi' range='[1,2)'/>
                  </unit>
                </repository>""");
        Files.writeString(
                site.resolve("artifacts.xml"),
                "<repository><artifact classifier='osgi.bundle' id='acme' version='1.2.0'/></repository>");
        new JarOutputStream(Files.newOutputStream(site.resolve("plugins/acme_1.2.0.jar")), new Manifest()).close();

        User.menu("Help", "Install New Software…");
        User.type("Update site:", home.toString());
        User.click("Show");
        assertTrue(Widgets.text().contains("Cannot read the update site"));
        Screenshots.take("install-refused");
        assertFalse(Ui.get(Widgets.find(Button.class, "Install")::getEnabled));
        User.willChoose(site);
        User.click("Folder…");
        assertEquals(
                List.of(List.of("Filters & more", "1.2.0", "")),
                Widgets.rows(Widgets.all(Table.class).get(0)));
        Screenshots.take("install");
        User.click("Install");
        String told = User.answer("Installed", "Later");
        assertTrue(told.contains("Filters & more") && told.contains("is not signed"), told);
        assertTrue(Files.exists(dropins.resolve("acme/acme_1.2.0.jar")));
    }
}
