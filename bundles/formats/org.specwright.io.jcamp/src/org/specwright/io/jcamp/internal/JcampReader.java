package org.specwright.io.jcamp.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.specwright.core.InputException;
import org.specwright.core.Notes;
import org.specwright.core.data.DataSet;
import org.specwright.core.settings.Setting;
import org.specwright.core.spi.Source;
import org.specwright.core.spi.SpectraReader;
import org.specwright.io.spi.Encodings;
import org.specwright.io.spi.Facts;
import org.specwright.io.spi.Grid;
import org.specwright.io.spi.Labels;
import org.specwright.io.spi.Limits;
import org.specwright.io.spi.Scan;
import org.specwright.io.spi.ScanSettings;
import org.specwright.io.spi.Scans;

/** JCAMP-DX: a spectrum for each data table, whether in one block, in linked blocks or in the pages of NTUPLES. */
public final class JcampReader implements SpectraReader<JcampReader.Settings> {

    /** Those of {@link ScanSettings}, and the choice between raw channels and their result. */
    public record Settings(
            @Setting(
                    label = "Only spectrum",
                    help = "The number of one spectrum in the file. Leave it empty for all.",
                    min = 1)
            OptionalInt spectrum,

            @Setting(
                    label = "Resample onto the first axis",
                    help = "Interpolates spectra whose axis differs from that of the first.",
                    initial = "false")
            boolean resample,

            @Setting(
                    label = "Block",
                    help = "Of a file with sample, dark and reference: \"all\", or the signal to compute from them.")
            String block) {}

    private static final Pattern TITLE = Pattern.compile("(?im)^[ \\t]*+##[ \\t]*+TITLE[ \\t]*+=");
    private static final Pattern TYPICAL = Pattern.compile("(?im)^[ \\t]*+##[ \\t]*+(JCAMP|DATA.?TYPE|XY|NPOINTS)");

    @Override
    public Confidence recognise(Source source) {
        String head = Encodings.ofHead(source.head());
        return TITLE.matcher(head).find() && TYPICAL.matcher(head).find() ? Confidence.CERTAIN : Confidence.NO;
    }

    @Override
    public DataSet read(Source source, Settings settings) throws IOException {
        List<Block> blocks = Block.parse(Encodings.text(source));
        Gathering gathering = new Gathering(Labels.once(source.notes()));
        blocks.forEach(gathering::add);
        if (gathering.scans.isEmpty()) {
            throw new InputException("The file holds no ##XYDATA, ##XYPOINTS or ##DATA TABLE, and a table of peaks "
                    + "is no spectrum. Export the whole spectrum.");
        }
        List<String> variables = blocks.stream()
                .flatMap(block -> OwnLabels.variables(block).stream())
                .toList();
        List<String> names =
                blocks.stream().flatMap(block -> OwnLabels.name(block).stream()).toList();
        List<Scan> scans = RawChannels.among(gathering.scans)
                .filter(any -> names.isEmpty())
                .map(channels -> channels.read(settings.block(), source))
                .orElse(gathering.scans);
        DataSet data = Scans.withVariableNames(
                Scans.join(source, scans, new ScanSettings(settings.spectrum(), settings.resample())), variables);
        return names.size() == gathering.scans.size() ? Scans.withSampleNames(data, names) : data;
    }

    /** The scans so far. Repeat counts let a short file announce very many values, so their sum is limited. */
    private static final class Gathering {
        private final List<Scan> scans = new ArrayList<>();
        private final Notes notes;
        private int mostPoints;

        Gathering(Notes notes) {
            this.notes = notes;
        }

        void add(Block block) {
            boolean own = OwnLabels.areIn(block);
            String title = OwnLabels.name(block).orElse(block.text("TITLE"));
            Facts facts = own ? OwnLabels.facts(block) : BlockFacts.of(block);
            Optional<Entry> table = block.find("XYDATA").or(() -> block.find("XYPOINTS"));
            if (table.isPresent()) {
                add(title, table.get(), Scaling.of(block), facts);
            } else if (block.find("PEAKTABLE").isPresent()) {
                notes.add("Tables of peaks were left out.");
            }
            Map<String, Entry> latest = new HashMap<>();
            for (Entry entry : block.entries()) {
                latest.put(entry.label(), entry);
                if (entry.label().equals("DATATABLE")) {
                    String page = Optional.ofNullable(latest.get("PAGE"))
                            .map(Entry::text)
                            .orElse("");
                    add((title + " " + page).strip(), entry, Scaling.ofPage(latest, entry), facts);
                }
            }
        }

        private void add(String name, Entry entry, Scaling scaling, Facts facts) {
            mostPoints = Math.max(mostPoints, scaling.points().orElse(0));
            Limits.values(scans.size() + 1, mostPoints);
            DataTable table = DataTable.read(entry, scaling, notes);
            Grid grid = table.grid();
            if (!scans.isEmpty() && grid.sameAs(scans.get(0).grid())) {
                // One copy of the positions halves the memory.
                grid = scans.get(0).grid();
            }
            scans.add(new Scan(name, grid, Labels.signal(scaling.yUnits(), notes), table.values(), facts));
        }
    }
}
