package org.specwright.tests.formats;

import java.io.IOException;
import org.specwright.fixtures.DamagedFiles;

class DamagedContainersTest extends DamagedFiles {
    DamagedContainersTest() throws IOException {
        add("proximate", ContainersTest.application());
        add("unscrambler", ContainersTest.unscrambler());
        add("xlsx", ContainersTest.oldWorkbook());
    }
}
