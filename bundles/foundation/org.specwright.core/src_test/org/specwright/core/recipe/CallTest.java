package org.specwright.core.recipe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.specwright.core.fixtures.Refusal.assertRefused;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallTest {
    @Provide
    Arbitrary<List<Call>> chains() {
        Arbitrary<String> words =
                Arbitraries.strings().withChars("abz09-_.").ofMinLength(1).ofMaxLength(6);
        Arbitrary<String> values = Arbitraries.strings()
                .withChars("aZ1.;,()|+=\"'\\ü \t\n\u2003\u00a0")
                .ofMaxLength(6);
        return Combinators.combine(words, Arbitraries.maps(words, values).ofMaxSize(3))
                .as(Call::new)
                .list()
                .ofMaxSize(3);
    }

    @Property(seed = "1", tries = 500)
    void aChainReadsBackFromItsText(@ForAll("chains") List<Call> calls) {
        assertEquals(calls, Call.parseChain(Call.chainText(calls)));
    }

    @Property(seed = "2", tries = 200)
    void chainsJoinedByPlusReadBackFromTheirText(
            @ForAll("chains") List<Call> first, @ForAll("chains") List<Call> second) {
        Assume.that(!first.isEmpty() && !second.isEmpty());

        assertEquals(List.of(first, second), Call.parseChains(Call.chainText(first) + " + " + Call.chainText(second)));
    }

    @Test
    void spacesCapitalsAndEmptyBracketsMakeNoDifference() {
        assertEquals(
                List.of(new Call("savgol", Map.of("window", "21", "order", "2")), Call.of("snv")),
                Call.parseChain("  SavGol ( Window = 21 , order=2 )|snv( ) "));
    }

    @Test
    void quotesProtectAValueAndItsCase() {
        assertEquals(
                Map.of("a", "Fat, \"raw\" (%)", "b", "it's | so"),
                Call.parse("column(a=\"Fat, \"\"raw\"\" (%)\",b='it''s | so')").arguments());
    }

    @Test
    void settingsKeepTheirOrderInText() {
        assertEquals(
                "savgol(window=7,derivative=1)",
                Call.parse("savgol(window=21, order=2)")
                        .with("window", "7")
                        .without("order")
                        .with("derivative", "1")
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            snv msc               # expected | between steps at character 5
            snv |                 # expected a name at the end
            savgol(21)            # expected name=value
            savgol(window=21      # expected a comma or ) at the end
            duplex(share=0,25)    # decimals take a point
            column(name="fold)    # expected a closing "
            pls(max=3,MAX=4)      # "max" is given twice
            snv | msc             # exactly one method
            """)
    void aMistakeIsNamedWithItsPlace(String text, String message) {
        assertRefused(() -> Call.parse(text), text, message);
    }
}
