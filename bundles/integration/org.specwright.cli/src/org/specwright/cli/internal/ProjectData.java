package org.specwright.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.specwright.core.data.DataSet;
import org.specwright.core.formula.Formula;
import org.specwright.core.text.Words;
import org.specwright.explore.Edits;
import org.specwright.io.Appending;
import org.specwright.io.DataFiles;
import org.specwright.io.ReferenceJoin;
import org.specwright.project.Item;
import org.specwright.project.Kind;
import org.specwright.project.Project;
import org.specwright.project.StoredData;
import org.specwright.terminal.spi.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that make a project's data set grow. */
final class ProjectData {
    private ProjectData() {}

    static String origin(List<Path> files) {
        return Words.list(
                files.stream().map(file -> file.toAbsolutePath().toString()).toList());
    }

    abstract static class OnDataSet extends ProjectCommand.InProject {
        @Parameters(index = "1", paramLabel = "DATA_SET", description = "Its name in the project.")
        private String name = "";

        @Override
        String on(Project project, Terminal terminal) {
            Item item = project.items(Kind.DATA_SET).stream()
                    .filter(each -> name.endsWith(".swdata") && Outputs.isSame(each.file(), Path.of(name)))
                    .findFirst()
                    .orElseGet(() -> project.named(name, Kind.DATA_SET));
            return on(item, project.readData(item), terminal);
        }

        abstract String on(Item item, StoredData stored, Terminal terminal);
    }

    @Command(name = "append", description = "Add spectra to a data set. Those that it has already are left out.")
    static final class Append extends OnDataSet {
        @Parameters(
                index = "2..*",
                arity = "1..*",
                paramLabel = "FILE",
                description = "Files of spectra, or folders of them.")
        private List<Path> files = new ArrayList<>();

        @Mixin
        private InputOptions reading = new InputOptions();

        @Override
        String on(Item item, StoredData stored, Terminal terminal) {
            DataSet more = Appending.fitted(
                    stored.withoutComputed(),
                    DataFiles.read(files, reading.options(), terminal, terminal),
                    reading.options().resample(),
                    terminal);
            item.project().appendData(item, more, origin(files));
            return "Appended " + Words.count(more.count(), "spectrum", "spectra") + " to " + item.name()
                    + ", which now has " + (stored.current().count() + more.count()) + ".";
        }
    }

    @Command(
            name = "references",
            description = "Join a table of reference values to a data set, by sample name. No value is overwritten.")
    static final class References extends OnDataSet {
        @Parameters(index = "2", paramLabel = "TABLE", description = "A CSV file or a workbook.")
        private Path table = Arguments.REQUIRED;

        @Option(names = "--accept-matches", description = Arguments.ACCEPT_MATCHES)
        private boolean accepts;

        @Option(
                names = "--match",
                arity = "2",
                hideParamSyntax = true,
                paramLabel = "SPECTRUM REFERENCE",
                description = "Join these two names, whatever they look like. May be repeated.")
        private List<String> pairs = new ArrayList<>();

        @Override
        String on(Item item, StoredData stored, Terminal terminal) {
            ReferenceJoin join = ReferenceJoin.read(table, terminal, terminal);
            DataSet before = stored.current();
            Map<String, String> matches =
                    new LinkedHashMap<>(accepts ? join.unmatchedIn(before).proposed() : Map.of());
            IntStream.range(0, pairs.size() / 2).forEach(i -> matches.put(pairs.get(2 * i), pairs.get(2 * i + 1)));
            DataSet joined = join.joinTo(before, matches, terminal);
            if (!joined.equals(before)) {
                item.project().saveData(item, joined, stored.exploration());
            }
            return Edits.gain(before, joined);
        }
    }

    @Command(
            name = "compute",
            description = "Add a column that is computed from others, and is kept up to date as they grow.")
    static final class Compute extends OnDataSet {
        @Parameters(
                index = "2",
                paramLabel = "NAME=EXPRESSION",
                description = "Such as \"protein_dm=protein*100/(100-moisture)\".")
        private String text = "";

        @Override
        String on(Item item, StoredData stored, Terminal terminal) {
            Formula formula = Formula.parse(text);
            StoredData next = stored.computing(formula, terminal);
            item.project().saveData(item, next);
            return Edits.gain(stored.current(), next.current());
        }
    }
}
