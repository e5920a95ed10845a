package org.specwright.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.specwright.core.InputException;
import org.specwright.testkit.Contracts;

/** Whatever happens to a file, its reader gives data or a refusal of its own, and never stumbles. */
class DamagedFilesTest {
    private static final int[] EXTREMES = {0, 1, -1, 2, 8, 255, 65535, 1 << 24, Integer.MAX_VALUE, Integer.MIN_VALUE};
    private static final String SYNTAX = "0123456789.,;-+eE?%@AJSs#=$()/ \t\n\"";

    private record Sample(String reader, byte[] content) {}

    private final List<Sample> samples = new ArrayList<>();

    DamagedFilesTest() throws IOException {
        add("spc", SpcTest.several(), SpcTest.ownAxes(), SpcTest.old());
        add("opus", OpusTest.twoResults());
        add("omnic", OmnicTest.file(1), OmnicTest.file(2));
        add("perkinelmer", PerkinElmerTest.file(2));
        add("asd", AsdTest.withReference(1));
        add("foss", FossTest.cal());
        add("foss-da", FossTest.da());
        add("nircal", NircalTest.project());
        add("matlab", MatTest.plain(ByteOrder.BIG_ENDIAN, 0), MatTest.plain(ByteOrder.LITTLE_ENDIAN, 6));
        add("matlab", MatTest.dataSets(), Reading.written(WritersTest.AWKWARD, "x.mat"));
        add("jcamp", Layout.latin(JcampTest.NTUPLES), Layout.latin(JcampTest.block(8, "1 A0KT%Uj|7 A3k7|8 a4")));
        add("jcamp", Reading.written(WritersTest.AWKWARD, "x.jdx"));
        new TreeSet<>(ExportsTest.SAMPLES.keySet())
                .forEach(id -> add(id, Layout.latin(ExportsTest.saved(id, ",", "."))));
    }

    @TestFactory
    Stream<DynamicTest> everyReaderPassesTheTestKit(@TempDir Path folder) throws IOException {
        Map<String, Path> examples = new TreeMap<>();
        for (Sample sample : samples) {
            examples.put(sample.reader(), Files.write(folder.resolve(sample.reader()), sample.content()));
        }
        return examples.keySet().stream().flatMap(id -> Contracts.reader(id, examples.get(id)));
    }

    @Property(seed = "4711", tries = 150)
    void aCutFileGivesDataOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        for (Sample sample : samples) {
            assertDataOrRefusal(
                    sample.reader(), Arrays.copyOf(sample.content(), random.nextInt(sample.content().length)));
        }
    }

    @Property(seed = "4712", tries = 400)
    void anAlteredFileGivesDataOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        for (Sample sample : samples) {
            byte[] content = sample.content();
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                content = altered(content, random);
            }
            assertDataOrRefusal(sample.reader(), content);
        }
    }

    @Test
    void aCutFileNeverGivesAChangedValueInSilence() {
        for (Sample sample : samples) {
            // Where the last cell is a value, a cut inside it cannot be told from a shorter number.
            if (!ExportsTest.SAMPLES.containsKey(sample.reader())) {
                double[] whole = values(Reading.of(sample.content(), settings(sample.reader())));
                for (int length = 0; length < sample.content().length; length += 3) {
                    assertDataOrRefusal(sample.reader(), Arrays.copyOf(sample.content(), length))
                            .filter(reading -> reading.notes().isEmpty())
                            .map(DamagedFilesTest::values)
                            .ifPresent(
                                    cut -> assertArrayEquals(Arrays.copyOf(whole, cut.length), cut, sample.reader()));
                }
            }
        }
    }

    private static double[] values(Reading reading) {
        return reading.data().spectra().values().backingArray();
    }

    private static String[] settings(String reader) {
        return reader.equals("spc") ? new String[] {"reader=spc", "resample=true"} : new String[] {"reader=" + reader};
    }

    private static byte[] altered(byte[] content, Random random) {
        // Most of a header is zeros that nothing reads, so aim near what is filled in.
        int at = random.nextInt(content.length - 4);
        for (int tries = 0; tries < 20 && content[at] == 0; tries++) {
            at = random.nextInt(content.length - 4);
        }
        Layout file = new Layout(content);
        return switch (random.nextInt(5)) {
            case 0 -> file.u8(at, random.nextInt(256)).done();
            case 1 ->
                file.u8(at, SYNTAX.charAt(random.nextInt(SYNTAX.length()))).done();
            case 2 -> file.u8(at, content[at] ^ 1 << random.nextInt(8)).done();
            case 3 ->
                file.i32(at & ~1, EXTREMES[random.nextInt(EXTREMES.length)]).done();
            default ->
                Layout.joined(
                        Arrays.copyOf(content, at),
                        Arrays.copyOfRange(
                                content, Math.min(content.length, at + 1 + random.nextInt(20)), content.length));
        };
    }

    /** An import words any failure of a reader as a refusal, so that wording counts as a failure here. */
    private static Optional<Reading> assertDataOrRefusal(String reader, byte[] content) {
        try {
            return Optional.of(Reading.of(content, settings(reader)));
        } catch (InputException refusal) {
            assertTrue(refusal.getMessage().startsWith("made.bin: "), refusal.getMessage());
            if (refusal.getMessage().matches("(?s).*(cannot be read as|MiB of memory).*")) {
                throw new AssertionError("The reader " + reader + " stumbled", refusal);
            }
            return Optional.empty();
        }
    }

    private void add(String reader, byte[]... contents) {
        Arrays.stream(contents).forEach(content -> samples.add(new Sample(reader, content)));
    }
}
