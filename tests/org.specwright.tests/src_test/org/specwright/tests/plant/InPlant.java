package org.specwright.tests.plant;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.recipe.Call;
import org.specwright.io.DataFiles;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.model.Model;
import org.specwright.model.profile.Profile;
import org.specwright.model.result.Notation;
import org.specwright.model.result.ResultLimits;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.routine.Estimate;
import org.specwright.routine.LineFilter;
import org.specwright.routine.ResultLog;
import org.specwright.service.Binding;
import org.specwright.service.Service;
import org.specwright.tests.Cli;
import org.specwright.tests.Mixtures;

/** A project with the published model Assay v1, on simulated mixtures, and ways to serve it on loopback. */
abstract class InPlant {
    @TempDir
    Path home;

    Path project;
    final List<String> notes = new CopyOnWriteArrayList<>();
    private final List<Service> services = new ArrayList<>();

    @BeforeEach
    void publishAModel() {
        project = home.resolve("line");
        try (Project open = Project.create(project, "Line")) {
            open.addModel(
                    "Assay", open.addData("Mixtures", Mixtures.of(30, 1), ""), Mixtures.plan("", "pls", "random"));
        }
        publish(3);
    }

    @AfterEach
    void stopServing() {
        services.forEach(Service::close);
    }

    /** The next version of Assay, with y in percent and an action limit at 19. */
    Path publish(int components) {
        Model model = Mixtures.calibrate(
                        Mixtures.of(30, 1), Mixtures.plan("", "pls(components=" + components + ")", "random"))
                .model();
        Profile profile = Profile.from(model)
                .changed(
                        "y",
                        own -> own.with(Notation.PLAIN.withUnit("%"))
                                .with(new ResultLimits(ResultLimits.Bounds.OPEN, ResultLimits.Bounds.parse("..19"))));
        try (Project open = Project.open(project)) {
            return open.publish(open.named("Assay", Kind.MODEL), profile).file();
        }
    }

    /** A mean calibration spectrum, scaled. With 1 it is usual, and with 1000 foreign. */
    static DataSet sample(String name, double factor) {
        double[] mean = Mixtures.of(30, 1).spectra().values().columnMeans();
        return new DataSet(
                new Spectra(
                        Mixtures.AXIS, Signal.ABSORBANCE, List.of(name), Matrix.ofRows(Vectors.scaled(mean, factor))),
                List.of());
    }

    Path write(DataSet data) {
        Path file = home.resolve("sample.csv");
        DataFiles.write(data, file, Notes.NONE);
        return file;
    }

    /** Records it as routine work does, and returns its first predicted value, or NaN. */
    double measure(String model, DataSet data) {
        Cli run = Cli.run("routine", "analyse", project, write(data), "--model", model);
        assertTrue(run.code() < 2, run.err());
        return new ResultLog(project)
                .newestFirst(LineFilter.ALL)
                .findFirst()
                .orElseThrow()
                .outcome()
                .number(Estimate::predicted);
    }

    Path keys() {
        return home.resolve("keys");
    }

    /** Returns its address. */
    String serve(String protocol, String address, boolean secured) {
        Service service = new Service(
                new ResultLog(project),
                List.of(new Service.Door(Call.parse(protocol), 0)),
                new Binding(Binding.addressOf(address), secured, keys()),
                Service.USUAL_FRESHNESS,
                notes::add);
        services.add(service);
        return service.servers().values().iterator().next().address();
    }

    String serve(String protocol) {
        return serve(protocol, Binding.LOOPBACK, false);
    }

    static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertTrue(tries < 1200, "It never came to that.");
            Thread.sleep(50);
        }
    }

    /** All that a program prints, which releng/verify has installed. */
    static String outputOf(Object... command) throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    static void assertSays(String part, String text) {
        assertTrue(text.contains(part), () -> part + " in " + text);
    }
}
