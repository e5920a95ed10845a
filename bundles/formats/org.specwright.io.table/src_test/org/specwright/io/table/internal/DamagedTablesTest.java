package org.specwright.io.table.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.specwright.core.InputException;
import org.specwright.core.data.DataSet;

class DamagedTablesTest {

    private static final List<String> TABLES = List.of(
            "Title\nsample,fat,1100,1102,1104,1106\n\"a, 1\",12.5,0.435,1.286,0.5,0.6\nMüller,NA,0.1,0.2,0.3,0.4\n",
            "sep=;\nWavelength (nm);a;b\nfat;1,5;2\n1104;0,5;0,25\n1102;0,6;0,35\n1100;0,7;0,45\n",
            "1100 0.5\n1102 0.6\n1104 0.7\n# end\n",
            "sample,signal_kind,axis_unit,a,b\nx,counts,named,1,2\ny,counts,named,3,4\n",
            "1\t5\t3\n4\t2\t6\n");

    @Property(seed = "21", tries = 3000)
    void damagedTextGivesDataOrAnErrorThatTheReaderWorded(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = damaged(TABLES.get(random.nextInt(TABLES.size())).getBytes(StandardCharsets.UTF_8), random);
        try {
            assertTrue(Reading.of(bytes).data().count() > 0);
        } catch (InputException e) {
            assertTrue(e.getMessage().startsWith("lab.csv: "), e.getMessage());
            assertFalse(
                    e.getMessage().contains("corrupt"),
                    () -> new String(bytes, StandardCharsets.UTF_8) + " " + e.getCause()
                            + Arrays.toString(e.getCause().getStackTrace()));
        }
    }

    @Property(seed = "22", tries = 300)
    void aDamagedWorkbookGivesTheSameDataOrAnError(@ForAll long seed) throws IOException {
        DataSet data = Reading.of(TABLES.get(0)).data();
        byte[] bytes = damaged(Reading.written(data, "x.xlsx"), new Random(seed));
        try {
            assertEquals(data, Reading.of(bytes, "sheet=1").data());
        } catch (InputException e) {
            assertTrue(
                    e.getMessage().startsWith("lab.csv: ") || e.getMessage().contains("no setting \"sheet\""),
                    e.getMessage());
        }
    }

    private static byte[] damaged(byte[] sound, Random random) {
        byte[] bytes = Arrays.copyOf(sound, random.nextBoolean() ? sound.length : 1 + random.nextInt(sound.length));
        String telling = ",;\t\n\" .-e#0x";
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] = (byte)
                    (random.nextInt(4) == 0 ? random.nextInt() : telling.charAt(random.nextInt(telling.length())));
        }
        return bytes;
    }
}
