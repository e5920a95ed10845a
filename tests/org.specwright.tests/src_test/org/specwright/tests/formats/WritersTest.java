package org.specwright.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.fixtures.Reading;
import org.specwright.linalg.Matrix;

class WritersTest {

    @ParameterizedTest
    @ValueSource(strings = {"jdx", "mat"})
    void awkwardNamesCellsAndNumbersComeBackEqual(String ending) throws IOException {
        Reading reading = Reading.of(Reading.written(Reading.AWKWARD, "x." + ending));

        assertEquals(Reading.AWKWARD, reading.data());
        assertEquals(List.of(), reading.notes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"jdx", "mat"})
    void filesOfTheFirstVersionStayReadable(String ending) throws IOException {
        try (InputStream frozen = WritersTest.class.getResourceAsStream("version1." + ending)) {
            assertEquals(Reading.AWKWARD, Reading.of(frozen.readAllBytes()).data());
        }
    }

    @Test
    void filesOfANewerVersionAreRefused() throws IOException {
        String text = new String(Reading.written(Reading.AWKWARD, "x.jdx"), StandardCharsets.UTF_8);
        Reading.assertRefused("Update Specwright", text.replace("VERSION=1", "VERSION=2"));
    }

    @Test
    void jcampKeepsToItsLineLengthAndStandardLabels() throws IOException {
        String text = new String(Reading.written(Reading.AWKWARD, "x.jdx"), StandardCharsets.UTF_8);

        assertTrue(text.lines().allMatch(line -> line.length() <= 80), text);
        assertTrue(
                text.lines()
                        .toList()
                        .containsAll(List.of("##BLOCKS=2", "##XUNITS=1/CM", "##YUNITS=REFLECTANCE", "4002, ?")),
                text);
    }

    @Property(seed = "20240611", tries = 60)
    void anyDataSetComesBackEqual(@ForAll long seed) throws IOException {
        DataSet data = random(new Random(seed));

        assertEquals(data, Reading.of(Reading.written(data, "x.jdx")).data());
        assertEquals(data, Reading.of(Reading.written(data, "x.mat")).data());
    }

    private static DataSet random(Random random) {
        int rows = 1 + random.nextInt(random.nextInt(10) == 0 ? 100 : 4);
        int points = 1 + random.nextInt(40);
        AxisUnit unit = AxisUnit.values()[random.nextInt(AxisUnit.values().length)];
        Axis axis = switch (random.nextInt(4)) {
            case 0 -> Axis.even(unit, 1100, 2, points);
            case 1 -> Axis.even(unit, random.nextGaussian(), random.nextDouble(), points);
            case 2 -> Axis.of(unit, random.doubles(points).sorted().toArray());
            default -> Axis.named(texts(random, points));
        };
        Matrix values = Matrix.generate(
                rows,
                points,
                (row, point) -> random.nextInt(20) == 0
                        ? Double.NaN
                        : random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30));
        List<Column> columns = texts(random, random.nextInt(4)).stream()
                .distinct()
                .map(name -> new Column(name, texts(random, rows)))
                .toList();
        Signal signal = Signal.values()[random.nextInt(Signal.values().length)];
        return new DataSet(new Spectra(axis, signal, texts(random, rows), values), columns);
    }

    private static List<String> texts(Random random, int count) {
        List<String> pieces =
                List.of("a", "1", ".", "0", " ", "$", "##", "=", "%", "+", "\n", "\t", "ü", "小麦", "🌾", "\"", ",");
        return Stream.generate(() -> random.ints(random.nextInt(random.nextInt(10) == 0 ? 90 : 5), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
                .limit(count)
                .toList();
    }
}
