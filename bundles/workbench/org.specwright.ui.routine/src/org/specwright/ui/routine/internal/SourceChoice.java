package org.specwright.ui.routine.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.specwright.core.InputException;
import org.specwright.core.Progress;
import org.specwright.core.text.Numbers;
import org.specwright.core.text.Words;
import org.specwright.instrument.Instrument;
import org.specwright.io.ImportOptions;
import org.specwright.routine.Cycle;
import org.specwright.routine.ExistingFiles;
import org.specwright.routine.Pause;
import org.specwright.routine.Routine;
import org.specwright.routine.Sampling;
import org.specwright.routine.WatchedFolder;
import org.specwright.ui.FileChoosers;
import org.specwright.ui.editors.forms.ChoiceField;
import org.specwright.ui.editors.forms.FlagField;
import org.specwright.ui.editors.forms.Forms;
import org.specwright.ui.editors.forms.TextField;
import org.specwright.ui.instrument.Connected;
import org.specwright.ui.instrument.Controls;

/** Where spectra come from: the instrument, once or at an interval, or files. */
final class SourceChoice {
    enum Source {
        SINGLE("One sample", "Measure"),
        INTERVAL("At an interval", "Start Series"),
        CYCLE("Cycle of channels", "Start Cycle"),
        FILES("Existing files", "Analyse Files…"),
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

        boolean measures() {
            return this == SINGLE || this == INTERVAL || this == CYCLE;
        }

        String activity() {
            return measures() ? "Measuring…" : this == FILES ? "Analysing…" : "Watching the folder…";
        }
    }

    private static final String USUAL_SECONDS = "10";
    private static final double SHORTEST_SECONDS = 0.1;

    private final Remembered remembered;
    private final Composite interval;
    private final Composite folder;
    private final Composite scans;
    private final Composite files;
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
        scans = Forms.column(parent);
        remembered
                .field(scans, "Scans to average", "scans", "1", SourceChoice::scans)
                .setHelp("The mean spectrum is analysed, with a warning if the scans disagree.");
        flag(scans, "Wait for refilling between them", "refill");
        files = Forms.column(parent);
        flag(files, "Average scans of the same name", "average");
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

    Sampling sampling(Map<String, String> fields, Runner runner) {
        int count = scans(remembered.get("scans", "1"));
        boolean waits = remembered.is("refill");
        return new Sampling(fields, count, scan -> {
            if (waits) {
                runner.await("Next Scan", "Refill the cup for scan " + scan + " of " + count + ".", "Scan");
            }
        });
    }

    /** The run as it is chosen now, for any thread. Absent if the user chooses no files. */
    Optional<Runnable> work(Routine routine, ModelChoice models, String sample, Runner runner) {
        if (source != Source.FILES) {
            return Optional.of(liveWork(routine, models, sample, runner));
        }
        Optional<String> averagedBy = Optional.of("sample").filter(column -> remembered.is("average"));
        return Optional.of(FileChoosers.openSeveral("Spectra to Analyse", FileChoosers.Filter.ALL))
                .filter(chosen -> !chosen.isEmpty())
                .map(chosen -> () -> new ExistingFiles(chosen, ImportOptions.NONE, averagedBy, runner::warn, runner)
                        .analyse(routine, runner));
    }

    private void flag(Composite parent, String label, String key) {
        new FlagField(parent, label, on -> remembered.put(key, on)).set(remembered.is(key));
    }

    private static int scans(String text) {
        if (!text.strip().matches("[1-9]\\d?")) {
            throw new InputException("Give a whole number from 1 to 99.");
        }
        return Integer.parseInt(text.strip());
    }

    private Runnable liveWork(Routine routine, ModelChoice models, String sample, Progress progress) {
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
        if (source == Source.CYCLE) {
            Cycle cycle = new Cycle(routine, instrument, models.byChannel(), sample);
            return () -> cycle.run(every, count, progress);
        }
        return () -> routine.repeat(instrument, channel, sample, every, count, progress);
    }

    private void reveal() {
        Forms.reveal(interval, source == Source.INTERVAL || source == Source.CYCLE);
        Forms.reveal(folder, source == Source.FOLDER);
        Forms.reveal(scans, source.measures());
        Forms.reveal(files, source == Source.FILES);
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
