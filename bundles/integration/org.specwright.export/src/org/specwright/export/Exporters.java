package org.specwright.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Words;
import org.specwright.export.spi.Exporter;
import org.specwright.export.spi.WrittenModel;
import org.specwright.model.Analyser;
import org.specwright.model.profile.Profile;

/** Writes a model by the exporter that the file's ending names. */
public final class Exporters {
    public static final ExtensionPoint<Exporter> POINT = new ExtensionPoint<>("exporters", "exporter", Exporter.class);

    private Exporters() {}

    public static String endingOf(Extension<Exporter> exporter) {
        return exporter.attribute("ending").toLowerCase(Locale.ROOT);
    }

    public static WholeFile.Content content(Analyser model, Path file, Notes notes) {
        List<Extension<Exporter>> all = Registry.all(POINT);
        Extension<Exporter> chosen = all.stream()
                .filter(each -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + endingOf(each)))
                .findFirst()
                .orElseThrow(() -> new InputException("No installed exporter writes " + file
                        + ". End its name in one of: "
                        + Words.list(
                                all.stream().map(each -> "." + endingOf(each)).toList()) + "."));
        WrittenModel written = new ProfileArithmetic(Profile.from(model), notes);
        return out -> chosen.use(exporter -> {
            try {
                exporter.write(written, out, notes);
                return true;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
