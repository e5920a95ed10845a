package org.specwright.records;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.specwright.core.InputException;
import org.specwright.core.store.Checksums;
import org.specwright.core.text.Words;

/**
 * A published model or a measurement, as it stands now.
 *
 * @param sha256 of its content, to which a signature is bound
 * @param authors the accounts that made it
 */
public record Signable(Trail trail, String kind, String item, String subject, String sha256, Set<String> authors) {
    private static final String NAME = "Name";
    private static final String MEANING = "Meaning";
    private static final String CONTENT = "SHA-256";

    /** @param rows for each table, the condition that picks its rows by the number */
    public static Signable ofRows(
            Trail trail, String kind, long number, String subject, Map<String, String> rows, Set<String> authors) {
        List<RowSeal> seals = new ArrayList<>();
        trail.journal().read(connection -> {
            for (Map.Entry<String, String> table : new TreeMap<>(rows).entrySet()) {
                seals.addAll(RowSeal.where(connection, table.getKey(), table.getValue() + " ORDER BY rowid", number));
            }
            return true;
        });
        return new Signable(
                trail,
                kind,
                kind + " " + number,
                subject,
                Checksums.of(seals.toString().getBytes(StandardCharsets.UTF_8)),
                authors);
    }

    /** A file of the project, only to read its signatures. */
    public static Signable ofFile(Trail trail, String name) {
        return new Signable(trail, "", name, "", FileSeal.hash(trail.folder().resolve(name)), Set.of());
    }

    /** Those of its present content, the oldest first. */
    public List<Signature> signatures() {
        return trail.about(item)
                .filter(entry -> entry.act().event() == EventType.SIGNED
                        && entry.act().value(CONTENT).equals(sha256))
                .sorted(Comparator.comparingLong(TrailEntry::number))
                .flatMap(entry -> Words.constant(entry.act().value(MEANING), Signature.Meaning.class)
                        .map(meaning -> new Signature(
                                entry.act().subject(),
                                entry.act().user(),
                                entry.act().value(NAME),
                                entry.time(),
                                meaning))
                        .stream())
                .toList();
    }

    public boolean isApproved() {
        return signatures().stream().anyMatch(each -> each.meaning() == Signature.Meaning.APPROVAL);
    }

    /** Signs one or more things of a project, as whoever is signed in, who gives the password again. If one is refused, all are. */
    public static void sign(List<Signable> things, Signature.Meaning meaning, char[] password) {
        Trail trail = things.get(0).trail;
        Access access = trail.access();
        if (!access.isControlled()) {
            throw new InputException("Only a controlled project has accounts that can sign. Switch control on first.");
        }
        String user = access.require(meaning == Signature.Meaning.APPROVAL ? Right.APPROVE : Right.ENTER);
        String name = access.authenticate(user, password).account().fullName();
        for (Signable thing : things) {
            boolean author = thing.authors.contains(user);
            if (author != (meaning == Signature.Meaning.AUTHORSHIP)) {
                throw access.refusal(
                        user,
                        name
                                + (author
                                        ? " made \"" + thing.subject + "\", so its " + Words.of(meaning)
                                                + " needs a second person."
                                        : " did not make \"" + thing.subject
                                                + "\", and so cannot sign as its author."));
            }
        }
        trail.write((connection, sealer) -> {
            for (Signable thing : things) {
                sealer.record(new Permit(EventType.SIGNED, user, "")
                        .on(
                                thing.kind,
                                thing.item,
                                thing.subject,
                                List.of(
                                        Amendment.fact(NAME, name),
                                        Amendment.fact(MEANING, Words.of(meaning)),
                                        Amendment.fact(CONTENT, thing.sha256))));
            }
            return true;
        });
    }
}
