package org.specwright.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Version;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.store.Checksums;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class InstallerTest {

    private static final List<String> FILES = List.of("acme_1.0.0.jar", "maths_2.0.0.jar");

    @TempDir
    Path folder;

    private Path site;
    private Installer installer;
    private final List<Note> signatures = new ArrayList<>();
    private Optional<HttpServer> server = Optional.empty();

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
        for (String jar : List.of("acme_" + version, "maths_2.0.0", "unused_1.0.0")) {
            try (ZipOutputStream out =
                    new ZipOutputStream(Files.newOutputStream(site.resolve("plugins/" + jar + ".jar")))) {
                for (String entry : List.of("One.class", "Two.class")) {
                    out.putNextEntry(new ZipEntry(entry));
                    out.write(1);
                }
            }
        }
        listArtifacts("");
    }

    private void listArtifacts(String mappings) throws IOException {
        StringBuilder artifacts = new StringBuilder("<repository>" + mappings);
        for (String jar : site.resolve("plugins").toFile().list()) {
            artifacts
                    .append("<artifact classifier='osgi.bundle' id='%s' version='%s'>"
                            .formatted((Object[]) jar.replace(".jar", "").split("_")))
                    .append("<property name='download.checksum.sha-256' value='"
                            + Checksums.of(Files.readAllBytes(site.resolve("plugins/" + jar))) + "'/></artifact>");
        }
        Files.writeString(site.resolve("artifacts.xml"), artifacts + "</repository>");
    }

    /** Serves the folder, and returns its address. A path that {@code redirect} changes is redirected. */
    private String serve(int missing, UnaryOperator<String> redirect) throws IOException {
        HttpServer web = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server = Optional.of(web);
        web.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            Path file = folder.resolve(path.substring(1));
            boolean moved = !redirect.apply(path).equals(path);
            exchange.getResponseHeaders().add("Location", redirect.apply(path));
            exchange.sendResponseHeaders(moved ? 308 : Files.isRegularFile(file) ? 200 : missing, 0);
            if (!moved && Files.isRegularFile(file)) {
                Files.copy(file, exchange.getResponseBody());
            }
            exchange.close();
        });
        web.start();
        return "http://127.0.0.1:" + web.getAddress().getPort();
    }

    @AfterEach
    void stopServing() {
        server.ifPresent(web -> web.stop(0));
    }

    private void runJdkTool(String tool, String... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", tool).toString(),
                        "-keystore",
                        "keys.p12",
                        "-storepass",
                        "simulated")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.command().addAll(List.of(arguments));
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), said);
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
        installer.install(source, feature, Notes.to(signatures::add), Progress.NONE);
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
        assertEquals(FILES, install(serve(404, path -> path)));
    }

    @Test
    void aServerMayAnswer403ForWhatItLacks() throws IOException {
        Files.move(site, folder.resolve("v1"));
        String address = serve(403, path -> path);
        assertEquals(FILES, install(address + "/v1"));
        assertRefused(address + "/v2", "the server does not give it out");
    }

    @Test
    void redirectsAreFollowedOfEachFileOrOfTheAddressAloneButNotToThisComputer() throws IOException {
        Files.move(site, Files.createDirectory(folder.resolve("releases")).resolve("1"));
        Files.writeString(
                Files.createDirectory(folder.resolve("releases/all")).resolve("compositeContent.xml"),
                "<repository><child location='../1'/></repository>");
        String address = serve(
                404,
                path -> path.equals("/short/")
                        ? "/releases/1/"
                        : path.startsWith("/local/")
                                ? folder.resolve("releases/1/content.xml")
                                        .toUri()
                                        .toString()
                                : path.replace("/latest/", "/releases/all/")
                                        .replace("/ping/", "/x/")
                                        .replace("/pong/", "/ping/")
                                        .replace("/x/", "/pong/"));
        assertEquals(FILES, install(address + "/latest"));
        assertEquals(FILES, install(address + "/short"));
        assertRefused(address + "/local", "no web address as secure as its own");
        assertRefused(address + "/ping", "in a circle");
    }

    @Test
    void aSiteMayMapItsJarsAndHaveOnlyXzIndexes() throws IOException {
        listArtifacts(
                "<mappings><rule filter='(&amp; (classifier=osgi.bundle) (format=packed))' output='${repoUrl}/wrong'/>"
                        + "<rule filter='(&amp; (classifier=osgi.bundle))' output='${repoUrl}/the jars/${id}_${version}.jar'/></mappings>");
        Files.move(site.resolve("plugins"), site.resolve("the jars"));
        for (String index : List.of("content.xml", "artifacts.xml")) {
            try (OutputStream out =
                    new XZOutputStream(Files.newOutputStream(site.resolve(index + ".xz")), new LZMA2Options(1))) {
                Files.copy(site.resolve(index), out);
            }
            Files.delete(site.resolve(index));
        }
        assertEquals(FILES, install(site));
    }

    @Test
    void aSignatureIsCheckedAndItsLackIsSaid() throws Exception {
        Path jar = site.resolve("plugins/acme_1.0.0.jar");
        Path signed = folder.resolve("signed.jar");
        Files.copy(jar, signed);
        runJdkTool("keytool", "-genkeypair", "-alias", "acme", "-keyalg", "EC", "-dname", "CN=Acme");
        runJdkTool("jarsigner", "signed.jar", "acme");
        Files.copy(signed, jar, StandardCopyOption.REPLACE_EXISTING);
        listArtifacts("");
        install(site);
        assertEquals(
                List.of(
                        "acme_1.0.0.jar is unchanged since it was signed by CN=Acme, but no authority that Java trusts vouches for that name.",
                        "maths_2.0.0.jar is not signed, so nothing shows who made it."),
                Note.texts(signatures));

        for (String change : List.of("One.class", "Three.class", "")) {
            Files.copy(signed, jar, StandardCopyOption.REPLACE_EXISTING);
            try (FileSystem inside = FileSystems.newFileSystem(jar)) {
                if (change.isEmpty()) {
                    Files.delete(inside.getPath("Two.class"));
                } else {
                    Files.writeString(inside.getPath(change), "other");
                }
            }
            listArtifacts("");
            assertRefused(site, "since it was signed");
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
