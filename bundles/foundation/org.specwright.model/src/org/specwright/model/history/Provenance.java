package org.specwright.model.history;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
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
 */
public record Provenance(
        Origin origin,
        String dataSha256,
        List<String> samples,
        List<Role> roles,
        String created,
        String user,
        String program,
        Optional<TransferRecord> transfer) {
    public Provenance {
        samples = List.copyOf(samples);
        roles = List.copyOf(roles);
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
                Optional.empty());
    }

    public static Provenance of(Document stored) {
        return new Provenance(
                Origin.of(stored.child("origin")),
                stored.text("dataSha256"),
                stored.texts("samples"),
                List.copyOf(RoleList.parse(stored.text("roles")).values()),
                stored.text("created"),
                stored.text("user"),
                stored.text("program"),
                stored.has("transfer") ? Optional.of(TransferRecord.of(stored.child("transfer"))) : Optional.empty());
    }

    public Provenance with(TransferRecord moved) {
        return new Provenance(origin, dataSha256, samples, roles, created, user, program, Optional.of(moved));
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
        return stored;
    }
}
