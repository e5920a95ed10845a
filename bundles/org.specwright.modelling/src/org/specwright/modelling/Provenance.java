package org.specwright.modelling;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.specwright.core.data.DataSet;
import org.specwright.core.data.Role;
import org.specwright.core.store.Checksums;
import org.specwright.core.store.Document;

/**
 * From what, when and by whom a model was built.
 *
 * @param dataSha256 see {@link Checksums#of(DataSet)}
 * @param samples the name of every row of the data, used or not
 * @param roles the role that each of them had
 * @param created an ISO time in UTC
 */
public record Provenance(
        Origin origin,
        String dataSha256,
        List<String> samples,
        List<Role> roles,
        String created,
        String user,
        String program) {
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
                Release.NAME);
    }

    static Provenance of(Document stored) {
        return new Provenance(
                Origin.of(stored.child("origin")),
                stored.text("dataSha256"),
                stored.texts("samples"),
                List.copyOf(RoleList.parse(stored.text("roles")).values()),
                stored.text("created"),
                stored.text("user"),
                stored.text("program"));
    }

    /** The name of the file or data set. */
    public String source() {
        return origin.name();
    }

    Document document() {
        return new Document()
                .put("origin", origin.document())
                .put("dataSha256", dataSha256)
                .putTexts("samples", samples)
                .put("roles", RoleList.text(roles))
                .put("created", created)
                .put("user", user)
                .put("program", program);
    }
}
