package org.specwright.project.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.specwright.core.data.DataSet;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Source;
import org.specwright.core.spi.SpectraReader;
import org.specwright.project.DataSetFile;

/** Lets every command take a project's data set, as it was last saved. */
public final class DataSetReader implements SpectraReader<NoSettings> {
    private static final int MANIFEST_START = 200;

    @Override
    public Confidence recognise(Source source) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(source.head()))) {
            ZipEntry first = zip.getNextEntry();
            boolean ours = first != null
                    && first.getName().equals("manifest.json")
                    && new String(zip.readNBytes(MANIFEST_START), StandardCharsets.UTF_8)
                            .contains('"' + DataSetFile.FORMAT.id() + '"');
            return ours ? Confidence.CERTAIN : Confidence.NO;
        } catch (IOException | IllegalArgumentException notAZip) {
            return Confidence.NO;
        }
    }

    @Override
    public DataSet read(Source source, NoSettings settings) throws IOException {
        try (InputStream in = source.open()) {
            return DataSetFile.read(in).current();
        }
    }
}
