package org.specwright.model;

import java.util.List;
import java.util.function.UnaryOperator;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.Axis;
import org.specwright.core.data.Signal;
import org.specwright.core.data.Spectra;
import org.specwright.core.store.Document;
import org.specwright.model.plan.Purpose;
import org.specwright.model.result.Result;
import org.specwright.model.result.ResultColumn;
import org.specwright.model.result.ResultTable;

/** What a model file holds. It turns spectra into results, is immutable, and is safe to share between threads. */
public interface Analyser {
    Purpose purpose();

    /** One line on what it tells and how, for lists and the history. */
    String description();

    /** What it is made of, as lines for people. */
    default List<String> contents() {
        return List.of(description());
    }

    /** The axis that spectra are brought onto first. */
    Axis inputAxis();

    Signal inputSignal();

    /** How its results are laid out as a table. */
    ResultTable table();

    /** The headings of that table, starting with {@code sample}. */
    default List<String> columns() {
        return table().headings();
    }

    /** The columns that it adds to the table of a hierarchy, each named after what it tells of. */
    List<ResultColumn> namedAnswers();

    /** The fitted models in it, in order: one or more. */
    List<Calibrated> parts();

    /** The same, with each of its {@link #parts} replaced by one of the same purpose. */
    Analyser withParts(UnaryOperator<Calibrated> change);

    /** Every quantity that it can give. */
    default List<String> quantities() {
        return List.of();
    }

    /** Every product that it can name; none unless it identifies. */
    default List<String> products() {
        return List.of();
    }

    /** What was found doubtful when it was built or published. Show these to whoever predicts with it. */
    List<Note> warnings();

    /** A result for each spectrum, in order. Spectra on another axis are resampled, with a note. */
    List<Result> analyse(Spectra spectra, Notes notes, Progress progress);

    /** As a model file holds it, with its purpose under {@code kind}. */
    Document document();
}
