package org.specwright.tests.laboratory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Resampler;
import org.specwright.core.data.Role;
import org.specwright.io.Appending;
import org.specwright.project.DataSetFile;
import org.specwright.tests.Cli;

class GrowingDataTest extends InLaboratory {
    private Path project;
    private Path stored;

    @BeforeEach
    void addProject() {
        project = project();
        stored = project.resolve("data/grain.swdata");
    }

    @Test
    void appendedRowsFollowAndGetTheirComputedColumns() {
        Cli.done("project", "compute", project, "Grain", DRY);
        assertSays(
                "now has 63",
                Cli.done("project", "append", project, "grain", second).out());
        DataSet grown = read(stored);
        assertEquals(
                read(first).spectra(),
                grown.spectra().select(IntStream.range(0, 39).toArray()));
        assertEquals(
                read(second).spectra(),
                grown.spectra().select(IntStream.range(39, 63).toArray()));
        assertEquals(
                100
                        * grown.column("protein").numbers()[62]
                        / (100 - grown.column("moisture").numbers()[62]),
                grown.column("protein_dm").numbers()[62],
                1e-12);
        assertEquals(Role.CALIBRATION, grown.roles().get(62));
        assertSays(
                "Appended to data set", Cli.done("project", "history", project).out());
        assertEquals(63, DataSetFile.read(stored).imported().count());
    }

    @Test
    void duplicatesArePointedOut() {
        Cli.run("project", "append", project, "Grain", first).assertRefused("duplicate", "nothing was appended");
        DataSet old = read(first).select(new int[] {0, 1});
        Path mixed = write(
                "mixed.csv",
                renamed(
                        Appending.stacked(old, read(second).select(new int[] {0, 1, 1})),
                        List.of("G-019", "copy", "G-021", "new", "new")));
        String said = Cli.done("project", "append", project, "Grain", mixed).err();
        assertSays("there already: G-019, new.", said);
        assertSays("copy (as G-020)", said);
        assertSays("with other spectra: G-021.", said);
        assertEquals(
                List.of("copy", "G-021", "new"), read(stored).spectra().names().subList(39, 42));
    }

    @Test
    void anotherAxisNeedsConsentAndMustReachEveryPoint() {
        DataSet data = read(second);
        Function<Axis, Path> on = axis ->
                write("other.csv", data.with(new Resampler(data.spectra().axis(), axis).apply(data.spectra())));
        Cli.run(
                        "project",
                        "append",
                        project,
                        "Grain",
                        on.apply(Axis.even(AxisUnit.NANOMETRE, 1200, 4, 300)),
                        "--resample")
                .assertRefused("does not reach");
        Path finer = on.apply(Axis.even(AxisUnit.NANOMETRE, 1100, 2, 699));
        Cli.run("project", "append", project, "Grain", finer).assertRefused("axes differ", "--resample");
        assertEquals(39, read(stored).count());
        assertSays(
                "resampled",
                Cli.done("project", "append", project, "Grain", finer, "--resample")
                        .err());
        assertArrayEquals(
                data.spectra().values().row(0), read(stored).spectra().values().row(39), 1e-12);
    }

    @Test
    void aGuessIsJoinedOnlyOnceItIsConfirmed() throws IOException {
        Path table = Files.writeString(home.resolve("ash.csv"), "sample,ash\ng19,1.5\nG_20,1.6\nbag seven,1.7\n");
        Cli.run("project", "references", project, "Grain", table).assertRefused("G-019 with g19", "--accept-matches");
        Cli.run("project", "references", project, "Grain", table, "--match", "G-021", "bag")
                .assertRefused("no such name");
        assertSays(
                "G-020 with G_20",
                Cli.done("project", "references", project, "Grain", table, "--match", "G-021", "bag seven")
                        .err());
        assertEquals(
                List.of("", "", "1.7", ""), read(stored).column("ash").cells().subList(0, 4));
        assertSays(
                "2 values of ash",
                Cli.done("project", "references", project, "Grain", table, "--accept-matches")
                        .out());
        assertEquals(
                List.of("1.5", "1.6", "1.7", ""),
                read(stored).column("ash").cells().subList(0, 4));

        Cli.done("convert", first, "--references", table, "--accept-matches", "-o", home.resolve("joined.csv"));
        assertEquals(
                "1.6", read(home.resolve("joined.csv")).column("ash").cells().get(1));
    }

    @Test
    void noJoinOverwritesAValue() throws IOException {
        for (String value : List.of("1", "2")) {
            Cli.done(
                    "project",
                    "references",
                    project,
                    "Grain",
                    Files.writeString(home.resolve("again.csv"), "sample,protein\nG-019," + value + "\n"));
        }
        DataSet data = read(stored);
        assertEquals(read(first).column("protein"), data.column("protein"));
        assertEquals(
                List.of("1", "2"),
                Stream.of("protein (references)", "protein (references 2)")
                        .map(name -> data.column(name).cells().get(0))
                        .toList());
    }

    @Test
    void aComputedColumnNeverReplacesOneAndIsEmptyWhereItHasNoValue() {
        Path out = home.resolve("computed.csv");
        Cli.run("convert", first, "--compute", "protein=oil*2", "-o", out).assertRefused("\"protein\" already");
        Cli.run("convert", first, "--compute", "x=variety*2", "-o", out).assertRefused("holds text");
        assertSays(
                "has no value",
                Cli.done("convert", first, "--compute", "a=oil+1", "--compute", "b=log(-a)", "-o", out)
                        .err());
        assertEquals(
                read(first).column("oil").numbers()[3] + 1,
                read(out).column("a").numbers()[3],
                1e-12);
        assertEquals(Collections.nCopies(39, ""), read(out).column("b").cells());
    }

    @Test
    void theLaboratorysErrorIsThatOfOneAnalysis() throws IOException {
        // The differences are 0.2, 0.4 and 0.4, so SEL = √(0.36 / 6).
        Path across = Files.writeString(
                home.resolve("across.csv"), "sample,a,b\nA,10.0,10.2\nB,12.4,12.0\nC,14.0,14.4\nD,13,\n");
        Path down = Files.writeString(
                home.resolve("down.csv"), "sample,a\nA,10.0\nB,12.4\nC,14.0\nA,10.2\nB,12.0\nC,14.4\n");
        Cli found = Cli.done(
                "laboratory-error", across, "--property", "a", "--property", "b", "--required-sep", "0.3", "--json");
        assertEquals(Math.sqrt(0.06), found.number("sel"), 1e-12);
        assertEquals(3, found.number("analysesNeeded"));
        assertSays("should not exceed 0.7", found.out());
        assertEquals(
                Math.sqrt(0.06),
                Cli.done("laboratory-error", down, "--property", "a", "--json").number("sel"),
                1e-12);
        assertSays(
                "0.5 is preferred",
                Cli.done("laboratory-error", down, "--property", "a", "--required-sep", "0.4")
                        .out());
        assertSays(
                "within the preferred",
                Cli.done("laboratory-error", down, "--property", "a", "--required-sep", "0.5")
                        .out());
        Cli.run("laboratory-error", first, "--property", "protein").assertRefused("No sample has two");
    }
}
