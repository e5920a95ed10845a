package org.specwright.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.Notes;
import org.specwright.io.DataFiles;
import org.specwright.tests.Mixtures;

/** A plug-in that adds advice and two sections of reports, of which one fails. */
@EnabledOnOs(OS.LINUX)
class VendorPointsTest {
    private static final String SOURCE = """
            import java.util.List;
            import org.specwright.calibration.spi.*;
            import org.specwright.core.*;
            import org.specwright.report.spi.*;

            public class House implements Adviser, ReportSection {
                public record Settings() {}

                public List<Note> advise(Evaluation evaluation) {
                    return List.of(Note.warning("Our rules ask for more than " + evaluation.sets().get(0).rows().length + " samples."));
                }

                public void write(Report report) {
                    report.heading("House <rules>").table(List.of("Property"), List.of(List.of(report.evaluation().get().property())));
                }
            }
            """;

    @Test
    void itsAdviceIsPrintedAndItsSectionStandsAtItsPlace(@TempDir Path folder) throws Exception {
        Installation user = Installation.in(folder);
        DataFiles.write(Mixtures.of(20, 1), user.home().resolve("data.csv"), Notes.NONE);
        VendorCode.compile(folder, "House", SOURCE)
                .pack(
                        user.dropins().resolve("house.jar"),
                        "com.house;singleton:=true",
                        "Import-Package: org.specwright.calibration.spi,org.specwright.report.spi,\n org.specwright.core,org.specwright.core.spi\n",
                        """
                <plugin>
                <extension point='org.specwright.calibration.advisers'><adviser id='house' name='House' description='D.' class='House'/></extension>
                <extension point='org.specwright.report.sections'>
                <section id='house' name='House' description='D.' class='House' reports='calibration' place='200'/>
                <section id='absent' name='Absent part' description='D.' class='Absent' reports='calibration' place='800'/>
                </extension>
                </plugin>""");
        Installation.Outcome run =
                user.run("calibrate", "data.csv", "--property", "y", "-o", "y.swmodel", "--report", "y.html");
        assertEquals(0, run.code(), run.err());
        assertTrue((run.out() + run.err()).contains("Our rules ask for more than 20 samples."), run.toString());
        String report = Files.readString(user.home().resolve("y.html"));
        int place = report.indexOf("House &lt;rules&gt;</h2>");
        assertTrue(place > report.indexOf("RMSECV") && place < report.lastIndexOf("<svg"), "at " + place);
        assertTrue(report.contains("Our rules ask") && report.contains("Absent part"));
    }
}
