package org.specwright.model.history;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.specwright.core.Note;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Document;
import org.specwright.model.plan.RoleList;

/**
 * From what, when and by whom a model was built.
 *
 * @param dataSha256 see {@link Checksums#of(DataSet)}
 * @param samples the name of every row of the data, used or not
 * @param roles the role that each of them had
 * @param created an ISO time in UTC
 * @param transfer present if the model was since moved to another instrument
 * @param validatedOn the sets of samples, unknown to it, that it was checked on in its present state
 * @param warnings what whoever predicts with it should know
 */
public record Provenance(
        Origin origin,
        String dataSha256,
        List<String> samples,
        List<Role> roles,
        String created,
        String user,
        String program,
        Optional<TransferRecord> transfer,
        List<String> validatedOn,
        List<Note> warnings) {
    public Provenance {
        samples = List.copyOf(samples);
        roles = List.copyOf(roles);
        validatedOn = List.copyOf(validatedOn);
        warnings = List.copyOf(warnings);
    }

    public static Provenance now(Origin origin, DataSet data, List<Role> roles) {
        return new Provenance(
                origin,
                Checksums.of(data),
                data.spectra().names(),
                roles,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                System.getProperty("user.name", ""),
                Release.NAME,
                Optional.empty(),
                heldBack(roles),
                List.of());
    }

    /** A file that does not say how it was validated counts its rows of validation and test, unless it was transferred. */
    public static Provenance of(Document stored) {
        List<Role> roles = List.copyOf(RoleList.parse(stored.text("roles")).values());
        List<String> assumed = stored.has("transfer") ? List.of() : heldBack(roles);
        return new Provenance(
                Origin.of(stored.child("origin")),
                stored.text("dataSha256"),
                stored.texts("samples"),
                roles,
                stored.text("created"),
                stored.text("user"),
                stored.text("program"),
                stored.has("transfer") ? Optional.of(TransferRecord.of(stored.child("transfer"))) : Optional.empty(),
                stored.has("validatedOn") ? stored.texts("validatedOn") : assumed,
                stored.has("warnings")
                        ? stored.children("warnings").stream()
                                .map(each -> Note.warning(each.text("text")).as(new Note.Kind(each.text("kind"))))
                                .toList()
                        : List.of());
    }

    /** What was found on the first instrument's held-back samples says nothing of the second. */
    public Provenance with(TransferRecord moved) {
        return new Provenance(
                        origin,
                        dataSha256,
                        samples,
                        roles,
                        created,
                        user,
                        program,
                        Optional.of(moved),
                        List.of(),
                        warnings)
                .without(Warnings.FAILED_CHECK);
    }

    public Provenance withChecks(List<String> sets, List<Note> found) {
        return new Provenance(origin, dataSha256, samples, roles, created, user, program, transfer, sets, found);
    }

    /** With one more set that it was validated on, and the warnings which that gave. */
    public Provenance validatedOn(String set, List<Note> found) {
        return withChecks(
                        Stream.concat(validatedOn.stream(), Stream.of(set))
                                .distinct()
                                .toList(),
                        Stream.concat(warnings.stream(), found.stream())
                                .distinct()
                                .toList())
                .without(Warnings.NEVER_VALIDATED);
    }

    public Provenance without(Note.Kind settled) {
        return withChecks(
                validatedOn, warnings.stream().filter(note -> !note.is(settled)).toList());
    }

    /** The name of the file or data set. */
    public String source() {
        return origin.name();
    }

    public Document document() {
        Document stored = new Document()
                .put("origin", origin.document())
                .put("dataSha256", dataSha256)
                .putTexts("samples", samples)
                .put("roles", RoleList.text(roles))
                .put("created", created)
                .put("user", user)
                .put("program", program);
        transfer.ifPresent(moved -> stored.put("transfer", moved.document()));
        return stored.putTexts("validatedOn", validatedOn)
                .putChildren(
                        "warnings",
                        warnings.stream()
                                .map(note -> new Document()
                                        .put("kind", note.kind().id())
                                        .put("text", note.text()))
                                .toList());
    }

    private static List<String> heldBack(List<Role> roles) {
        return Stream.of(Role.VALIDATION, Role.TEST)
                .filter(roles::contains)
                .map(role -> "the " + role.text() + " rows")
                .toList();
    }
}
