package org.specwright.tests.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.fixtures.SimulatedSamples.split;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.Samples;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.io.DataFiles;
import org.specwright.tests.RealData;

class CornSplitsTest {
    @Test
    void duplexOnCornMatchesTheReferenceValues() throws IOException {
        DataSet corn = DataFiles.read(RealData.file("sets/corn/m5.csv"), Notes.NONE);
        Treated snv = Treatment.treat(
                Call.parseChain("snv"),
                corn.spectra(),
                Collections.nCopies(80, Role.CALIBRATION),
                Notes.NONE,
                Progress.NONE);
        List<Role> roles = split(
                "duplex(validation=0.25)", Samples.grouped(corn.with(snv.spectra()), Optional.empty()), Notes.NONE);
        assertEquals(
                reference("duplex", "validation"),
                corn.spectra().select(Role.VALIDATION.rowsIn(roles)).names());
    }

    @Test
    void kennardStoneOnCornMatchesTheReferenceValues() throws IOException {
        DataSet corn = DataFiles.read(RealData.file("sets/corn/m5.csv"), Notes.NONE);
        for (int count = 2; count <= 10; count++) {
            int[] rows = Role.CALIBRATION.rowsIn(split(
                    "kennard-stone(calibration=" + count + ")", Samples.grouped(corn, Optional.empty()), Notes.NONE));
            assertEquals(
                    Set.copyOf(reference("kennardStone", "firstTen").subList(0, count)),
                    Set.copyOf(corn.spectra().select(rows).names()));
        }
    }

    private static List<String> reference(String method, String key) throws IOException {
        JsonNode names = new ObjectMapper()
                .readTree(RealData.reference("values.json").toFile())
                .get(method)
                .get(key);
        return IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i).asText())
                .toList();
    }
}
