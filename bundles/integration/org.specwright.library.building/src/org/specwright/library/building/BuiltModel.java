package org.specwright.library.building;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.specwright.calibration.advice.Advice;
import org.specwright.calibration.advice.Advisers;
import org.specwright.calibration.advice.Evaluations;
import org.specwright.calibration.identification.Assessment;
import org.specwright.calibration.rows.RowChoice;
import org.specwright.calibration.spi.Evaluation;
import org.specwright.calibration.spi.SampleSet;
import org.specwright.calibration.validation.Validation;
import org.specwright.cli.syntax.RebuildCommand;
import org.specwright.core.InputException;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.store.WholeFile;
import org.specwright.library.Predictor;
import org.specwright.model.Analyser;
import org.specwright.model.Calibrated;
import org.specwright.model.ClassModel;
import org.specwright.model.Model;
import org.specwright.model.ModelFile;
import org.specwright.model.history.Origin;
import org.specwright.report.ReportFormat;

/** A model that a {@link ModelBuilder} has built. It is immutable. */
public final class BuiltModel {
    private final Calibrated model;
    private final Evaluation evaluation;
    private final UnaryOperator<String> report;

    BuiltModel(Calibrated model, Evaluation evaluation, UnaryOperator<String> report) {
        this.model = model;
        this.evaluation = evaluation;
        this.report = report;
    }

    /** Its results in calibration, in cross-validation and on the rows that were held back. */
    public Evaluation evaluation() {
        return evaluation;
    }

    /** The RMSEP to expect on new samples. Empty for a class model, and without cross-validation. */
    public OptionalDouble expectedError() {
        return model instanceof Model equation ? equation.expectedError() : OptionalDouble.empty();
    }

    /** The gravest first. */
    public List<Note> advice() {
        return Advisers.on(evaluation);
    }

    public Predictor predictor() {
        return Predictor.fromBytes(ModelFile.bytes(model));
    }

    /** Writes the {@code .swmodel} file, whole or not at all. */
    public void save(Path file) {
        ModelFile.write(model, file);
    }

    /** As PDF or as a web page, by the ending of the file. */
    public void writeReport(Path file) {
        ReportFormat format = ReportFormat.of(file);
        String html = report.apply(RebuildCommand.of(model));
        WholeFile.write(file, out -> format.write(html, out));
    }

    /** As {@code specwright validate}: on the test rows; failing those, the validation rows; failing those, all. */
    public SampleSet validate(DataSet samples, Notes notes, Progress progress) {
        return validate(model, samples, notes, progress);
    }

    /** The same for a model file. Of a profile or a hierarchy, validate each model by itself. */
    public static SampleSet validate(Path modelFile, DataSet samples, Notes notes, Progress progress) {
        Analyser any = ModelFile.readAnalyser(modelFile);
        if (!(any instanceof Calibrated single)) {
            throw new InputException(
                    modelFile + " is " + any.purpose().phrase() + ". Validate each of its models by itself.");
        }
        return validate(single, samples, notes, progress);
    }

    private static SampleSet validate(Calibrated model, DataSet samples, Notes notes, Progress progress) {
        RowChoice rows = RowChoice.heldBackFrom(model, samples);
        Origin origin = Origin.of("samples");
        if (model instanceof Model equation) {
            Validation found = Validation.run(equation, samples, rows, origin, progress);
            Stream.concat(found.notes().stream(), Advice.on(found).stream()).forEach(notes::add);
            return Evaluations.of(found).sets().get(0);
        }
        Assessment found = Assessment.run((ClassModel) model, samples, rows, origin, progress);
        found.notes().forEach(notes::add);
        return Evaluations.of(found).sets().get(0);
    }
}
