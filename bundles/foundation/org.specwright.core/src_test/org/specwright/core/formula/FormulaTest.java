package org.specwright.core.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.InputException;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a*100/(100-b)|10|20|12.5",
                "a-b-1|10|4|5",
                "a/b/2|12|3|2",
                "-a^2+b|3|1|-8",
                "a^b^2|2|3|512",
                "a^-b|2|1|0.5",
                "a+b*2|1|3|7",
                "sqrt(a)+abs(-b)|9|2|5",
                "min(a,b,1)+MAX(a;b)|2|3|4",
                "log(a)/log(b)|8|2|3",
                "log10(a)*b|1000|2|6",
                "[a] × 1e-1 − .5*b|10|1|0.5",
                "log(a)+b|2.718281828459045|0|1"
            })
    void followsTheRulesOfArithmetic(String expression, double a, double b, double expected) {
        assertEquals(expected, new Formula("x", expression).apply(a, b), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1/(a-1)", "1/(1/(a-1))", "log(a-1)", "sqrt(-a)", "sqrt(-a)^0", "min(1/(a-1),5)", "10^(999*a)"})
    void whatHasNoValueNeverBecomesANumber(String expression) {
        assertEquals(Double.NaN, new Formula("x", expression).apply(1));
    }

    @Test
    void namesWithSignsGoInSquareBracketsAndComeBackFromText() {
        Formula formula = Formula.parse("[fat = [dm]]]=[fat (%)]/Stärke+[a]]b]");
        assertEquals("fat = [dm]", formula.name());
        assertEquals(List.of("fat (%)", "Stärke", "a]b"), formula.inputs());
        assertEquals(formula, Formula.parse(formula.toString()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a+b|lacks a name",
                "=a|needs a name",
                "x=|at the end",
                "x=a b|square brackets",
                "x=1,5*a|decimals take a point",
                "x=(a|closing bracket",
                "x=exec(a)|no function",
                "x=sqrt(a,b)|one value",
                "x=min(a)|two values",
                "x=Runtime.getRuntime()|an operator",
                "x=[a|a number, a name"
            })
    void aFaultIsNamed(String text, String cause) {
        String message =
                assertThrows(InputException.class, () -> Formula.parse(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void lengthAndNestingHaveLimits() {
        assertEquals(2, new Formula("x", "(".repeat(32) + "a" + ")".repeat(32)).apply(2));
        assertEquals(500, new Formula("x", "a+".repeat(499) + "a").apply(1));
        for (String deep :
                List.of("(".repeat(400) + "a" + ")".repeat(400), "-".repeat(900) + "a", "a^".repeat(400) + "a")) {
            assertTrue(assertThrows(InputException.class, () -> new Formula("x", deep))
                    .getMessage()
                    .contains("nested"));
        }
        assertTrue(assertThrows(InputException.class, () -> new Formula("x", "a+".repeat(500) + "a"))
                .getMessage()
                .contains("too long"));
    }

    @Test
    void anyTextIsAnExpressionOrIsRefused() {
        Random random = new Random(1);
        List<String> pieces =
                List.of("a", "1", ".", "e", "(", ")", "[", "]", "+", "-", "^", "/", "min(", "log(", ",", " ", "=");
        int read = 0;
        for (int run = 0; run < 5000; run++) {
            String text = random.ints(1 + run % 7, 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                Formula formula = new Formula("x", text);
                assertFalse(
                        Double.isInfinite(
                                formula.apply(new double[formula.inputs().size()])),
                        text);
                read++;
            } catch (InputException refused) {
                assertFalse(refused.getMessage().isBlank());
            }
        }
        assertTrue(read > 100 && read < 4900, "read " + read);
    }
}
