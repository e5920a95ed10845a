package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.tests.Cli;

/** The libraries that the bundles for the plant carry inside are found in OSGi too. */
class InstalledServiceTest {
    @Test
    void everyProtocolAnswersAndOnnxIsWritten(@TempDir Path folder) throws Exception {
        Installation product = Installation.in(folder);
        Path project = folder.resolve("line");
        Cli.done("example", folder.resolve("example"));
        Path model = folder.resolve("example/protein.swmodel");
        Cli.done("project", "add", project, folder.resolve("example/simulated-grain.csv"));
        Cli.done("project", "publish", project, model);
        product.output(
                "export",
                model.toString(),
                "-o",
                folder.resolve("installed.onnx").toString());
        Cli.done("export", model, "-o", folder.resolve("plain.onnx"));
        assertEquals(Files.size(folder.resolve("plain.onnx")), Files.size(folder.resolve("installed.onnx")));
        String password = product.output("clients", "--add", "mes").strip();
        try (Installation.Run run = product.start(
                Map.of(),
                "serve",
                project.toString(),
                "--secure",
                "--http",
                "0",
                "--opcua",
                "0",
                "--modbus",
                "0",
                "--allow",
                "127.0.0.1")) {
            for (int tries = 0; !Files.readString(run.err()).contains("Ctrl+C"); tries++) {
                assertTrue(
                        run.process().isAlive() && tries < 10 * Installation.PATIENCE_SECONDS,
                        Files.readString(run.err()));
                Thread.sleep(100);
            }
            List<String> addresses = Pattern.compile("listening at (.*)")
                    .matcher(Files.readString(run.out()))
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            Path certificate = product.home().resolve(".local/share/specwright/service/certificate.pem");
            assertTrue(Tool.run(
                            folder,
                            "curl",
                            "-q",
                            "-s",
                            "--noproxy",
                            "*",
                            "--cacert",
                            certificate,
                            "-u",
                            "mes:" + password,
                            addresses.get(0) + "/v1/openapi.json")
                    .contains("/v1/models"));
            assertEquals(
                    3,
                    org.eclipse.milo.opcua.sdk.client.DiscoveryClient.getEndpoints(addresses.get(1))
                            .get()
                            .size());
            assertTrue(Tool.run(
                            folder,
                            "mbpoll",
                            "-0",
                            "-1",
                            "-o",
                            10,
                            "-r",
                            2,
                            "-t",
                            "3:float",
                            "-B",
                            "-p",
                            addresses.get(2).split(":")[1],
                            "127.0.0.1")
                    .contains("1234.5"));
            assertEquals("Press Ctrl+C to stop.\n", Files.readString(run.err()));
        }
    }
}
