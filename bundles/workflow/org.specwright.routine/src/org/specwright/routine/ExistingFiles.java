package org.specwright.routine;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Column;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Spectra;
import org.specwright.core.spi.Samples;
import org.specwright.core.text.Words;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;

/** Spectra that were measured earlier, read whole before any is recorded. Unlike watched ones, they may come twice. */
public final class ExistingFiles {
    /** @param scans those of one sample */
    private record Waiting(DataSet scans, String source, List<String> notes) {}

    private final List<Waiting> samples = new ArrayList<>();

    /** @param averagedBy the column whose equal cells mark scans of one sample, which may be "sample" */
    public ExistingFiles(
            List<Path> files, ImportOptions options, Optional<String> averagedBy, Notes notes, Progress progress) {
        // Scans of one sample may lie in several files, which then need one axis.
        for (List<Path> together : averagedBy.isPresent()
                ? List.of(files)
                : files.stream().map(List::of).toList()) {
            List<String> said = new ArrayList<>();
            DataSet data = DataFiles.read(
                    together,
                    options,
                    Notes.to(note -> {
                        said.add(note.text());
                        notes.add(note);
                    }),
                    progress);
            String source = Words.list(
                    together.stream()
                            .map(file -> file.toAbsolutePath().toString())
                            .toList(),
                    3);
            for (int[] rows : Samples.grouped(data, averagedBy).groups()) {
                samples.add(new Waiting(named(data.select(rows), averagedBy), source, said));
            }
        }
    }

    /** Until all are recorded, or a violation stops the run. */
    public void analyse(Routine routine, Progress progress) {
        for (int i = 0; i < samples.size() && !routine.isStopped(); i++) {
            progress.checkCancelled();
            Waiting next = samples.get(i);
            routine.take(next.scans(), Instant.now().truncatedTo(ChronoUnit.MILLIS), next.source(), "", next.notes());
        }
    }

    private static DataSet named(DataSet scans, Optional<String> column) {
        Spectra own = scans.spectra();
        return column.map(name -> scans.labels(name).cells().get(0))
                .filter(cell -> !Column.isMissing(cell))
                .map(cell -> scans.with(new Spectra(
                        own.axis(), own.signal(), Collections.nCopies(own.count(), cell.strip()), own.values())))
                .orElse(scans);
    }
}
