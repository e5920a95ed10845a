package org.specwright.ui.routine.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.instrument.Instrument;
import org.specwright.io.ImportOptions;
import org.specwright.routine.Pause;
import org.specwright.routine.Routine;
import org.specwright.routine.WatchedFolder;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.instrument.Connected;
import org.specwright.ui.instrument.Controls;

/** Where spectra come from: the instrument, once or at an interval, or a folder. */
final class SourceChoice {
    enum Source {
        SINGLE("One sample", "Measure"),
        INTERVAL("At an interval", "Start Series"),
        FOLDER("Watched folder", "Start Watching");

        private final String label;
        private final String verb;

        Source(String label, String verb) {
            this.label = label;
            this.verb = verb;
        }

        String verb() {
            return verb;
        }
    }

    private static final String USUAL_SECONDS = "10";
    private static final double SHORTEST_SECONDS = 0.1;

    private final Remembered remembered;
    private final Composite interval;
    private final Composite folder;
    private Source source;

    SourceChoice(Composite parent, Remembered remembered, Runnable changed) {
        this.remembered = remembered;
        source = Arrays.stream(Source.values())
                .filter(each -> Words.of(each).equals(remembered.get("source", "")))
                .findFirst()
                .orElse(Source.SINGLE);
        Controls.heading(parent, "Spectra");
        new ChoiceField<Source>(parent, "Source", each -> each.label, each -> {
                    source = each;
                    remembered.put("source", Words.of(each));
                    reveal();
                    changed.run();
                })
                .set(List.of(Source.values()), source);
        interval = Forms.column(parent);
        remembered
                .field(interval, "Interval", "interval", USUAL_SECONDS, SourceChoice::interval)
                .setUnit("s");
        remembered
                .field(interval, "End after", "count", "", SourceChoice::count)
                .setHint("Until stopped");
        folder = Forms.column(parent);
        TextField<String> path = remembered.field(folder, "Folder", "folder", "", SourceChoice::path);
        Controls.button(
                folder,
                "Choose Folder…",
                "The folder that other software writes spectra to",
                () -> FileChoosers.folder("Watched Folder").ifPresent(chosen -> {
                    remembered.put("folder", chosen);
                    path.set(chosen.toString());
                }));
        reveal();
    }

    static Path path(String text) {
        try {
            return Path.of(text.strip());
        } catch (InvalidPathException e) {
            throw new InputException("\"" + text + "\" is not a path.", e);
        }
    }

    Source get() {
        return source;
    }

    /** The run as it is chosen now, for any thread. */
    Runnable work(Routine routine, String sample, Progress progress) {
        if (source == Source.FOLDER) {
            String path = remembered.get("folder", "");
            if (path.isBlank()) {
                throw new InputException("Choose the folder first.");
            }
            WatchedFolder watched =
                    new WatchedFolder(routine, path(path), ImportOptions.NONE, WatchedFolder.USUAL_REST);
            return () -> watched.watch(false, progress);
        }
        Instrument instrument = Connected.current()
                .orElseThrow(() ->
                        new InputException("No instrument is connected. Connect one in the Instrument perspective."));
        int channel = Connected.channel();
        if (sample.isBlank()) {
            throw new InputException("Type the sample's name first.");
        }
        if (source == Source.SINGLE) {
            return () -> routine.measure(instrument, channel, sample, progress);
        }
        Duration every = interval(remembered.get("interval", USUAL_SECONDS));
        long count = count(remembered.get("count", ""));
        return () -> routine.repeat(instrument, channel, sample, every, count, progress);
    }

    private void reveal() {
        Forms.reveal(interval, source == Source.INTERVAL);
        Forms.reveal(folder, source == Source.FOLDER);
    }

    private static Duration interval(String text) {
        double seconds = Numbers.parseTyped(text);
        if (!(seconds >= SHORTEST_SECONDS)) {
            throw new InputException("Give the seconds from one start to the next, at least 0.1.");
        }
        return Pause.ofSeconds(seconds);
    }

    private static long count(String text) {
        if (!text.isBlank() && !text.strip().matches("[1-9]\\d{0,8}")) {
            throw new InputException("Give a whole number of measurements, or nothing.");
        }
        return text.isBlank() ? Long.MAX_VALUE : Long.parseLong(text.strip());
    }
}
