package org.specwright.ui.instrument.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.WholeFile;
import org.specwright.core.text.Words;
import org.specwright.instrument.Instrument;
import org.specwright.instrument.Measurement;
import org.specwright.io.DataFiles;
import org.specwright.project.Names;
import org.specwright.ui.Commands;
import org.specwright.ui.Dialogs;
import org.specwright.ui.OpenProject;
import org.specwright.ui.charts.PlotView;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.Remark;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.editors.forms.Tone;
import org.specwright.ui.instrument.Connected;
import org.specwright.ui.instrument.Controls;
import org.specwright.ui.parts.Background;

/**
 * Collects spectra for a calibration. Each is written to the project's folder before it is shown, so a series can be
 * carried on another day, and is imported like any other folder of spectra.
 */
final class SamplesPanel extends Composite {
    private static final DateTimeFormatter FILE_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final String MEASURE = "Measure Sample";
    private static final String HINT = "Put a sample in place, type its name and press Enter.";

    /** @param inSeries the number of spectra, with this one */
    private record Kept(Measurement measurement, int inSeries) {}

    private final Composite side;
    private final Button measure;
    private final Remark outcome;
    private final PlotView plot;
    private String series = "Measured spectra";
    private String sample = "";

    SamplesPanel(Composite parent) {
        super(parent, SWT.NONE);
        side = Controls.besidePlot(this);
        TextField<String> seriesField = TextField.plain(side, "Series", typed -> series = typed);
        seriesField.setHelp("Its spectra are kept in one folder of the project, and become one data set.");
        seriesField.set(series);
        // A bar-code reader ends its text with Enter.
        TextField.plain(side, "Sample name", typed -> sample = typed)
                .whenEntered(() -> Dialogs.attempt(MEASURE, this::measure));
        Composite buttons = Controls.row(side, 1, true);
        measure = Controls.button(buttons, MEASURE, "Add a corrected spectrum to the series", this::measure);
        Controls.button(buttons, "Import Series…", "Make a data set of the series", this::importSeries);
        outcome = new Remark(side, Tone.QUIET);
        plot = Controls.plot(this);
        plot.showMessage(HINT);
        Connected.onChange(this, this::follow);
        follow();
    }

    private void follow() {
        measure.setEnabled(Connected.current().isPresent());
        if (Connected.current().isEmpty()) {
            outcome.set("");
            plot.showMessage(HINT);
        }
    }

    private Path folder() {
        Forms.commit(side);
        String name = Names.tidy(series);
        String stem = Names.stem(name);
        // Names that lose letters on the way to a folder's name must not end up in one series.
        boolean whole = stem.replace('-', ' ').equalsIgnoreCase(name);
        String tag = whole
                ? ""
                : "-" + Checksums.of(name.getBytes(StandardCharsets.UTF_8)).substring(0, 6);
        return OpenProject.get().project().folder().resolve("spectra").resolve(stem + tag);
    }

    private void measure() {
        Path folder = folder();
        if (sample.isBlank()) {
            throw new InputException("Type the sample's name first.");
        }
        String name = Names.tidy(sample);
        Instrument instrument = Connected.current()
                .orElseThrow(
                        () -> new InputException("No instrument is connected. Choose a driver and press Connect."));
        int channel = Connected.channel();
        outcome.set("");
        plot.showMessage(HINT);
        Background.modal(MEASURE, progress -> keep(instrument.measure(channel, name, progress), folder))
                .ifPresent(this::show);
    }

    private static Kept keep(Measurement measurement, Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException("Cannot create " + folder + ": " + WholeFile.reason(e) + ".", e);
        }
        DataFiles.write(measurement.data(), folder.resolve(FILE_TIME.format(measurement.time()) + ".csv"), Notes.NONE);
        return new Kept(measurement, DataFiles.filesIn(folder).size());
    }

    private void show(Kept kept) {
        Measurement measurement = kept.measurement();
        plot.setPlot(measurement.plot());
        outcome.set(
                ("Saved. The series has " + Words.count(kept.inSeries(), "spectrum", "spectra") + ". "
                                + String.join(" ", measurement.warnings()))
                        .strip(),
                measurement.warnings().isEmpty() ? Tone.GOOD : Tone.WARNING);
    }

    private void importSeries() {
        Path folder = folder();
        if (!Files.isDirectory(folder)) {
            throw new InputException("The series \"" + series + "\" has no spectra yet. Measure a sample first.");
        }
        Commands.importFiles(List.of(folder));
    }
}
