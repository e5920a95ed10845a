package org.specwright.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameMatchesTest {
    @ParameterizedTest
    @CsvSource({
        "CORN_001,Corn-1",
        "corn01.spc,CORN 1",
        "Gerste_ä7,gerste a 07",
        "Corn-1a,CORN_001",
        "corn_1_rep2,Corn1",
        "S007,7",
        "12,Sample 012"
    })
    void namesThatDifferInSpellingAloneAreProposed(String spectrum, String reference) {
        assertEquals(
                Map.of(spectrum, reference),
                NameMatches.propose(List.of(spectrum, "other"), List.of("Corn-10", reference, "Corn-11")));
    }

    @ParameterizedTest
    @CsvSource({"Corn-1,Corn-10", "wheat-7,corn-7", "A-1-1,A11", "1.10,1.1", "--,??"})
    void otherSamplesAreNot(String spectrum, String reference) {
        assertEquals(Map.of(), NameMatches.propose(List.of(spectrum), List.of(reference)));
    }

    @Test
    void nothingIsProposedWhereTwoWouldDo() {
        assertEquals(Map.of(), NameMatches.propose(List.of("corn_1"), List.of("Corn-1", "Corn-01")));
        assertEquals(Map.of(), NameMatches.propose(List.of("corn_1", "corn_01"), List.of("Corn-1")));
        assertEquals(Map.of(), NameMatches.propose(List.of("wheat7", "corn7"), List.of("7")));
    }
}
