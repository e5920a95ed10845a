package org.specwright.tests.formats;

import java.util.TreeSet;
import org.specwright.fixtures.DamagedFiles;
import org.specwright.fixtures.Layout;

class DamagedExportsTest extends DamagedFiles {
    DamagedExportsTest() {
        new TreeSet<>(ExportsTest.SAMPLES.keySet())
                .forEach(id -> add(id, Layout.latin(ExportsTest.saved(id, ",", "."))));
        add("usgs", Layout.latin(FieldExportsTest.USGS));
    }

    /** The last cell of an export is a value. */
    @Override
    protected boolean showsCuts() {
        return false;
    }
}
