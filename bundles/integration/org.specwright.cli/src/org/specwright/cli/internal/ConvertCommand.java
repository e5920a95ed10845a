package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.formula.Formula;
import org.specwright.core.recipe.Call;
import org.specwright.core.text.Words;
import org.specwright.core.treatment.Treated;
import org.specwright.core.treatment.Treatment;
import org.specwright.explore.Averaging;
import org.specwright.explore.Edits;
import org.specwright.io.DataFiles;
import org.specwright.terminal.spi.Task;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Join files into one data set, treat it, and write it in another format.")
public final class ConvertCommand implements Task {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files of spectra, or folders of them.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .csv, .xlsx, .jdx or .mat file.")
    private Path output = Arguments.REQUIRED;

    @Option(names = "--steps", paramLabel = "STEPS", description = Arguments.STEPS)
    private String steps = "";

    @Option(
            names = "--average",
            paramLabel = "COLUMN",
            description = "First average the rows that share a cell in this column, which may be \"sample\".")
    private String average = "";

    @Option(
            names = "--compute",
            paramLabel = "NAME=EXPRESSION",
            description =
                    "Add a column that is computed from others, such as%n\"protein_dm=protein*100/(100-moisture)\". May be repeated.")
    private List<String> computed = new ArrayList<>();

    @Mixin
    private InputOptions reading = new InputOptions();

    @Mixin
    private BomOption bom = new BomOption();

    @Override
    public int run(Terminal terminal) {
        List<Call> calls = Arguments.steps(steps);
        List<Formula> formulas = Arguments.formulas("--compute", computed);
        DataFiles.writerOf(output.toString());
        DataSet read = DataFiles.read(files, reading.options(), terminal, terminal);
        DataSet data = Arguments.at(
                Words.list(files.stream().map(Path::toString).toList(), 2),
                () -> treat(withComputed(averaged(read, terminal), formulas, terminal), calls, terminal));
        reading.outputs(files)
                .add(output, DataFiles.content(data, output.toString(), terminal, terminal))
                .write();
        terminal.print("Wrote " + Words.count(data.count(), "spectrum", "spectra") + " ("
                + data.spectra().axis() + ") to " + output + ".");
        return Main.DONE;
    }

    private DataSet averaged(DataSet data, Terminal terminal) {
        return average.isEmpty() ? data : Averaging.replicates(data, data.labels(average), terminal);
    }

    private static DataSet treat(DataSet data, List<Call> calls, Terminal terminal) {
        if (calls.isEmpty()) {
            return data;
        }
        boolean learns = Treatment.firstLearning(calls) < calls.size();
        List<Role> roles = learns ? data.roles() : Collections.nCopies(data.count(), Role.CALIBRATION);
        Treated treated = Treatment.treat(calls, data.spectra(), roles, terminal, terminal);
        if (treated.goodRows().length == 0) {
            throw new InputException(String.join(" ", treated.failureNotes()));
        }
        treated.failureNotes().forEach(note -> terminal.add(note + " Its cells are left empty."));
        return data.with(treated.spectra());
    }

    private static DataSet withComputed(DataSet data, List<Formula> formulas, Notes notes) {
        DataSet next = data;
        for (Formula formula : formulas) {
            next = Edits.compute(next, formula, notes);
        }
        return next;
    }
}
