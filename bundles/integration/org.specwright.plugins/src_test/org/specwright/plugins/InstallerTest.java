package org.specwright.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Version;
import org.specwright.core.InputException;
import org.specwright.core.Progress;

class InstallerTest {
    /** Of "abc", from the examples of FIPS 180-2. */
    private static final String CHECKSUM = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    private static final List<String> FILES = List.of("acme_1.0.0.jar", "maths_2.0.0.jar");

    @TempDir
    Path folder;

    private Path site;
    private Installer installer;

    private static String unit(String id, String version, String more) {
        return "<unit id='%s' version='%s'><provided namespace='%s' name='%1$s' version='%2$s'/>%s</unit>"
                .formatted(id, version, Unit.UNIT, more);
    }

    private static String needs(String namespace, String name, String range) {
        return "<required namespace='%s' name='%s' range='%s'/>".formatted(namespace, name, range);
    }

    /** A feature with a bundle that needs Specwright's API, a library of the site, and some things that do not count. */
    private void publish(String version, String apiRange) throws IOException {
        Files.createDirectories(site.resolve("plugins"));
        Files.writeString(
                site.resolve("content.xml"),
                "<repository>"
                        + unit(
                                "acme.feature.feature.group",
                                version,
                                "<property name='org.eclipse.equinox.p2.name' value='%n'/>"
                                        + "<property name='df_LT.n' value='Acme &amp; Co'/>"
                                        + needs(Unit.UNIT, "acme", version))
                        + unit(
                                "acme",
                                version,
                                needs(Unit.PACKAGE, "api", apiRange) + needs(Unit.PACKAGE, "maths.fast", "2.0.0")
                                        + "<required namespace='osgi.bundle' name='extra' range='0.0.0' optional='true'/>"
                                        + "<required namespace='osgi.bundle' name='beos' range='0.0.0'><filter>(osgi.os=beos)</filter></required>")
                        + unit(
                                "maths",
                                "2.0.0",
                                "<provided namespace='java.package' name='maths.fast' version='2.0.0'/>")
                        + unit("unused", "1.0.0", "") + "</repository>");
        StringBuilder artifacts = new StringBuilder("<repository>");
        for (String jar : List.of("acme_" + version, "maths_2.0.0", "unused_1.0.0")) {
            Files.writeString(site.resolve("plugins/" + jar + ".jar"), "abc");
            artifacts
                    .append("<artifact classifier='osgi.bundle' id='%s' version='%s'>"
                            .formatted((Object[]) jar.split("_")))
                    .append("<property name='download.checksum.sha-256' value='" + CHECKSUM + "'/></artifact>");
        }
        Files.writeString(site.resolve("artifacts.xml"), artifacts + "</repository>");
    }

    @BeforeEach
    void publish() throws IOException {
        site = folder.resolve("Jörg's site");
        installer = new Installer(
                folder.resolve("dropins"),
                List.of(new Unit.Capability(Unit.PACKAGE, "api", new Version("1.2"))),
                List.of());
        publish("1.0.0", "[1,2)");
    }

    private List<String> install(Object location) throws IOException {
        UpdateSite source = UpdateSite.read(location.toString());
        Unit feature = installer.offers(source).get(0);
        assertEquals("Acme & Co", feature.name());
        installer.install(source, feature, Progress.NONE);
        return installed();
    }

    private List<String> installed() throws IOException {
        try (Stream<Path> files = Files.walk(installer.dropins())) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    private void assertRefused(Object location, String words) {
        String message =
                assertThrows(InputException.class, () -> install(location)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aFeatureBringsWhatItNeedsAndNoMore() throws IOException {
        assertEquals(FILES, install(site));
        assertEquals(FILES, install(site.toUri()));
    }

    @Test
    void aSiteMayBeAZipFile() throws IOException {
        Path zip = folder.resolve("a site.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                Stream<Path> files = Files.walk(site)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(new ZipEntry(site.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, out);
            }
        }
        assertEquals(FILES, install(zip));
    }

    @Test
    void aSiteMayBeACompositeOnAWebServer() throws IOException {
        Files.writeString(
                folder.resolve("compositeContent.xml"), "<repository><child location='releases/1'/></repository>");
        Files.move(site, Files.createDirectory(folder.resolve("releases")).resolve("1"));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1));
            exchange.sendResponseHeaders(Files.isRegularFile(file) ? 200 : 404, 0);
            if (Files.isRegularFile(file)) {
                Files.copy(file, exchange.getResponseBody());
            }
            exchange.close();
        });
        server.start();
        try {
            assertEquals(
                    FILES, install("http://127.0.0.1:" + server.getAddress().getPort()));
        } finally {
            server.stop(0);
        }
    }

    @Test
    void anUpdateTakesThePlaceOfTheOlderVersion() throws IOException {
        install(site);
        publish("1.1.0", "[1,2)");
        assertEquals(List.of("acme_1.1.0.jar", "maths_2.0.0.jar"), install(site));
    }

    @Test
    void aDamagedDownloadLeavesTheOlderVersion() throws IOException {
        install(site);
        publish("1.1.0", "[1,2)");
        Files.writeString(site.resolve("plugins/maths_2.0.0.jar"), "ab");
        assertRefused(site, "maths_2.0.0.jar is damaged");
        assertEquals(FILES, installed());
    }

    @Test
    void aFeatureForALaterApiIsRefused() throws IOException {
        publish("1.0.0", "[1.3,2)");
        assertRefused(site, "acme needs api [1.3.0,2.0.0)");
    }

    @Test
    void whatIsNoUpdateSiteIsRefused() throws IOException {
        assertRefused(folder, "there is no content.jar");
        assertRefused(site.resolve("artifacts.xml"), "it is no zip file");
        assertRefused(folder.resolve("nowhere"), "there is no such folder or file");
        assertRefused(site.resolve("plugins/acme_1.0.0.jar"), "A single jar needs no installing");
        Files.writeString(site.resolve("content.xml"), "<repository>");
        assertRefused(site, "content.xml is damaged");
    }

    @Test
    void removingAPluginDeletesItsFeatureAndNothingOutside() throws IOException {
        install(site);
        Path shared = site.resolve("plugins/acme_1.0.0.jar");
        assertThrows(InputException.class, () -> installer.remove(at(shared)));
        assertTrue(Files.exists(shared));
        installer.remove(at(installer.dropins().resolve("acme.feature/acme_1.0.0.jar")));
        assertEquals(List.of(), installed());
    }

    private static Plugin at(Path file) {
        return new Plugin("acme", "Acme", "1.0.0", Optional.of(file), Optional.empty(), List.of());
    }
}
