package org.specwright.io.jcamp;

import java.io.IOException;
import org.specwright.fixtures.DamagedFiles;
import org.specwright.fixtures.Layout;
import org.specwright.fixtures.Reading;

class DamagedJcampFilesTest extends DamagedFiles {
    DamagedJcampFilesTest() throws IOException {
        add("jcamp", Layout.latin(JcampTest.NTUPLES), Layout.latin(JcampTest.block(8, "1 A0KT%Uj|7 A3k7|8 a4")));
        add("jcamp", Reading.written(Reading.AWKWARD, "x.jdx"));
    }
}
