package org.specwright.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.Checksums;
import org.specwright.service.Binding;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

/** The client is curl. */
class HttpTest extends InPlant {
    private String address;

    private record Reply(int status, String body) {
        JsonNode json() {
            assertEquals(200, status, body);
            return new Cli(0, body, "").json();
        }

        void assertRefused(int wanted, String words) {
            assertEquals(wanted, status, body);
            assertSays(words, new Cli(0, body, "").json().get("error").asText());
        }
    }

    @Test
    void aTableGetsTheColumnsOfPredictAndANewVersionIsTakenUp() throws Exception {
        address = serve("http");
        Path table = write(Mixtures.withRow(Mixtures.of(3, 2), 1, value -> Double.NaN));
        JsonNode first = post("Assay", "text/csv", "@" + table).json();
        Path file = publish(1);
        await(() -> curl("/v1/models").json().at("/models/0/version").asInt() == 2);
        JsonNode second = post("assay", "text/csv; charset=utf-8", "@" + table).json();
        assertEquals(
                Checksums.of(Files.readAllBytes(file)),
                second.at("/model/sha256").asText());
        assertEquals(first, post("Assay%20v1", "text/csv", "@" + table).json());
        assertNotEquals(first.get("results"), second.get("results"));
        Cli predicted = Cli.done("predict", file, table);
        List<String> keys = new ArrayList<>();
        second.at("/results/0").fieldNames().forEachRemaining(keys::add);
        assertEquals(predicted.out().lines().findFirst().orElseThrow(), String.join(",", keys));
        assertEquals(
                Double.parseDouble(predicted.column("y").get(2)),
                second.at("/results/2/y").doubleValue());
        assertTrue(second.at("/results/1/y").isNull());
        assertEquals("unusable", second.at("/results/1/y_flags").asText());
    }

    @Test
    void jsonMayNameItsAxisInEitherOrder() throws IOException {
        address = serve("http");
        DataSet data = sample("a", 1);
        double[] values = data.spectra().values().row(0);
        double wanted = measure("Assay v1", data);
        assertEquals(
                wanted,
                post("Assay", "application/json", "{\"spectra\": [" + Arrays.toString(values) + "]}")
                        .json()
                        .at("/results/0/y")
                        .doubleValue(),
                1e-12);
        JsonNode named = post(
                        "Assay",
                        "application/json",
                        "{\"axis\": " + reversed(Mixtures.AXIS.positions())
                                + ", \"unit\": \"nm\", \"spectra\": [{\"sample\": \"<a> \\u00e9\", \"values\": "
                                + reversed(values) + "}]}")
                .json();
        assertEquals(wanted, named.at("/results/0/y").doubleValue(), 1e-12);
        assertEquals("<a> é", named.at("/results/0/sample").asText());
        post("Assay", "application/json", "{\"spectra\": [[1, 2]]}")
                .assertRefused(400, "has 2 values, but the model's axis has 60");
        post("Assay", "application/json", "{\"wavelengths\": [1]}").assertRefused(400, "no key \"wavelengths\"");
        post("Assay", "application/json", "{\"spectra\": [[1, ").assertRefused(400, "not valid JSON");
        post(
                        "Assay",
                        "application/json",
                        "{\"signal\": \"reflectance\", \"spectra\": [" + Arrays.toString(values) + "]}")
                .assertRefused(400, "built on absorbance");
        post("A%2FB", "text/csv", "x").assertRefused(404, "\"A/B\"");
    }

    @Test
    void resultsComeInPagesAndEveryDescribedRouteAnswers() throws Exception {
        address = serve("http");
        double last = measure("Assay v1", Mixtures.of(5, 2));
        JsonNode page = curl("/v1/results?limit=3").json();
        assertEquals(List.of("s1", "s2", "s3"), page.findValuesAsText("sample"));
        page = curl("/v1/results?after=" + page.get("next")).json();
        assertEquals(
                List.of(2, last),
                List.of(
                        page.get("results").size(),
                        page.at("/results/1/predicted").doubleValue()));
        assertEquals(
                0,
                curl("/v1/results?after=" + page.get("next"))
                        .json()
                        .get("results")
                        .size());
        curl("/v1/results?limit=0").assertRefused(400, "from 1 to 1000");
        await(() -> curl("/v1/latest").json().at("/latest/0/properties/y/value").asDouble() == last);
        assertEquals("ok", curl("/v1/health").json().get("status").asText());
        JsonNode paths = curl("/v1/openapi.json").json().get("paths");
        assertEquals(6, paths.size());
        for (Map.Entry<String, JsonNode> route : paths.properties()) {
            assertEquals(
                    route.getValue().has("get") ? 200 : 405, curl(route.getKey().replace("{name}", "Assay")).status);
        }
    }

    @Test
    void aWebPageIsRefusedInEachWayThatItCouldAsk() throws IOException {
        address = serve("http");
        curl("/v1/models", "-H", "Origin: null").assertRefused(403, "web page");
        curl("/v1/models", "-H", "Sec-Fetch-Site: cross-site").assertRefused(403, "web page");
        curl("/v1/models", "-H", "Host: rebound.example").assertRefused(403, "localhost");
        post("Assay", "text/plain", "x").assertRefused(415, "text/csv");
    }

    @Test
    void tooMuchIsRefusedAndStalledClientsDelayNothing() throws IOException {
        address = serve("http");
        Path large = Files.write(home.resolve("large.csv"), new byte[(16 << 20) + 1]);
        post("Assay", "text/csv", "@" + large).assertRefused(413, "16 MiB");
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 40; i++) {
                stalled.add(new Socket(Binding.LOOPBACK, URI.create(address).getPort()));
                stalled.get(i)
                        .getOutputStream()
                        .write(
                                "POST /v1/models/Assay/predict HTTP/1.1\r\nHost: localhost\r\nContent-Type: text/csv\r\nContent-Length: 999\r\n\r\nsample"
                                        .getBytes(StandardCharsets.UTF_8));
            }
            assertEquals(
                    measure("Assay v1", sample("a", 1)),
                    curl("/v1/results").json().at("/results/0/predicted").doubleValue());
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
        address = serve("http(rate=1)");
        assertSays(
                "The limit is 1 requests a second",
                outputOf("curl", "-q", "-s", "--noproxy", "*", address + "/v1/health?try=[1-20]"));
    }

    @Test
    void onAnyOtherAddressItNeedsEncryptionAndAClient() throws IOException {
        String password =
                Cli.done("clients", "--add", "mes", "--keys", keys()).out().strip();
        assertFalse(Files.readString(keys().resolve("clients.json")).contains(password));
        address = serve("http", "127.0.0.2", false);
        Path certificate = keys().resolve("certificate.pem");
        assertEquals(
                "Assay",
                curl("/v1/models", "--cacert", certificate, "-u", "mes:" + password)
                        .json()
                        .at("/models/0/name")
                        .asText());
        curl("/v1/models", "--cacert", certificate).assertRefused(401, "password");
        curl("/v1/models", "--cacert", certificate, "-u", "mes:wrong").assertRefused(401, "password");
        Cli.done("clients", "--remove", "mes", "--keys", keys());
        curl("/v1/models", "--cacert", certificate, "-u", "mes:" + password).assertRefused(401, "password");
        assertEquals(
                "rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(keys().resolve("key.pem"))));
        address = address.replace("https", "http");
        assertEquals(0, curl("/v1/health").status);
    }

    private Reply post(String model, String type, String body) throws IOException {
        return curl("/v1/models/" + model + "/predict", "-H", "Content-Type: " + type, "--data-binary", body);
    }

    private Reply curl(String path, Object... more) throws IOException {
        String said = outputOf(Stream.concat(
                        Stream.of("curl", "-q", "-s", "--noproxy", "*", "-w", "%{http_code}", address + path),
                        Stream.of(more))
                .toArray());
        return new Reply(Integer.parseInt(said.substring(said.length() - 3)), said.substring(0, said.length() - 3));
    }

    private static String reversed(double[] values) {
        return Arrays.toString(IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray());
    }
}
