package org.specwright.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(seed = "3", tries = 3000)
    void aNumberIsDigitsWithASignAPointAndAnExponentAtMost(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(6), 0, 12).forEach(i -> text.append("0011.+-eEd,٣".charAt(i)));
        boolean number = text.toString().matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
        assertEquals(number ? Double.parseDouble(text.toString()) : Double.NaN, Numbers.parse(text.toString()));
    }

    @Property(seed = "2", tries = 1000)
    void exactTextReadsBackBitForBit(@ForAll long seed) {
        double value = Double.longBitsToDouble(new SplittableRandom(seed).nextLong());
        double expected = Double.isFinite(value) ? value : Double.NaN;
        assertEquals(expected, Numbers.parse(Numbers.exact(value)));
    }

    @ParameterizedTest
    @CsvSource({"1100, 1100", "0.1, 0.1", "1e7, 10000000", "0.00012, 0.00012", "2e23, 2E+23", "-1.5e-9, -1.5E-9"})
    void exactTextIsShortAndPlain(double value, String text) {
        assertEquals(text, Numbers.exact(value));
    }

    @ParameterizedTest
    @CsvSource({
        "5.13649, 5.136",
        "0.5, 0.5000",
        "9.99996, 10.00",
        "9999.6, 10000",
        "123456.7, 123457",
        "-0.00123449, -0.001234",
        "-0.0, 0",
        "1.23456e-9, 1.235E-9",
        "NaN, –",
        "Infinity, –"
    })
    void aFigureHasFourDigits(double value, String text) {
        assertEquals(text, Numbers.figure(value));
    }

    @ParameterizedTest
    @CsvSource({"' +1.5 ', 1.5", ".5, 0.5", "5., 5", "007, 7", "-1E-3, -0.001"})
    void theUsualSpellingsAreNumbers(String text, double value) {
        assertEquals(value, Numbers.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "-", "1d", "1f", "0x1p3", "Infinity", "1e999", "1e", "1,5", "1 2", "<0.1", "1-2"})
    void nothingElseIs(String text) {
        assertEquals(Double.NaN, Numbers.parse(text));
    }

    @Test
    void aTypedNumberMayHaveADecimalCommaAndATrueMinus() {
        assertEquals(-0.25, Numbers.parseTyped("−0,25"));
        assertEquals(Double.NaN, Numbers.parseTyped("1,234.5"));
    }

    @Test
    void aGermanLocaleChangesNothing() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertEquals(
                    "1234.5 1234.6 0.2500",
                    Numbers.exact(1234.5) + " " + Numbers.rounded(1234.56, 5) + " " + Numbers.figure(0.25));
        } finally {
            Locale.setDefault(usual);
        }
    }
}
