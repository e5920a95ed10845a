package org.specwright.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.io.DataFiles;
import org.specwright.io.ImportOptions;
import org.specwright.model.Analyser;
import org.specwright.model.ModelFile;
import org.specwright.model.result.ResultColumn;
import org.specwright.model.result.ResultTable;

/**
 * A model file, loaded: quantification, identification, qualification or a hierarchy. It gives the results of {@code
 * specwright predict}, is immutable, and is safe to share between threads.
 *
 * <p>A fault in a file or in the spectra is an {@code InputException}, and one in a plug-in is a {@code
 * PluginException}. Their messages are written for users.
 */
public final class Predictor {
    private final Analyser model;
    private final ResultTable table;

    private Predictor(Analyser model) {
        this.model = model;
        table = model.table();
    }

    /** Reads a {@code .swmodel} file. The plug-ins that it names must be on the class path. */
    public static Predictor load(Path file) {
        return new Predictor(ModelFile.readAnalyser(file));
    }

    /** As {@link #load(Path)}, from the content of the file. Nothing is written to disk. */
    public static Predictor fromBytes(byte[] file) {
        return new Predictor(ModelFile.readAnalyser(file));
    }

    /** The names of an answer's cells: the columns of {@code specwright predict}. */
    public List<String> columns() {
        return table.headings();
    }

    /** The axis of the calibration spectra. */
    public Axis axis() {
        return model.inputAxis();
    }

    /** What the calibration spectra measured, such as absorbance. */
    public Signal signal() {
        return model.inputSignal();
    }

    /** What was found doubtful when the model was built or published. Every prediction gives these to its notes too. */
    public List<String> warnings() {
        return Note.texts(model.warnings());
    }

    /**
     * An answer for each spectrum in a file of any installed format, or in a folder of such files.
     *
     * @param notes takes what was assumed in reading, and what was resampled
     */
    public List<Answer> predict(Path spectra, Notes notes) {
        model.warnings().forEach(notes::add);
        List<Answer> answers = new ArrayList<>();
        DataFiles.readInBatches(
                spectra, ImportOptions.NONE, notes, batch -> answers.addAll(answers(batch.spectra(), notes)));
        return List.copyOf(answers);
    }

    /** An answer for each spectrum, in order. Spectra on another axis are resampled, with a note. */
    public List<Answer> predict(Spectra spectra, Notes notes) {
        model.warnings().forEach(notes::add);
        return answers(spectra, notes);
    }

    /** As {@link #predict(Spectra, Notes)}, for many spectra at once. */
    public AnswerBlock predictBlock(Spectra spectra, Notes notes) {
        model.warnings().forEach(notes::add);
        return new AnswerBlock(table, model.analyse(spectra, notes, Progress.NONE));
    }

    /** Whether one of the {@link #columns} holds numbers, and not text. */
    public boolean isNumeric(String column) {
        return table.columns().stream()
                .anyMatch(each -> each.heading().equals(column) && each instanceof ResultColumn.Numeric);
    }

    private List<Answer> answers(Spectra spectra, Notes notes) {
        return model.analyse(spectra, notes, Progress.NONE).stream()
                .map(result -> new Answer(table, result))
                .toList();
    }
}
