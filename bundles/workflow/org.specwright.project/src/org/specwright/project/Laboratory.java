package org.specwright.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specwright.core.InputException;
import org.specwright.core.recipe.Call;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Document;
import org.specwright.core.store.Format;
import org.specwright.core.store.JsonFile;
import org.specwright.core.text.Words;

/**
 * What a project knows of the laboratory that works with it. Reading it needs no lock.
 *
 * @param logo a PNG or JPEG file in Base64, or empty
 * @param fields what an operator enters beside a sample's name, such as its lot
 * @param checkSamples the names of samples that are measured again and again to check the analyser
 */
public record Laboratory(
        String name,
        String address,
        String logo,
        List<String> fields,
        List<String> checkSamples,
        List<Outlet> outlets) {
    public static final Laboratory NONE = new Laboratory("", "", "", List.of(), List.of(), List.of());

    static final String FILE = "laboratory.swlab";
    private static final Format FORMAT = new Format("specwright-laboratory", 1, "file of laboratory settings");

    /** The headings of results, and the columns that a measurement brings along. */
    private static final Set<String> RESERVED = Set.of(
            "measurement",
            "time",
            "sample",
            "expected",
            "model",
            "verdict",
            "product",
            "reasons",
            "warnings",
            "instrument",
            "channel",
            "source",
            "user",
            "set",
            "scans");

    /**
     * A destination of results with its settings.
     *
     * @param id what the journal knows it by, whatever its settings become
     * @param after the number of the last measurement before it was set up
     * @param project the folder in which it was set up, so that a copy of the project sends nothing by accident
     */
    public record Outlet(String id, Call destination, long after, String project) {}

    public Laboratory {
        fields = fields.stream().map(Names::tidy).toList();
        checkSamples = checkSamples.stream().map(Names::tidy).distinct().toList();
        outlets = List.copyOf(outlets);
        Set<String> seen = new HashSet<>();
        for (String field : fields) {
            String folded = field.toLowerCase(Locale.ROOT);
            if (RESERVED.contains(folded) || !seen.add(folded) || field.contains("=") || field.contains(",")) {
                throw new InputException("A field cannot be named \"" + field
                        + "\". Choose a name without = or a comma that no other field or column of the results has.");
            }
        }
    }

    public static Laboratory of(Path project) {
        Path file = project.resolve(FILE);
        return !Files.exists(file)
                ? NONE
                : JsonFile.read(
                        FORMAT,
                        file,
                        stored -> new Laboratory(
                                stored.text("name"),
                                stored.text("address"),
                                stored.text("logo"),
                                stored.texts("fields"),
                                stored.has("checkSamples") ? stored.texts("checkSamples") : List.of(),
                                stored.children("destinations").stream()
                                        .map(each -> new Outlet(
                                                each.text("id"),
                                                Call.parse(each.text("call")),
                                                (long) each.number("after"),
                                                each.text("project")))
                                        .toList()));
    }

    public Laboratory withLetterhead(String otherName, String otherAddress, String otherLogo) {
        return new Laboratory(otherName.strip(), otherAddress.strip(), otherLogo, fields, checkSamples, outlets);
    }

    /** From names with commas between them. */
    public Laboratory withFields(String typed) {
        return new Laboratory(name, address, logo, names(typed), checkSamples, outlets);
    }

    /** From names with commas between them. */
    public Laboratory withCheckSamples(String typed) {
        return new Laboratory(name, address, logo, fields, names(typed), outlets);
    }

    /** The check sample that a measurement is of: its name in any letter case, alone or with a number after it. */
    public Optional<String> checkSampleOf(String sample) {
        return checkSamples.stream()
                .filter(check -> sample.regionMatches(true, 0, check, 0, check.length())
                        && sample.substring(check.length()).matches("([ _-]\\d+)*"))
                .max(Comparator.comparingInt(String::length));
    }

    public Laboratory withOutlets(List<Outlet> other) {
        return new Laboratory(name, address, logo, fields, checkSamples, other);
    }

    /** A field's name as it was defined, so that a slip in it is not recorded unseen. */
    public String field(String typed) {
        return fields.stream()
                .filter(typed.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException("The laboratory has defined no field \"" + typed + "\". "
                        + (fields.isEmpty()
                                ? "Define it in the laboratory's settings first."
                                : "Its fields are: " + Words.list(fields, 30) + ".")));
    }

    /** Each setting under its label. */
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Name", name);
        facts.put("Address", address);
        facts.put(
                "Logo",
                logo.isEmpty()
                        ? ""
                        : "a picture with the checksum "
                                + Checksums.of(logo.getBytes(StandardCharsets.UTF_8))
                                        .substring(0, 8));
        facts.put("Fields", String.join(", ", fields));
        facts.put("Check samples", String.join(", ", checkSamples));
        IntStream.range(0, outlets.size())
                .forEach(i -> facts.put(
                        "Destination " + (i + 1), outlets.get(i).destination().toString()));
        return facts;
    }

    void write(Path project) {
        JsonFile.write(
                FORMAT.newDocument()
                        .put("name", name)
                        .put("address", address)
                        .put("logo", logo)
                        .putTexts("fields", fields)
                        .putTexts("checkSamples", checkSamples)
                        .putChildren(
                                "destinations",
                                outlets.stream()
                                        .map(each -> new Document()
                                                .put("id", each.id())
                                                .put("call", each.destination().toString())
                                                .put("after", each.after())
                                                .put("project", each.project()))
                                        .toList()),
                project.resolve(FILE));
    }

    private static List<String> names(String typed) {
        return Stream.of(typed.split(",")).filter(each -> !each.isBlank()).toList();
    }
}
