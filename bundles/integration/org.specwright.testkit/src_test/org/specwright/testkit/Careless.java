package org.specwright.testkit;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.specwright.calibration.spi.Adviser;
import org.specwright.calibration.spi.Evaluation;
import org.specwright.core.Note;
import org.specwright.core.Notes;
import org.specwright.core.Progress;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.settings.NoSettings;
import org.specwright.core.spi.Adaptation;
import org.specwright.core.spi.ChosenPoints;
import org.specwright.core.spi.ClassRule;
import org.specwright.core.spi.ClassScores;
import org.specwright.core.spi.ClassTraining;
import org.specwright.core.spi.Classifier;
import org.specwright.core.spi.Decomposition;
import org.specwright.core.spi.FoldScheme;
import org.specwright.core.spi.LatentSpace;
import org.specwright.core.spi.Samples;
import org.specwright.core.spi.SelectionInput;
import org.specwright.core.spi.Selector;
import org.specwright.core.spi.SpectraWriter;
import org.specwright.core.spi.Splitter;
import org.specwright.core.spi.State;
import org.specwright.core.spi.Transfer;
import org.specwright.core.spi.TransferInput;
import org.specwright.linalg.Matrix;
import org.specwright.linalg.Vectors;
import org.specwright.report.spi.Report;
import org.specwright.report.spi.ReportSection;
import org.specwright.routine.spi.Delivery;
import org.specwright.routine.spi.Destination;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;

/** Contributions of the other kinds, each of which looks sound and is wrong. */
public final class Careless {
    private Careless() {}

    /** Parts the replicates. */
    public static final class Alternating implements Splitter<NoSettings>, FoldScheme<NoSettings> {
        @Override
        public List<Role> split(Samples samples, NoSettings settings, Notes notes) {
            return IntStream.range(0, samples.data().count())
                    .mapToObj(row -> row % 2 == 0 ? Role.CALIBRATION : Role.VALIDATION)
                    .toList();
        }

        @Override
        public List<List<int[]>> folds(Samples samples, NoSettings settings, Notes notes) {
            List<Role> roles = split(samples, settings, notes);
            return List.of(List.of(Role.CALIBRATION.rowsIn(roles), Role.VALIDATION.rowsIn(roles)));
        }
    }

    /** Claims too much for one point. */
    public static final class Boasting implements Decomposition<NoSettings>, Selector<NoSettings> {
        @Override
        public Result decompose(Matrix spectra, NoSettings settings, Notes notes) {
            Matrix first = Matrix.generate(1, spectra.columns(), (row, point) -> point == 0 ? 1 : 0);
            return new Result(new LatentSpace(spectra.columnMeans(), first, first), new double[] {0.99});
        }

        @Override
        public ChosenPoints select(SelectionInput input, NoSettings settings, Notes notes, Progress progress) {
            return new ChosenPoints(new int[] {0}, OptionalDouble.empty(), List.of());
        }
    }

    /** Accepts everything. */
    public static final class Accepting implements Classifier<NoSettings>, ClassRule {
        @Override
        public OptionalDouble threshold(NoSettings settings) {
            return OptionalDouble.empty();
        }

        @Override
        public Fit fit(ClassTraining rows, NoSettings settings, Notes notes, Progress progress) {
            return new Fit(this, rows.crossValidate((spectra, products) -> this, progress));
        }

        @Override
        public ClassRule restore(State state, NoSettings settings) {
            return this;
        }

        @Override
        public ClassScores score(double[] spectrum) {
            return new ClassScores(new double[1], new double[1]);
        }

        @Override
        public State state() {
            return State.EMPTY;
        }
    }

    /** Corrects the wrong way. */
    public static final class Backward implements Transfer<NoSettings> {
        @Override
        public Set<Need> needs(NoSettings settings) {
            return Set.of();
        }

        @Override
        public Adaptation fit(TransferInput input, NoSettings settings, Notes notes) {
            return new Adaptation.Line(
                    1,
                    Vectors.mean(input.secondary().predicted())
                            - Vectors.mean(input.primary().predicted()));
        }
    }

    /** Writes nothing, and says that all has arrived. */
    public static final class Losing implements SpectraWriter<NoSettings>, Destination<NoSettings> {
        @Override
        public List<String> extensions() {
            return List.of("lost");
        }

        @Override
        public void write(DataSet data, OutputStream out, NoSettings settings, Notes notes) {}

        @Override
        public void deliver(Delivery delivery, NoSettings settings) {}

        @Override
        public boolean hasArrived(Delivery delivery, NoSettings settings) {
            return true;
        }
    }

    /** Takes every model for a quantification. */
    public static final class Presuming implements Adviser, ReportSection {
        @Override
        public List<Note> advise(Evaluation evaluation) {
            return List.of(Note.of("The first is " + evaluation.sets().get(0).predicted()[0] + "."));
        }

        @Override
        public void write(Report report) {
            report.paragraph(advise(report.evaluation().orElseThrow()).toString());
        }
    }

    /** Prints in the user's locale. */
    @picocli.CommandLine.Command(name = "careless", description = "Prints a number.")
    public static final class Printing implements Task {
        @Override
        public int run(Terminal terminal) {
            terminal.print(String.format(Locale.getDefault(), "%.1f", 1.5));
            return 0;
        }
    }
}
