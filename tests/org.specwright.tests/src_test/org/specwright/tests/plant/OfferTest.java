package org.specwright.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.model.ModelFile;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.routine.Estimate;
import org.specwright.routine.ResultLog;
import org.specwright.service.Binding;
import org.specwright.service.Clients;
import org.specwright.service.Family;
import org.specwright.service.LiveValue;
import org.specwright.service.Offer;
import org.specwright.service.Quality;
import org.specwright.service.RateLimit;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

class OfferTest extends InPlant {
    private Duration ahead = Duration.ZERO;

    private final Clock clock = new Clock() {
        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }

        @Override
        public Instant instant() {
            return Instant.now().plus(ahead);
        }
    };

    @Test
    void onlyAFreshResultOfAUsualSpectrumIsGood() {
        try (Offer offer = offer()) {
            assertEquals(Quality.NONE, y(offer).quality());
            double value = measure("Assay v1", sample("a", 1));
            assertEquals(
                    List.of(Quality.GOOD, value, 1L),
                    List.of(y(offer).quality(), y(offer).number(Estimate::predicted), y(offer).counter()));
            ahead = Duration.ofSeconds(61);
            assertEquals(
                    Quality.FAULT,
                    offer.values(offer.families().get(0), "1").get(1).quality(),
                    "The journal was not read meanwhile");
            assertEquals(Quality.STALE, y(offer).quality());
            ahead = Duration.ofSeconds(-120);
            assertEquals(Quality.STALE, y(offer).quality(), "A result from the future");
            ahead = Duration.ZERO;
            measure("Assay v1", sample("b", 1.5));
            assertEquals(Quality.UNCERTAIN, y(offer).quality());
            measure("Assay v1", sample("c", 1000));
            assertEquals(
                    List.of(Quality.INVALID, Double.NaN),
                    List.of(y(offer).quality(), y(offer).number(Estimate::predicted)));
            measure("Assay v1", sample("d", 1));
            measure("Assay v1", Mixtures.on(Axis.even(AxisUnit.NANOMETRE, 1150, 2, 60), 1, 1, 0));
            assertEquals(
                    List.of(Quality.INVALID, 5L),
                    List.of(y(offer).quality(), y(offer).counter()),
                    "A refused spectrum must not leave the last value standing");
        }
    }

    @Test
    void aCheckSampleOrAnotherChannelIsNotTakenForTheProcess() {
        Cli.done("project", "laboratory", project, "--check-samples", "Check");
        double first = measure("Assay v1", sample("Checkers", 1));
        measure("Assay v1", sample("check-7", 1.05));
        double second = measure("Assay v1", sample("b", 0.95).with(new Column("channel", List.of("2"))));
        try (Offer offer = offer()) {
            assertEquals(first, y(offer).number(Estimate::predicted));
            assertEquals(Set.of("1", "2"), offer.channels(offer.families().get(0)));
            assertEquals(
                    second, offer.values(offer.families().get(0), "2").get(1).number(Estimate::predicted));
        }
    }

    @Test
    void aDeletedModelKeepsItsPlaceAndAnAlteredOneIsNotOffered() throws IOException {
        Path second = publish(2);
        try (Project open = Project.open(project)) {
            open.addFinished("Other", ModelFile.readAnalyser(second));
            open.catalogue().delete(open.named("Assay v1", Kind.PUBLISHED));
        }
        second.toFile().setWritable(true);
        Files.write(second, new byte[] {0}, StandardOpenOption.APPEND);
        try (Offer offer = offer()) {
            assertEquals(
                    List.of("1 Assay 0 false", "2 Other 1 true"),
                    offer.families().stream()
                            .map(each -> each.number() + " " + each.name() + " "
                                    + each.versions().size() + " " + each.placed())
                            .toList());
            assertSays("Assay v2 is not on offer", offer.troubles().get(0));
            assertEquals(Optional.empty(), offer.model("Assay"));
        }
    }

    @Test
    void aModelFileThatIsPublishedAgainUnderItsNameIsTheNextVersion() throws IOException {
        Path file = Files.copy(publish(2), home.resolve("Line.swmodel"));
        Cli.done("project", "publish", project, file);
        Cli.done("project", "publish", project, file);
        Cli.done("project", "publish", project, Files.copy(file, home.resolve("Line 7.swmodel")));
        try (Offer offer = offer()) {
            assertEquals(
                    List.of("Assay", "Line", "Line 7"),
                    offer.families().stream().map(Family::name).toList());
            assertEquals("Line 2", offer.model("Line").orElseThrow().version().name());
        }
    }

    @Test
    void aLostJournalIsAFaultUntilItIsBack() throws IOException {
        measure("Assay v1", sample("a", 1));
        try (Offer offer = offer()) {
            Path away = Files.move(project.resolve("journal.sqlite"), home.resolve("away"));
            assertEquals(Quality.FAULT, y(offer).quality());
            assertSays("is missing", notes.get(0));
            Files.move(away, project.resolve("journal.sqlite"));
            assertEquals(Quality.GOOD, y(offer).quality());
        }
    }

    @Test
    void aRateLimitLetsABurstPassAndThenItsRate() {
        long[] now = {0};
        RateLimit limit = new RateLimit(10, () -> now[0]);
        assertEquals(10, IntStream.range(0, 50).filter(i -> limit.admits()).count());
        now[0] = 350_000_000;
        assertEquals(3, IntStream.range(0, 50).filter(i -> limit.admits()).count());
    }

    @Test
    void theCommandRefusesWhatWouldBeUnsafeOrCannotWork() throws IOException {
        Cli.run("serve", project).assertRefused("--http");
        Cli.run("serve", project, "--http", 0, "--bind", "localhost").assertRefused("not an IP address");
        for (String protocol : List.of("--http", "--opcua")) {
            Cli.run("serve", project, protocol, 0, "--bind", "127.0.0.2", "--keys", keys())
                    .assertRefused("password", "clients --add");
        }
        Cli.run("serve", project, "--modbus", 0, "--bind", "127.0.0.2").assertRefused("--allow");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName(Binding.LOOPBACK))) {
            Cli.run("serve", project, "--modbus", taken.getLocalPort())
                    .assertRefused("cannot listen on port " + taken.getLocalPort());
        }
    }

    @Test
    void version1OfTheListOfClientsOpens() throws IOException {
        // The hash is that of "abc" in FIPS 180-2.
        Files.writeString(Files.createDirectories(keys()).resolve("clients.json"), """
                {"format": "specwright-clients", "version": 1,
                 "clients": [{"name": "mes", "sha256": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}]}""");
        assertEquals("mes\n", Cli.done("clients", "--keys", keys()).out());
        assertEquals(
                List.of(true, false, false),
                Stream.of("mes abc", "mes abd", "lims abc")
                        .map(pair -> new Clients(keys()).admits(pair.split(" ")[0], pair.split(" ")[1]))
                        .toList());
    }

    private Offer offer() {
        return new Offer(new ResultLog(project), Duration.ofSeconds(60), clock, notes::add);
    }

    private static LiveValue y(Offer offer) {
        offer.refresh();
        return offer.values(offer.families().get(0), "1").get(1);
    }
}
