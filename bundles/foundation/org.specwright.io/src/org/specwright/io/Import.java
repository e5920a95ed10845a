package org.specwright.io;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.Remedy;
import org.specwright.core.data.Axis;
import org.specwright.core.data.AxisUnit;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.SettingField;
import org.specwright.core.spi.Source;
import org.specwright.core.spi.SpectraReader;
import org.specwright.core.text.Words;
import org.specwright.io.spi.MissingMarks;
import org.specwright.io.spi.TabularReader;

/** One run of an import, from the choice of each file's reader to the user's unit and signal. */
final class Import {

    private final ImportOptions options;
    private final Notes notes;
    private final Progress progress;
    private final Detections findings;
    private final FileNotes fileNotes = new FileNotes();
    private final MissingMarks marks = new MissingMarks();
    private final Scales scales = new Scales();
    private final Set<String> companions = new HashSet<>();
    private final Set<String> unusedSettings;

    Import(ImportOptions options, Notes notes, Progress progress, Detections findings) {
        this.options = options;
        this.notes = notes;
        this.progress = progress;
        this.findings = findings;
        unusedSettings = new TreeSet<>(options.settings().keySet());
    }

    DataSet read(List<Input> inputs) {
        List<Joining.Part> parts = new ArrayList<>();
        forEachFile(inputs, (file, open, reader, settings) -> {
            DataSet data = open.read(reader, settings, (instance, checked) -> filled(instance.read(open, checked)));
            parts.add(new Joining.Part(file, labelled(data, open)));
        });
        DataSet data = Joining.join(parts, options.resample(), notes);
        Optional<ReferenceJoin> references = references();
        if (options.acceptsMatches()) {
            references.ifPresent(table -> table.acceptProposals(data));
        }
        DataSet joined = references.map(table -> table.joinTo(data)).orElse(data);
        references.ifPresent(table -> table.report(notes, findings));
        joined.find(DataSet.SET_COLUMN).ifPresent(this::noteOtherSets);
        return joined;
    }

    private void noteOtherSets(Column sets) {
        List<String> others =
                sets.cells().stream().filter(cell -> Role.parse(cell).isEmpty()).toList();
        if (!others.isEmpty() && others.size() < sets.cells().size()) {
            notes.add(
                    "The column \"set\" gives " + Words.count(others.size(), "row") + " a set that is no role ("
                            + Words.list(others.stream().distinct().toList())
                            + "). Such rows are left out of models, as outliers are. To use them, write calibration, validation or test there.");
        }
    }

    void readInBatches(Input input, Consumer<DataSet> batches) {
        Optional<ReferenceJoin> references = references();
        forEachFile(List.of(input), (file, open, reader, settings) -> {
            AtomicReference<Optional<RuntimeException>> consumerFault = new AtomicReference<>(Optional.empty());
            Consumer<DataSet> passOn = batch -> {
                try {
                    DataSet data = labelled(batch, open);
                    batches.accept(references.map(table -> table.joinTo(data)).orElse(data));
                } catch (RuntimeException e) {
                    consumerFault.set(Optional.of(e));
                    throw e;
                }
            };
            try {
                open.read(reader, settings, (instance, checked) -> stream(instance, open, checked, passOn));
            } catch (RuntimeException e) {
                // What the consumer throws is no fault of the file.
                throw consumerFault.get().orElse(e);
            }
        });
        references.ifPresent(table -> table.report(notes, findings));
    }

    @FunctionalInterface
    private interface FileWork {
        void on(Input file, OpenInput open, Extension<SpectraReader<Record>> reader, Map<String, String> settings);
    }

    private void forEachFile(List<Input> inputs, FileWork work) {
        List<Group> groups = inputs.stream().map(this::group).toList();
        boolean several = groups.size() > 1 || groups.stream().anyMatch(Group::holdsOthers);
        FileProgress reading = FileProgress.of(
                groups.stream().mapToInt(group -> group.files().size()).sum(), progress);
        for (Group group : groups) {
            boolean anyRead = false;
            for (Input file : group.files()) {
                progress.checkCancelled();
                if (companions.contains(file.place())) {
                    anyRead = true;
                } else if (!(group.holdsOthers() && isReferenceTable(file))) {
                    OpenInput open = new OpenInput(file, fileNotes.of(file), reading.ofEach(), findings);
                    Optional<Extension<SpectraReader<Record>>> reader =
                            ReaderChoice.of(open, options, group.holdsOthers());
                    if (reader.isPresent()) {
                        findings.chose(reader.get());
                        work.on(file, open, reader.get(), settingsOf(reader.get(), several));
                        companions.addAll(open.companions());
                        anyRead = true;
                    } else if (group.holdsOthers()) {
                        open.notes().add(ReaderChoice.leftOut(open));
                    } else {
                        throw open.refusal(ReaderChoice.refusal(open));
                    }
                }
                reading.fileDone().run();
            }
            if (!anyRead) {
                throw new InputException("The " + (Folders.isFolder(group.input()) ? "folder " : "archive ")
                        + group.input().place() + " holds no file of spectra.");
            }
        }
        if (several && !unusedSettings.isEmpty()) {
            throw new InputException(Note.warning("No reader of these files has a setting \""
                            + unusedSettings.iterator().next()
                            + "\". Look through the settings of the installed readers.")
                    .settledBy(Remedy.Choice.PLUGINS));
        }
        fileNotes.passTo(notes);
        marks.report(notes);
        scales.report(notes);
    }

    /** The files that an input stands for: itself, or those in a folder or an archive. */
    private record Group(Input input, List<Input> files, boolean holdsOthers) {}

    private Group group(Input input) {
        List<Input> files = Folders.filesOf(input);
        if (Folders.isFolder(input)) {
            return new Group(input, files, true);
        }
        OpenInput open = new OpenInput(files.get(0), Notes.NONE, Progress.NONE, new Detections());
        return ReaderChoice.isPlainArchive(open)
                ? new Group(input, Folders.filesOf(input, open), true)
                : new Group(input, files, false);
    }

    /** A folder may mix formats, and each reader gets the settings that it has. */
    private Map<String, String> settingsOf(Extension<?> reader, boolean several) {
        Map<String, String> own = new HashMap<>(options.settings());
        List<String> keys = reader.settings().stream().map(SettingField::key).toList();
        if (options.resample() && keys.contains(ImportOptions.RESAMPLE)) {
            own.put(ImportOptions.RESAMPLE, "true");
        }
        if (several) {
            own.keySet().retainAll(keys);
        }
        unusedSettings.removeAll(own.keySet());
        return own;
    }

    private boolean isReferenceTable(Input file) {
        try {
            return options.references().isPresent()
                    && file instanceof Input.OnDisk disk
                    && Files.isSameFile(disk.path(), options.references().get());
        } catch (IOException e) {
            throw OpenInput.unreadable(options.references().get().toString(), e);
        }
    }

    private Optional<ReferenceJoin> references() {
        return options.references().map(table -> ReferenceJoin.read(table, notes, progress));
    }

    private static boolean stream(
            SpectraReader<Record> reader, Source source, Record settings, Consumer<DataSet> batches)
            throws IOException {
        if (reader instanceof TabularReader<Record> tabular) {
            tabular.readInBatches(source, settings, batches);
        } else {
            batches.accept(filled(reader.read(source, settings)));
        }
        return true;
    }

    private static DataSet filled(DataSet data) {
        if (data.count() == 0) {
            throw new InputException("The file holds no spectra.");
        }
        return data;
    }

    /** Applies the unit and the signal that the user gave, and says where either is a guess or overrules the file. */
    private DataSet labelled(DataSet data, OpenInput file) {
        Spectra read = marks.cleared(data.spectra());
        AxisUnit found = read.axis().unit();
        AxisUnit unit = options.unit().orElse(found);
        Signal signal = options.signal().orElse(read.signal());
        if (found != AxisUnit.NONE && file.unitGuessed() && options.unit().isEmpty()) {
            file.notes()
                    .add(Note.of("The file names no unit, so the axis was taken to be in " + found.symbol()
                                    + ". If it is not, give the unit.")
                            .settledBy(Remedy.Choice.UNIT));
        } else if (found != AxisUnit.NONE && !file.unitGuessed() && unit != found) {
            file.notes()
                    .add("The file says " + found.symbol()
                            + ", but the unit that you gave was used. No position was converted.");
        }
        if (read.signal() != Signal.UNKNOWN && signal != read.signal()) {
            file.notes()
                    .add("The file says " + Words.of(read.signal())
                            + ", but the signal that you gave was used. No value was converted.");
        }
        Axis axis = unit == found ? read.axis() : Axis.of(unit, read.axis().positions());
        DataSet labelled = data.with(new Spectra(axis, signal, read.names(), read.values()));
        scales.add(labelled);
        return labelled;
    }
}
