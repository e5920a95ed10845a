package org.specwright.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.PluginException;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.registry.Configured;
import org.specwright.core.registry.Extension;
import org.specwright.core.registry.ExtensionPoint;
import org.specwright.core.registry.Registry;
import org.specwright.core.spi.SpectraWriter;
import org.specwright.core.store.WholeFile;

/** Reads and writes data sets through the installed readers and writers. Every fault is an error that names the file. */
public final class DataFiles {

    private DataFiles() {}

    public static DataSet read(Path file, Notes notes) {
        return read(List.of(file), ImportOptions.NONE, notes, Progress.NONE);
    }

    /** One data set of files, and of all files in folders. */
    public static DataSet read(List<Path> paths, ImportOptions options, Notes notes, Progress progress) {
        return read(paths.stream().map(Input::of).toList(), options, notes, progress, new Detections());
    }

    public static DataSet read(Input input, ImportOptions options, Notes notes) {
        return read(List.of(input), options, notes, Progress.NONE, new Detections());
    }

    /** As the others, and fills {@code findings} with what was detected, even if the import then fails. */
    public static DataSet read(
            List<Input> inputs, ImportOptions options, Notes notes, Progress progress, Detections findings) {
        if (inputs.isEmpty()) {
            throw new InputException("No file was given.");
        }
        return new Import(options, notes, progress, findings).read(inputs);
    }

    /**
     * Hands over a table a few rows at a time, so that it need not fit into memory, and any other file whole. The files
     * of a folder come one after another, each on its own axis.
     */
    public static void readInBatches(Path path, ImportOptions options, Notes notes, Consumer<DataSet> batches) {
        readInBatches(path, options, notes, Progress.NONE, batches);
    }

    public static void readInBatches(
            Path path, ImportOptions options, Notes notes, Progress progress, Consumer<DataSet> batches) {
        new Import(options, notes, progress, new Detections()).readInBatches(Input.of(path), batches);
    }

    /** The visible files in and below a folder, in the order in which they would be read. */
    public static List<Path> filesIn(Path folder) {
        return Folders.filesOf(Input.of(folder)).stream()
                .flatMap(file -> file instanceof Input.OnDisk disk ? Stream.of(disk.path()) : Stream.empty())
                .toList();
    }

    /** One data set of several, each under a name for messages, on the first one's axis as far as all reach. */
    public static DataSet join(List<Map.Entry<String, DataSet>> named, Notes notes) {
        return Joining.join(
                named.stream()
                        .map(part -> new Joining.Part(Input.of(part.getKey(), ""), part.getValue()))
                        .toList(),
                true,
                notes);
    }

    /** Writes all of the file or none, in the format that its name ends in. */
    public static void write(DataSet data, Path file, Notes notes) {
        WholeFile.write(file, content(data, file.toString(), notes));
    }

    /** What {@link #write} would put into a file of that name. */
    public static WholeFile.Content content(DataSet data, String fileName, Notes notes) {
        return content(data, fileName, notes, Progress.NONE);
    }

    public static WholeFile.Content content(DataSet data, String fileName, Notes notes, Progress progress) {
        Configured<SpectraWriter<Record>> writer = writerOf(fileName).configure(Map.of());
        return out -> writer.use((instance, settings) -> {
            try {
                instance.write(data, out, settings, notes, progress);
                return true;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InputException e) {
                throw e.in(fileName);
            }
        });
    }

    /** The writer that a file's name chooses. */
    public static Extension<SpectraWriter<Record>> writerOf(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        List<Extension<SpectraWriter<Record>>> writers = Registry.all(ExtensionPoint.WRITERS);
        return writers.stream()
                .filter(writer -> endings(writer).stream().anyMatch(name::endsWith))
                .findFirst()
                .orElseThrow(() -> new InputException("Cannot tell in which format to write " + fileName
                        + ". End its name in one of "
                        + writers.stream()
                                .flatMap(writer -> endings(writer).stream())
                                .collect(Collectors.joining(", ")) + "."));
    }

    /** The endings of a writer's files, with the dot; none for a broken plug-in, which must not stop the others. */
    public static List<String> endings(Extension<SpectraWriter<Record>> writer) {
        try {
            return writer.use(SpectraWriter::extensions).stream()
                    .map(extension -> "." + extension)
                    .toList();
        } catch (PluginException broken) {
            return List.of();
        }
    }
}
