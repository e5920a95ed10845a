package org.specwright.tests.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.specwright.core.store.Reserved;
import org.specwright.tests.Cli;

class TrailTest extends InUse {
    @Test
    void everyKindOfRecordGoesIntoOneTypedTrail() throws IOException {
        Cli.done("routine", "reference", folder, 1, PROPERTY + "=2.5", "--reason", "=Misread, twice");
        Cli.done("instrument", "settings", "--device", "simulator", "--project", folder, "scans=8");
        Cli.done("instrument", "run", "wavelength-calibration", "--device", "simulator", "--project", folder);

        JsonNode entries = Cli.done("project", "trail", folder, "--json").json().get("entries");
        assertEquals(
                List.of(
                        "instrument-checked",
                        "instrument-settings-changed",
                        "reference-changed",
                        "reference-entered",
                        "measured",
                        "measured",
                        "measured",
                        "added",
                        "published",
                        "saved",
                        "added",
                        "added",
                        "project-created"),
                entries.findValuesAsText("event"));
        assertEquals(
                List.of("16", "8"),
                Stream.of("before", "after")
                        .map(key -> entries.get(1).findValue(key).asText())
                        .toList());
        Path table = home.resolve("trail.csv");
        Cli.done("project", "trail", folder, "--event", "reference-changed", "-o", table);
        assertEquals(2, Files.readAllLines(table).size());
        assertSays(Files.readString(table), "\"'=Misread, twice\",fat=total,1.5,2.5,");
        assertEquals(
                3,
                Cli.done("project", "trail", folder, "--about", "assay", "--json")
                        .json()
                        .get("entries")
                        .size());
        assertEquals(
                0,
                Cli.done("project", "trail", folder, "--by", "nobody", "--json")
                        .json()
                        .get("entries")
                        .size());
        assertSays(Cli.done("project", "verify", folder).out(), "Nothing was altered", "13 entries");
    }

    @Test
    void eachKindOfRowIsNamedWhenItIsAlteredRemovedReorderedOrAdded() throws IOException {
        Cli.done("routine", "reference", folder, 2, PROPERTY + "=2.5");
        Path passwords = Files.writeString(home.resolve("passwords"), "first password\nsecond password\n");
        Cli.done(
                "project",
                "control",
                folder,
                "--on",
                "Administrator",
                "--user",
                "admin",
                "--password-file",
                passwords,
                "--idle-minutes",
                5,
                "--reason",
                "Test");
        Cli.done("project", "password", folder, "--user", "admin", "--password-file", passwords);
        byte[] sound = Files.readAllBytes(journal());
        Map<String, String> columns = Map.of(
                "trail",
                "user",
                "measurements",
                "sample",
                "results",
                "predicted",
                "reference_values",
                "value",
                "accounts",
                "roles",
                "settings",
                "value");
        for (Map.Entry<String, String> table : columns.entrySet()) {
            String name = table.getKey();
            Map<String, String> faults = Map.of(
                    "altered", "UPDATE %s SET " + table.getValue() + " = 7 WHERE id = 1",
                    "removed", "DELETE FROM %s WHERE id = 1",
                    "reordered",
                            "UPDATE %1$s SET id = -1 WHERE id = 1; UPDATE %1$s SET id = 1 WHERE id = 2; UPDATE %1$s SET id = 2 WHERE id = -1");
            for (Map.Entry<String, String> fault : faults.entrySet()) {
                Files.write(journal(), sound);
                sql(fault.getValue().formatted(name));
                assertFound(fault.getKey(), name.equals("trail") ? "ntry 1 " : "Row 1 of " + name);
            }
        }
        Files.write(journal(), sound);
        sql("INSERT INTO reference_values VALUES (3, '', 'x', 1, 'y', 9)");
        assertFound("added", "Row 3 of reference_values");
    }

    @Test
    void eachKindOfFileIsNamedWhenItIsAlteredRemovedOrSwapped() throws IOException {
        Cli.done("instrument", "settings", "--device", "simulator", "--project", folder, "scans=8");
        Cli.done("instrument", "calibrate", "--device", "simulator", "--project", folder);
        Cli.done("project", "laboratory", folder, "--name", "Mill");
        List<Path> files;
        try (Stream<Path> all = Files.walk(folder)) {
            files = all.filter(file -> file.toString().matches(".*\\.sw[a-z]+"))
                    .sorted()
                    .toList();
        }
        assertEquals(9, files.size());
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            Path other = files.get((i + 1) % files.size());
            String name = Reserved.nameIn(folder, file);
            byte[] own = Files.readAllBytes(file);
            byte[] others = Files.readAllBytes(other);
            Stream.of(file, other).forEach(each -> each.toFile().setWritable(true));
            Files.write(file, Arrays.copyOf(own, own.length + 1));
            assertFound("altered", name);
            Files.delete(file);
            assertFound("removed", name);
            Files.write(file, others);
            Files.write(other, own);
            assertFound("reordered", name);
            Files.write(file, own);
            Files.write(other, others);
        }
        Cli.done("project", "verify", folder);
        Files.copy(files.get(2), files.get(2).resolveSibling("0000009-forged-00000000.swcheck"));
        assertFound("added", "forged");
    }

    @Test
    void aLaterSaveDoesNotCoverUpAnAlteration() throws IOException {
        Path index = folder.resolve("project.swproject");
        Files.writeString(index, Files.readString(index).replace("\"More\"", "\"Less\""));
        Cli.done("project", "add", folder, samples);
        assertFound("altered", "project.swproject had been altered from outside");
    }

    @Test
    void aCutTailShowsAgainstAReportOrABackup() throws IOException {
        Path zip = home.resolve("b.zip");
        Cli.done("project", "backup", folder, "-o", zip);
        Cli.done("routine", "certificate", folder, 1, "-o", home.resolve("c.html"));
        Cli.done(
                "validate",
                folder.resolve("published/assay-v1.swmodel"),
                folder.resolve("data/mixtures.swdata"),
                "--report",
                home.resolve("v.html"));
        Matcher printed = Pattern.compile("cut off: ([0-9a-f: ]+)").matcher(Files.readString(home.resolve("c.html")));
        assertTrue(printed.find());
        assertSays(Files.readString(home.resolve("v.html")), printed.group());
        Cli.done("project", "verify", folder, "--head", printed.group(1), "--backup", zip);

        sql("DELETE FROM trail WHERE id = 10; DELETE FROM reference_values");
        assertFound("removed", "Entry 10 was removed from the end");
        Files.delete(folder.resolve("journal.head"));
        Cli.done("project", "verify", folder);
        assertEquals(1, Cli.run("project", "verify", folder, "--backup", zip).code());
        Cli.done("routine", "reference", folder, 1, PROPERTY + "=9");
        assertSays(
                Cli.run("project", "verify", folder, "--head", printed.group(1)).out(), "does not pass through");
    }

    @Test
    void noCommandWritesOverAProjectsOwnFiles() {
        Path model = folder.resolve("published/assay-v1.swmodel");
        for (String name : List.of(
                "journal.sqlite",
                "journal.head",
                "project.swproject",
                "data/more.swdata",
                "models/assay.swmodel",
                "models/../journal.sqlite")) {
            Cli.run("predict", model, samples, "-o", folder.resolve(name)).assertRefused("project's own files");
        }
        Cli.done("predict", model, samples, "-o", folder.resolve("predictions.csv"));
        Cli.done("project", "verify", folder);
    }

    @Test
    void aPublishedFileThatWasReplacedIsNotUsed() throws IOException {
        Path file = folder.resolve("published/assay-v1.swmodel");
        file.toFile().setWritable(true);
        Files.copy(folder.resolve("models/assay.swmodel"), file, StandardCopyOption.REPLACE_EXISTING);
        analyse().assertRefused("Assay v1", "not the one that was published");
    }

    private void assertFound(String fault, String words) {
        Cli run = Cli.run("project", "verify", folder, "--json");
        assertEquals(1, run.code(), fault + " " + words + run.out() + run.err());
        assertTrue(
                StreamSupport.stream(run.json().get("discrepancies").spliterator(), false)
                        .anyMatch(each -> each.get("fault").asText().equals(fault)
                                && each.get("text").asText().contains(words)),
                fault + " " + words + run.out());
    }
}
