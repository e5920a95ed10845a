package org.specwright.io.matlab;

import java.io.IOException;
import java.nio.ByteOrder;
import org.specwright.fixtures.DamagedFiles;
import org.specwright.fixtures.Reading;

class DamagedMatFilesTest extends DamagedFiles {
    DamagedMatFilesTest() throws IOException {
        add("matlab", MatTest.plain(ByteOrder.BIG_ENDIAN, 0), MatTest.plain(ByteOrder.LITTLE_ENDIAN, 6));
        add("matlab", OtherVersionsTest.version4(ByteOrder.LITTLE_ENDIAN), OtherVersionsTest.version73());
        add("matlab", MatTest.dataSets(), Reading.written(Reading.AWKWARD, "x.mat"));
    }
}
